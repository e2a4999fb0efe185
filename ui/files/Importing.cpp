#include "ui/files/Importing.h"

#include "core/Text.h"
#include "core/edit/ArrangeEdits.h"
#include "core/edit/ImportEdits.h"
#include "core/edit/MergeEdits.h"
#include "core/edit/SourceEdits.h"
#include "core/io/assets/Images.h"
#include "core/io/packed/ZipContents.h"
#include "core/platform/Files.h"
#include "core/property/Property.h"

#include <QFileInfo>

namespace diorama {
namespace {

/// A file that has been read, and waits for the others of its import.
struct FileToImport {
    QString path;
    LoadedFile loaded;
    std::vector<NodeId> roots = {}; ///< Its top-level nodes, once it is in the scene.

    bool bringsLights() const { return !idsOf(loaded.scene, Owner::Light).empty(); }
};

FileToImport readFileToImport(const QString& path, bool isOneOfSeveral, Progress& progress) {
    FileToImport file{path, loadFile(path, progress)};
    Scene& scene = file.loaded.scene;
    if (!scene.effects.ids().empty())
        file.loaded.warnings.append(
            Text::tr("%1: its effects are left out; open it to see them").arg(fileNameOf(path)));
    if (isSceneFile(path)) {
        if (isOneOfSeveral)
            gatherUnderName(scene, baseNameOf(path));
        return file;
    }
    markSource(scene, sourcePathFor(path, progress));
    if (const NodeId root = gatherUnderName(scene, baseNameOf(path)))
        scene.nodes[root].selectsAsOne = !scene.children(root).empty();
    return file;
}

/// Merges one file in a transaction of its own, so that it fails alone if it takes the scene past a limit.
void mergeFileToImport(Transaction& outer, FileToImport& file) {
    Transaction edit(outer, fileNameOf(file.path));
    std::vector<NodeId> roots = mergeScene(edit, file.loaded.scene);
    edit.checkLimits();
    edit.commit();
    file.roots = std::move(roots);
}

void tellOfLights(std::vector<FileToImport>& files) {
    for (FileToImport& file : files)
        if (!isSceneFile(file.path) && file.bringsLights())
            file.loaded.warnings.append(Text::tr("%1: it brings lights of its own, which add to those of the scene")
                                            .arg(fileNameOf(file.path)));
}

ImportedNodes addImportedFiles(Workspace& workspace, std::vector<FileToImport>& files,
                               const std::optional<ImportLanding>& landing) {
    ImportedNodes imported{.anchor = landing ? landing->point : Vec3(0), .areSideBySide = files.size() > 1};
    const QString title = files.size() == 1 ? Text::tr("Import %1").arg(fileNameOf(files.front().path))
                                            : Text::tr("Import %L1 Files").arg(files.size());
    QStringList failures;
    workspace.edit(title, [&](Transaction& edit) {
        for (FileToImport& file : files) {
            failures.append(failureOf([&] { mergeFileToImport(edit, file); }));
            imported.roots.insert(imported.roots.end(), file.roots.begin(), file.roots.end());
        }
        if (imported.roots.empty())
            return;
        if (imported.areSideBySide)
            standSideBySide(edit, imported.roots, imported.anchor);
        if (landing)
            placeOnSurface(edit, imported.roots, landing->point, landing->normal, false);
        edit.select(Selection(imported.roots));
    });
    for (const QString& failure : failures)
        if (!failure.isEmpty())
            workspace.reportError(failure);

    // If the edit failed as a whole it was taken back, and the new nodes are gone.
    const auto isGone = [&workspace](NodeId id) { return !workspace.scene().nodes.contains(id); };
    std::erase_if(imported.roots, isGone);
    for (const FileToImport& file : files) {
        const bool hasRoot = !file.roots.empty() && !isGone(file.roots.front());
        workspace.reportWarnings(file.loaded.warnings, hasRoot ? file.roots.front() : NodeId());
    }
    return imported;
}

/// Adds the files to the open scene, or to the one that `startScene` makes. Returns nothing if that declines.
std::optional<ImportedNodes> finishImporting(Workspace& workspace, std::vector<FileToImport>& files,
                                             const std::optional<ImportLanding>& landing,
                                             const SceneStarter& startScene) {
    if (!startScene) {
        tellOfLights(files);
        return addImportedFiles(workspace, files, landing);
    }
    if (!startScene(std::ranges::any_of(files, &FileToImport::bringsLights)))
        return {};
    ImportedNodes nodes = addImportedFiles(workspace, files, landing);
    // The scene holds nothing yet that its files do not, so there is nothing to undo or to lose.
    workspace.document.history().clear();
    return nodes;
}

} // namespace

QStringList withoutCompanionFiles(QStringList paths) {
    const QStringList suffixes = imageSuffixes() + QStringList{"mtl", "bin"};
    paths.removeIf([&suffixes](const QString& path) {
        const QFileInfo file(path);
        return suffixes.contains(file.suffix().toLower()) || file.isDir();
    });
    return paths;
}

// Each file is a job, so that it has its own progress. Cancelling drops the last job too, and so the whole import.
void startImporting(Workspace& workspace, const QStringList& paths, const std::optional<ImportLanding>& landing,
                    const std::function<void(const ImportedNodes&)>& then, const SceneStarter& startScene) {
    const auto files = std::make_shared<std::vector<FileToImport>>();
    const auto failures = std::make_shared<QStringList>();
    const auto finish = [&workspace, files, failures, landing, then, startScene] {
        if (files->empty())
            return;
        const std::optional<ImportedNodes> nodes = finishImporting(workspace, *files, landing, startScene);
        if (!nodes)
            return;
        // A new scene starts with no problems, so those of the files that failed are listed again.
        if (startScene)
            workspace.reportWarnings(*failures);
        then(*nodes);
    };
    const bool areSeveral = paths.size() > 1;
    for (qsizetype index = 0; index < paths.size(); ++index) {
        const QString& path = paths[index];
        const bool isLast = index + 1 == paths.size();
        const auto read = [&workspace, files, failures, path, areSeveral, isLast,
                           finish](Progress& progress) -> Jobs::Finish {
            const QString failure = failureOf([&] { files->push_back(readFileToImport(path, areSeveral, progress)); });
            return [&workspace, failures, failure, isLast, finish] {
                if (!failure.isEmpty()) {
                    failures->append(failure);
                    workspace.reportError(failure);
                }
                if (isLast)
                    finish();
            };
        };
        const QString count = areSeveral ? QString(" (%1/%2)").arg(index + 1).arg(paths.size()) : QString();
        const QString title = startScene ? Text::tr("Opening %1") : Text::tr("Importing %1");
        workspace.jobs.start(title.arg(fileNameOf(path)) + count, read);
    }
}

} // namespace diorama
