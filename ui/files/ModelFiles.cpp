#include "ui/files/ModelFiles.h"

#include "core/Text.h"
#include "core/edit/SourceEdits.h"
#include "core/io/Export.h"
#include "core/io/SceneFile.h"
#include "core/platform/Files.h"
#include "ui/widgets/FileDialogs.h"

namespace diorama {

namespace {

/// Starts a job that reads one model file again, and replaces the meshes that came from it.
void startReloading(Workspace& workspace, const QString& path, const std::vector<MeshId>& meshes) {
    const QString name = fileNameOf(path);
    const auto read = [&workspace, path, meshes, name](Progress& progress) -> Jobs::Finish {
        const auto loaded = std::make_shared<LoadedFile>(loadFile(path, progress));
        markSource(loaded->scene, path);
        return [&workspace, meshes, name, loaded] {
            const bool hasChanged = workspace.edit(Text::tr("Reload %1").arg(name), [&](Transaction& edit) {
                for (const QString& problem : reloadMeshes(edit, meshes, loaded->scene))
                    loaded->warnings.append(name + ": " + problem);
            });
            workspace.reportWarnings(loaded->warnings);
            Q_EMIT workspace.announced(hasChanged ? Text::tr("Reloaded %1").arg(name)
                                                  : Text::tr("Reloading %1 changed nothing.").arg(name));
        };
    };
    workspace.jobs.start(Text::tr("Reloading %1").arg(name), read);
}

} // namespace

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
    const auto write = [&workspace, scene, roots, path](Progress&) -> Jobs::Finish {
        const QStringList losses = exportModel(*scene, roots, path);
        return [&workspace, path, losses] {
            workspace.reportWarnings(losses);
            Q_EMIT workspace.announced(Text::tr("Exported %1").arg(fileNameOf(path)));
        };
    };
    workspace.jobs.startWriting(Text::tr("Exporting %1").arg(fileNameOf(path)), write);
}

void reloadFromSource(Workspace& workspace) {
    const auto sources = meshesBySource(workspace.scene(), workspace.selected());
    if (sources.empty())
        Q_EMIT workspace.announced(Text::tr("Nothing in the selection was imported from a model file."));
    for (const auto& [path, meshes] : sources)
        startReloading(workspace, path, meshes);
}

void locateMissingFiles(Workspace& workspace, QWidget& window) {
    const QString folder = askForFolder(&window, Text::tr("Choose the Folder to Search"));
    if (folder.isEmpty())
        return;
    const auto scene = std::make_shared<const Scene>(workspace.scene());
    const auto search = [&workspace, scene, folder](Progress& progress) -> Jobs::Finish {
        auto found = locateMissing(*scene, folder, progress);
        return [&workspace, found = std::move(found)] {
            workspace.edit(Text::tr("Locate Missing Files"),
                           [&](Transaction& edit) { restoreMissingFiles(edit, found); });
            workspace.reportWarnings(found.warnings);
            Q_EMIT workspace.announced(hasMissingFiles(workspace.scene()) ? Text::tr("Some files are still missing.")
                                                                          : Text::tr("All missing files were found."));
        };
    };
    workspace.jobs.start(Text::tr("Searching %1").arg(fileNameOf(folder)), search);
}

} // namespace diorama
