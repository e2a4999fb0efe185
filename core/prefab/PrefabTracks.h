#pragma once

#include "core/prefab/Placement.h"

#include <map>

namespace diorama {

// A prefab's tracks belong to the scene's clips. Each placement has a copy of them there, which it may change or
// delete as it overrides a property.

/// Names the track with which a clip animates one property of a node.
struct TrackAddress {
    AnimationId clip;
    NodeId node;
    const Property* property = nullptr;

    auto operator<=>(const TrackAddress&) const = default;
};

/// Tracks of a scene or of a prefab's tree, valid until its clips change.
using NodeTracks = std::map<TrackAddress, const Track*>;

/// The tracks of all the nodes that exist.
NodeTracks nodeTracksOf(const Scene& tree);

/// The track at an address, or null.
const Track* trackAt(const NodeTracks& tracks, const TrackAddress& address);

/// Whether two tracks, either of which may be null, differ in nothing but their targets.
bool isSameMotion(const Track* first, const Track* second);

/// The clip with that id in a prefab's tree, which is added if it is not there.
Animation& clipInTree(Scene& tree, AnimationId clip);

/// Adds the tracks that a new placement inherits to lists that are kept by clip.
void addInheritedTracks(std::map<AnimationId, std::vector<Track>>& tracks, const Placement& placement);

/// The tracks that all the placements in `tree` inherit in one clip, whether they override them or not.
std::vector<Track> inheritedTracks(const Scene& tree, const Table<Prefab>& prefabs, AnimationId clip);

/// What a file has to hold of a clip's tracks: those that are not inherited as they are, and for each inherited track
/// that was deleted, one with no keyframes.
std::vector<Track> withoutInherited(const std::vector<Track>& tracks, const std::vector<Track>& inherited);

/// The reverse of withoutInherited().
std::vector<Track> withInherited(std::vector<Track> written, const std::vector<Track>& inherited);

} // namespace diorama
