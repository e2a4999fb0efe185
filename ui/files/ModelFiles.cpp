#include "ui/files/ModelFiles.h"

#include "core/Text.h"
#include "core/edit/SourceEdits.h"
#include "core/io/Export.h"
#include "core/io/SceneFile.h"
#include "core/platform/Files.h"
#include "ui/widgets/FileDialogs.h"

namespace diorama {

void exportNodes(Workspace& workspace, QWidget& window, const std::vector<NodeId>& roots, const QString& suggestion) {
    const QString path = askForSavePath(&window, Text::tr("Export"), suggestion,
                                        {{Text::tr("glTF, binary"), "glb"},
                                         {Text::tr("glTF, text"), "gltf"},
                                         {Text::tr("OBJ with MTL"), "obj"},
                                         {"STL", "stl"},
                                         {"PLY", "ply"}});
    if (path.isEmpty())
        return;
    const auto scene = std::make_shared<const Scene>(workspace.document.sceneAtRest());
    workspace.jobs.startWriting(Text::tr("Exporting %1").arg(fileNameOf(path)),
                                [&workspace, scene, roots, path](Progress&) {
                                    return [&workspace, path, losses = exportModel(*scene, roots, path)] {
                                        workspace.reportWarnings(losses);
                                        Q_EMIT workspace.announced(Text::tr("Exported %1").arg(fileNameOf(path)));
                                    };
                                });
}

void reloadFromSource(Workspace& workspace) {
    const auto sources = meshesBySource(workspace.scene(), workspace.selected());
    if (sources.empty())
        Q_EMIT workspace.announced(Text::tr("Nothing in the selection was imported from a model file."));
    for (const auto& source : sources) {
        const QString name = fileNameOf(source.first);
        workspace.jobs.start(Text::tr("Reloading %1").arg(name), [&workspace, source, name](Progress& progress) {
            const auto loaded = std::make_shared<LoadedFile>(loadFile(source.first, progress));
            markSource(loaded->scene, source.first);
            return [&workspace, source, name, loaded] {
                workspace.edit(Text::tr("Reload %1").arg(name), [&](Transaction& edit) {
                    for (const QString& problem : reloadMeshes(edit, source.second, loaded->scene))
                        loaded->warnings.append(name + ": " + problem);
                });
                workspace.reportWarnings(loaded->warnings);
                Q_EMIT workspace.announced(Text::tr("Reloaded %1").arg(name));
            };
        });
    }
}

void locateMissingFiles(Workspace& workspace, QWidget& window) {
    const QString folder = askForFolder(&window, Text::tr("Choose the Folder to Search"));
    if (folder.isEmpty())
        return;
    const auto scene = std::make_shared<const Scene>(workspace.scene());
    workspace.jobs.start(Text::tr("Searching %1").arg(fileNameOf(folder)), [&workspace, scene,
                                                                            folder](Progress& progress) {
        return [&workspace, found = locateMissing(*scene, folder, progress)] {
            workspace.edit(Text::tr("Locate Missing Files"),
                           [&](Transaction& edit) { restoreMissingFiles(edit, found); });
            workspace.reportWarnings(found.warnings);
            Q_EMIT workspace.announced(hasMissingFiles(workspace.scene()) ? Text::tr("Some files are still missing.")
                                                                          : Text::tr("All missing files were found."));
        };
    });
}

} // namespace diorama
