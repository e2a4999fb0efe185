#include "ui/window/Commands.h"

#include "ui/window/SceneFiles.h"

namespace diorama {

void addFileCommands(Commands& commands, SceneFiles& files, QWidget& window) {
    commands.add({"file.new", Commands::tr("&New"), "new", "Ctrl+N", [&files] { files.startNew(); }});
    commands.add({"file.open", Commands::tr("&Open…"), "open", "Ctrl+O", [&files] { files.askAndOpen(); }});
    commands.add({"file.import", Commands::tr("&Import…"), "import", "Ctrl+I", [&files] { files.askAndImport(); }});
    commands.add({"file.save", Commands::tr("&Save"), "save", "Ctrl+S", [&files] { files.save(); }});
    commands.add({"file.saveAs", Commands::tr("Save &As…"), {}, "Ctrl+Shift+S", [&files] { files.saveAs(); }});
    commands.add({"file.quit", Commands::tr("&Quit"), {}, "Ctrl+Q", [&window] { window.close(); }});
}

} // namespace diorama
