#include "ui/commands/FileCommands.h"

#include "core/io/Locate.h"
#include "core/io/SceneFile.h"
#include "ui/actions/Commands.h"
#include "ui/files/ModelFiles.h"
#include "ui/files/Questions.h"
#include "ui/files/SceneFiles.h"
#include "ui/textures/TextureReloading.h"

#include <QFileInfo>

namespace diorama {

namespace {

void addOpeningCommands(Commands& commands, SceneFiles& files) {
    commands.add({.id = "file.new", .text = Commands::tr("&New"), .icon = "new", .keys = "Ctrl+N", .run = [&files] {
                      files.startNew();
                  }});
    commands.add({.id = "file.open", .text = Commands::tr("&Open…"), .icon = "open", .keys = "Ctrl+O", .run = [&files] {
                      files.askAndOpen();
                  }});
    const auto addExample = [&](const QString& name, const QString& text) {
        commands.add({.id = "example." + name, .text = text, .run = [&files, name] { files.openExample(name); }});
    };
    addExample("crystals", Commands::tr("Three Crystals"));
    addExample("orrery", Commands::tr("Sun, Earth and Moon"));
    addExample("car", Commands::tr("Car"));
    addExample("teapots", Commands::tr("Teapots"));
    addExample("room", Commands::tr("Furnished Room"));
    commands.add(
        {.id = "file.import", .text = Commands::tr("&Import…"), .icon = "import", .keys = "Ctrl+I", .run = [&files] {
             files.askAndImport();
         }});
}

void addSavingCommands(Commands& commands, Workspace& workspace, SceneFiles& files) {
    Saver& saver = files.saver();
    commands.add({.id = "file.save", .text = Commands::tr("&Save"), .icon = "save", .keys = "Ctrl+S", .run = [&saver] {
                      saver.save();
                  }});
    commands.add({.id = "file.saveAs", .text = Commands::tr("Save &As…"), .keys = "Ctrl+Shift+S", .run = [&saver] {
                      saver.saveAs();
                  }});

    const auto hasPreviousVersion = [&saver] {
        return !saver.path().isEmpty() && QFileInfo::exists(previousVersionOf(saver.path()));
    };
    commands.add({.id = "file.previous",
                  .text = Commands::tr("Open the &Previous Version"),
                  .run = [&files] { files.openPreviousVersion(); },
                  .isEnabled = hasPreviousVersion});

    const auto recover = [&workspace, &files] {
        if (RecoveryFolder::claimAbandoned(Saver::recoveryRoot()).empty())
            Q_EMIT workspace.announced(Commands::tr("There is no unsaved work to recover."));
        files.offerRecovery();
    };
    commands.add({.id = "file.recover", .text = Commands::tr("Recover &Unsaved Work…"), .run = recover});
}

void askAndClearHistory(Saver& saver, QWidget& window) {
    enum Answer { Clear, Cancel };
    const int answer =
        ask(window, Commands::tr("Clear History"), Commands::tr("Forget all the undo steps of this scene?"),
            Commands::tr("The scene stays as it is. The steps are deleted from this computer too."),
            {Commands::tr("Clear"), Commands::tr("Cancel")});
    if (answer == Clear)
        saver.clearHistory();
}

void addModelFileCommands(Commands& commands, Workspace& workspace, const Saver& saver, QWidget& window) {
    const auto hasSelection = [&] { return !workspace.selected().empty(); };
    const auto exportScene = [&] {
        exportNodes(workspace, window, workspace.scene().children({}), saver.suggestedPath());
    };
    const auto exportSelection = [&] { exportNodes(workspace, window, workspace.selected(), saver.suggestedPath()); };
    commands.add({.id = "file.export", .text = Commands::tr("&Export Scene…"), .keys = "Ctrl+E", .run = exportScene});
    commands.add({.id = "file.exportSelection",
                  .text = Commands::tr("Export Se&lection…"),
                  .keys = "Ctrl+Shift+E",
                  .run = exportSelection,
                  .isEnabled = hasSelection});
    commands.add({.id = "file.reload",
                  .text = Commands::tr("Reload &From Source"),
                  .keys = "Ctrl+R",
                  .run = [&] { reloadFromSource(workspace); },
                  .isEnabled = hasSelection});
    const auto reloadAllTextures = [&] {
        const std::vector<TextureId> textures = texturesWithFiles(workspace.scene());
        if (textures.empty())
            Q_EMIT workspace.announced(Commands::tr("No texture was read from an image file of its own."));
        reloadTextures(workspace, textures);
    };
    commands.add({.id = "file.reloadTextures",
                  .text = Commands::tr("Reload &Textures"),
                  .icon = "reload",
                  .run = reloadAllTextures});
    commands.add({.id = "file.locate",
                  .text = Commands::tr("Lo&cate Missing Files…"),
                  .icon = "open",
                  .run = [&] { locateMissingFiles(workspace, window); },
                  .isEnabled = [&] { return hasMissingFiles(workspace.scene()); }});
}

} // namespace

void addFileCommands(Commands& commands, Workspace& workspace, SceneFiles& files, QWidget& window) {
    addOpeningCommands(commands, files);
    addSavingCommands(commands, workspace, files);
    addModelFileCommands(commands, workspace, files.saver(), window);
    commands.add({.id = "edit.clearHistory",
                  .text = Commands::tr("Clear &History…"),
                  .run = [&] { askAndClearHistory(files.saver(), window); },
                  .isEnabled = [&] { return workspace.document.history().count() > 0; }});
}

} // namespace diorama
