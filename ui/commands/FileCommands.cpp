#include "ui/actions/Commands.h"

#include "core/io/Locate.h"
#include "core/io/SceneFile.h"
#include "ui/files/ModelFiles.h"
#include "ui/files/SceneFiles.h"

#include <QFileInfo>

namespace diorama {

void addFileCommands(Commands& commands, Workspace& workspace, SceneFiles& files, QWidget& window) {
    commands.add({"file.new", Commands::tr("&New"), "new", "Ctrl+N", [&files] { files.startNew(); }});
    commands.add({"file.open", Commands::tr("&Open…"), "open", "Ctrl+O", [&files] { files.askAndOpen(); }});
    const std::pair<QString, QString> examples[] = {{"crystals", Commands::tr("Three Crystals")},
                                                    {"orrery", Commands::tr("Sun, Earth and Moon")},
                                                    {"car", Commands::tr("Car")},
                                                    {"teapots", Commands::tr("Teapots")},
                                                    {"room", Commands::tr("Furnished Room")}};
    for (const auto& example : examples)
        commands.add({"example." + example.first, example.second, {}, {}, [&files, name = example.first] {
                          files.openExample(name);
                      }});
    commands.add({"file.import", Commands::tr("&Import…"), "import", "Ctrl+I", [&files] { files.askAndImport(); }});
    commands.add({"file.save", Commands::tr("&Save"), "save", "Ctrl+S", [&files] { files.saver().save(); }});
    commands.add({"file.saveAs", Commands::tr("Save &As…"), {}, "Ctrl+Shift+S", [&files] { files.saver().saveAs(); }});
    commands.add({"file.previous",
                  Commands::tr("Open the &Previous Version"),
                  {},
                  {},
                  [&files] { files.openPreviousVersion(); },
                  [&files] {
                      return !files.saver().path().isEmpty() &&
                             QFileInfo::exists(previousVersionOf(files.saver().path()));
                  }});
    commands.add({"file.recover", Commands::tr("Recover &Unsaved Work…"), {}, {}, [&] {
                      if (RecoveryFolder::claimAbandoned(Saver::recoveryRoot()).empty())
                          Q_EMIT workspace.announced(Commands::tr("There is no unsaved work to recover."));
                      files.offerRecovery();
                  }});
    const auto hasSelection = [&] { return !workspace.selected().empty(); };
    const auto exportThese = [&](const std::vector<NodeId>& roots) {
        exportNodes(workspace, window, roots, files.saver().suggestedPath());
    };
    commands.add({"file.export", Commands::tr("&Export Scene…"), {}, "Ctrl+E", [&, exportThese] {
                      exportThese(workspace.scene().children({}));
                  }});
    commands.add({"file.exportSelection",
                  Commands::tr("Export Se&lection…"),
                  {},
                  "Ctrl+Shift+E",
                  [&, exportThese] { exportThese(workspace.selected()); },
                  hasSelection});
    commands.add({"file.reload",
                  Commands::tr("Reload &From Source"),
                  {},
                  "Ctrl+R",
                  [&] { reloadFromSource(workspace); },
                  hasSelection});
    commands.add({"file.locate",
                  Commands::tr("Lo&cate Missing Files…"),
                  "open",
                  {},
                  [&] { locateMissingFiles(workspace, window); },
                  [&] { return hasMissingFiles(workspace.scene()); }});
    commands.add({"file.quit", Commands::tr("&Quit"), {}, "Ctrl+Q", [&window] { window.close(); }});
}

} // namespace diorama
