#include "ui/files/Importing.h"

#include "core/Text.h"
#include "core/edit/ArrangeEdits.h"
#include "core/edit/ImportEdits.h"
#include "core/edit/MergeEdits.h"
#include "core/edit/SourceEdits.h"
#include "core/io/assets/Images.h"
#include "core/platform/Files.h"

#include <QFileInfo>

namespace diorama {
namespace {

/// A file that has been read, and waits for the others of its import.
struct FileToImport {
    QString path;
    LoadedFile loaded;
    std::vector<NodeId> roots = {}; ///< Its top-level nodes, once it is in the scene.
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
    markSource(scene, QFileInfo(path).absoluteFilePath());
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
                    const std::function<void(const ImportedNodes&)>& then) {
    const auto files = std::make_shared<std::vector<FileToImport>>();
    const bool areSeveral = paths.size() > 1;
    for (qsizetype index = 0; index < paths.size(); ++index) {
        const QString& path = paths[index];
        const bool isLast = index + 1 == paths.size();
        const auto read = [&workspace, files, path, areSeveral, isLast, landing,
                           then](Progress& progress) -> Jobs::Finish {
            const QString failure = failureOf([&] { files->push_back(readFileToImport(path, areSeveral, progress)); });
            return [&workspace, files, failure, isLast, landing, then] {
                if (!failure.isEmpty())
                    workspace.reportError(failure);
                if (isLast && !files->empty())
                    then(addImportedFiles(workspace, *files, landing));
            };
        };
        const QString count = areSeveral ? QString(" (%1/%2)").arg(index + 1).arg(paths.size()) : QString();
        workspace.jobs.start(Text::tr("Importing %1").arg(fileNameOf(path)) + count, read);
    }
}

} // namespace diorama
