#include "core/edit/MergeEdits.h"

#include "core/Error.h"
#include "core/animation/Animator.h"
#include "core/document/NodeIndex.h"
#include "core/document/PrefabUpdate.h"
#include "core/edit/AnimationEdits.h"
#include "core/edit/AssetEdits.h"
#include "core/edit/SceneMerger.h"
#include "core/edit/TreeEdits.h"
#include "core/prefab/PrefabLimits.h"

#include <map>
#include <set>

namespace diorama {

std::vector<NodeId> mergeScene(Transaction& edit, const Scene& source, bool sharesMeshes) {
    const auto rest = edit.atRest();
    SceneMerger merger(edit, source);
    merger.mergeAssets(sharesMeshes);
    if (const QString error = prefabLimitError(edit.scene()); !error.isEmpty())
        throw Error(edit.title(), error);
    std::vector<NodeId> roots = merger.mergeNodes();
    merger.mergeTracks();
    edit.select(Selection(roots));
    return roots;
}

Scene sceneOfNodes(Scene scene, std::span<const NodeId> ids) {
    scene.world = {};
    Document document(std::move(scene));
    Transaction edit(document, {});
    const Selection kept(edit.scene().topmost(ids));
    releaseParts(edit, kept.ids());
    reparentNodes(edit, kept.ids(), {});
    std::vector<NodeId> others = edit.scene().children({});
    // An animated node may have been given a group, to make up for the parent that it left.
    const auto isKept = [&](NodeId id) { return kept.contains(id); };
    std::erase_if(others,
                  [&](NodeId id) { return isKept(id) || std::ranges::any_of(edit.scene().children(id), isKept); });
    deleteNodes(edit, others);
    for (const EffectId id : edit.scene().effects.ids())
        edit.apply(swapAsset(id, std::nullopt));
    alterTracks(edit, [](std::vector<Track>& tracks) {
        std::erase_if(tracks, [](const Track& track) { return track.property->owner == Owner::World; });
    });
    // A prefab that is nested in a placed one has placements too.
    for (const PrefabId id : edit.scene().prefabs.ids())
        if (edit.nodeIndex().userCount(id) == 0)
            edit.apply(swapAsset(id, std::nullopt));
    purgeUnused(edit);
    edit.commit();
    return document.scene();
}

} // namespace diorama
