#pragma once

#include "core/document/Transaction.h"

#include <set>

namespace diorama {

/// Names a key in a way that lasts while others come and go.
struct KeyRef {
    const Property* property = nullptr;
    uint32_t target = 0;
    double time = 0;

    auto operator<=>(const KeyRef&) const = default;
};
using KeyRefs = std::set<KeyRef>;

/// Under a name that no other has.
AnimationId addClip(Transaction& edit, Animation clip);
AnimationId addEmptyClip(Transaction& edit);

/// Keys the value that each object has now.
void addKeys(Transaction& edit, AnimationId clip, const Property& property, std::span<const uint32_t> ids, double time);
/// A track goes with its last key.
void deleteKeys(Transaction& edit, AnimationId clip, const KeyRefs& keys);
/// Moves or copies keys in time, no earlier than zero, over any that are in the way. Returns where they now are.
KeyRefs shiftKeys(Transaction& edit, AnimationId clip, const KeyRefs& keys, double seconds, bool copies);
/// The tracks of those keys, with no others.
std::vector<Track> copyKeys(const Animation& clip, const KeyRefs& keys);
/// The earliest lands at `time`. Returns where they are.
KeyRefs pasteKeys(Transaction& edit, AnimationId clip, const std::vector<Track>& copies, double time);
/// For the tracks of those keys.
void setInterpolation(Transaction& edit, AnimationId clip, const KeyRefs& keys, Interpolation interpolation);

enum class Motion : uint8_t {
    Spin,  ///< A turn about Y.
    Orbit, ///< A circle about the parent's Y axis.
    Bob,
    Pulse,
};

/// Adds a looping clip that starts from where the nodes are.
AnimationId addMotion(Transaction& edit, std::span<const NodeId> ids, Motion motion, const QString& name);

/// Lets `alter` change each track in place. Clips that it leaves alone are not touched.
void alterTracks(Transaction& edit, const std::function<void(std::vector<Track>&)>& alter);

/// Gives a copy of a mesh or material the tracks of its original.
void shareTracks(Transaction& edit, Owner table, uint32_t original, uint32_t copy);

/// Like setWorldMatrices() at rest, but the nodes' animation goes with them. Keys can follow only a shift, so an
/// animated node that must also turn or stretch is put in a new group that does that.
void carryNodes(Transaction& edit, std::span<const std::pair<NodeId, Mat4>> poses);

} // namespace diorama
