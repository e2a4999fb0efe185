#include "ui/scatter/ScatterSources.h"

#include "core/Error.h"
#include "core/Text.h"
#include "core/edit/PrefabEdits.h"
#include "core/edit/PrefabFileEdits.h"
#include "core/io/PrefabFile.h"
#include "core/platform/Files.h"
#include "core/prefab/Membership.h"
#include "ui/widgets/FileDialogs.h"

#include <QFileInfo>
#include <QMimeData>

namespace diorama {

namespace {

/// The Entry::keys of prefabs, in UTF-8, one a line.
constexpr auto draggedPrefabKeysType = "application/x-diorama-prefabs";

void addAndListModels(Workspace& workspace, ScatterSetup& setup, const std::vector<LoadedPrefab>& loaded) {
    if (loaded.empty())
        return;
    workspace.edit(Text::tr("Add Prefabs"), [&](Transaction& edit) {
        for (const LoadedPrefab& each : loaded)
            if (!findPrefabOfFile(edit.scene(), each.model.file))
                addPrefabFromFile(edit, each.model);
    });
    std::vector<PrefabId> prefabs;
    for (const LoadedPrefab& each : loaded) {
        workspace.reportWarnings(each.warnings);
        prefabs.push_back(findPrefabOfFile(workspace.scene(), each.model.file));
    }
    setup.list(prefabs);
}

} // namespace

void listFilesForScattering(Workspace& workspace, const std::shared_ptr<ScatterSetup>& setup,
                            const QStringList& paths) {
    if (paths.isEmpty())
        return;
    // A job cannot finish while a preview is shown, and a prefab that only a preview has added would not last.
    workspace.document.cancelEditing();
    std::vector<PrefabId> known;
    QStringList unread;
    for (const QString& path : paths) {
        if (const PrefabId prefab = findPrefabOfFile(workspace.scene(), QFileInfo(path).absoluteFilePath()))
            known.push_back(prefab);
        else
            unread.append(path);
    }
    setup->list(known);
    if (unread.isEmpty())
        return;

    const auto load = [&workspace, weakSetup = std::weak_ptr(setup), unread](Progress& progress) -> Jobs::Finish {
        std::vector<LoadedPrefab> loaded;
        QStringList failures;
        for (const QString& path : unread)
            if (const QString failure = failureOf([&] { loaded.push_back(loadPrefabFile(path, progress)); });
                !failure.isEmpty())
                failures.append(failure);
        return [&workspace, weakSetup, loaded = std::move(loaded), failures] {
            for (const QString& failure : failures)
                workspace.reportError(failure);
            if (const std::shared_ptr<ScatterSetup> living = weakSetup.lock())
                addAndListModels(workspace, *living, loaded);
        };
    };
    workspace.jobs.start(Text::tr("Loading %1").arg(fileNameOf(unread.front())), load);
}

void listSelectionForScattering(Workspace& workspace, ScatterSetup& setup) {
    const Selection selection = workspace.document.selection();
    workspace.document.cancelEditing();
    const Scene& scene = workspace.scene();
    std::vector<PrefabId> prefabs;
    std::vector<NodeId> plain;
    for (const NodeId id : scene.topmost(selection.ids())) {
        const NodeId placement = scene.nodes[id].prefab ? id : definingPlacementOf(scene, id);
        if (placement)
            prefabs.push_back(scene.nodes[placement].prefab);
        else if (!meshBounds(scene, workspace.document.poses(), {&id, 1}).isEmpty())
            plain.push_back(id);
    }
    if (!plain.empty()) {
        workspace.edit(Text::tr("Make Prefab"), [&](Transaction& edit) {
            for (const NodeId id : plain) {
                const NodeId placement = makePrefab(edit, {&id, 1});
                prefabs.push_back(edit.scene().nodes[placement].prefab);
            }
        });
    }
    if (prefabs.empty())
        Q_EMIT workspace.announced(Text::tr("Nothing that is selected has a mesh to scatter."));
    setup.list(prefabs);
}

bool carriesThingsToScatter(const QMimeData& data) {
    // Images are left to the window, which makes a sky of one or says what else to do.
    const QStringList files = localFilesIn(&data);
    return data.hasFormat(draggedPrefabKeysType) || (!files.isEmpty() && !areImageFiles(files));
}

void listDroppedForScattering(Workspace& workspace, const std::shared_ptr<ScatterSetup>& setup, const QMimeData& data) {
    std::vector<PrefabId> prefabs;
    for (const QString& key : QString::fromUtf8(data.data(draggedPrefabKeysType)).split('\n', Qt::SkipEmptyParts)) {
        if (const uint32_t id = workspace.document.findByKey(Owner::Prefab, key))
            prefabs.push_back({id});
        else
            workspace.reportError(Text::tr("This scene has no prefab with the id “%1”.").arg(key));
    }
    setup->list(prefabs);
    listFilesForScattering(workspace, setup, localFilesIn(&data));
}

} // namespace diorama
