#include "core/prefab/PrefabTracks.h"

#include "core/animation/Curves.h"

#include <algorithm>

namespace diorama {

NodeTracks nodeTracksOf(const Scene& tree) {
    NodeTracks tracks;
    for (const AnimationId clip : tree.animations.ids())
        for (const Track& track : tree.animations[clip].tracks)
            if (tableOf(track.property->owner) == Owner::Node && isLive(tree, track))
                tracks[{clip, {track.target}, track.property}] = &track;
    return tracks;
}

const Track* trackAt(const NodeTracks& tracks, const TrackAddress& address) {
    const auto found = tracks.find(address);
    return found == tracks.end() ? nullptr : found->second;
}

bool isSameMotion(const Track* first, const Track* second) {
    if (!first || !second)
        return first == second;
    return first->interpolation == second->interpolation && first->isQuaternion == second->isQuaternion &&
           first->keys == second->keys && first->unknown == second->unknown;
}

Animation& clipInTree(Scene& tree, AnimationId clip) {
    while (tree.animations.idLimit() <= clip.value)
        tree.animations.reserve();
    if (!tree.animations.contains(clip)) {
        std::optional<Animation> empty(std::in_place);
        tree.animations.exchange(clip, empty);
    }
    return tree.animations[clip];
}

void addInheritedTracks(std::map<AnimationId, std::vector<Track>>& tracks, const Placement& placement) {
    const Table<Animation>& clips = placement.definition().tree.animations;
    if (clips.size() == 0)
        return;
    for (const AnimationId clip : clips.ids()) {
        for (Track track : clips[clip].tracks) {
            track.target = placement.partFor({track.target}).value;
            tracks[clip].push_back(std::move(track));
        }
    }
}

std::vector<Track> inheritedTracks(const Scene& tree, const Table<Prefab>& prefabs, AnimationId clip) {
    const auto isInClip = [&](PrefabId id) { return prefabs[id].parts->tree.animations.contains(clip); };
    if (std::ranges::none_of(prefabs.ids(), isInClip))
        return {};

    std::vector<Track> tracks;
    tree.walk([&](NodeId id, const Node& node) {
        if (!node.prefab || node.origin || !isInClip(node.prefab))
            return;
        const Placement placement(tree, id, *prefabs[node.prefab].parts);
        for (Track track : placement.definition().tree.animations[clip].tracks) {
            track.target = placement.partFor({track.target}).value;
            tracks.push_back(std::move(track));
        }
    });
    return tracks;
}

namespace {

using TracksByTarget = std::map<std::pair<uint32_t, const Property*>, const Track*>;

TracksByTarget indexByTarget(const std::vector<Track>& tracks) {
    TracksByTarget index;
    for (const Track& track : tracks)
        index[{track.target, track.property}] = &track;
    return index;
}

} // namespace

std::vector<Track> withoutInherited(const std::vector<Track>& tracks, const std::vector<Track>& inherited) {
    TracksByTarget unmatched = indexByTarget(inherited);
    std::vector<Track> written;
    for (const Track& track : tracks) {
        const auto match = unmatched.extract({track.target, track.property});
        if (!match || !isSameMotion(match.mapped(), &track))
            written.push_back(track);
    }
    for (const Track& track : inherited)
        if (unmatched.contains({track.target, track.property}))
            written.push_back({track.property, track.target});
    return written;
}

std::vector<Track> withInherited(std::vector<Track> written, const std::vector<Track>& inherited) {
    // Only the keys of this index are used, so it does not matter that `written` grows.
    const TracksByTarget overridden = indexByTarget(written);
    for (const Track& track : inherited)
        if (!overridden.contains({track.target, track.property}))
            written.push_back(track);
    std::erase_if(written, [](const Track& track) { return track.keys.empty(); });
    return written;
}

} // namespace diorama
