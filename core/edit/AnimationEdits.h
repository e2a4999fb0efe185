#pragma once

#include "core/document/Transaction.h"

#include <set>

namespace diorama {

// Edits to clips and their keyframes. In these names "key" means a keyframe. Times are in seconds. An edit that is
// given a clip that does not exist does nothing.

/// Names a keyframe by its track and time, which stay the same while other keyframes are added and deleted.
struct KeyRef {
    const Property* property = nullptr; ///< As in Track::property.
    uint32_t target = 0;                ///< As in Track::target.
    double time = 0;
    auto operator<=>(const KeyRef&) const = default;
};
/// Some keyframes of one clip.
using KeyRefs = std::set<KeyRef>;

/// Adds a clip. If another has its name, it gets a number.
AnimationId addClip(Transaction& edit, Animation clip);
/// Adds a clip that has no tracks yet.
AnimationId addEmptyClip(Transaction& edit);

/// Sets a keyframe at `time` with the value that each object has now. An object with no track yet gets one.
void addKeys(Transaction& edit, AnimationId clip, const Property& property, std::span<const uint32_t> ids, double time);
/// Deletes the keyframes. A track that is left with none is deleted too.
void deleteKeys(Transaction& edit, AnimationId clip, const KeyRefs& keys);
/// Moves the keyframes in time, or with `copies` adds copies of them there. They replace any that they land on. The
/// shift is cut short so that none lands before zero. Returns where they now are.
KeyRefs shiftKeys(Transaction& edit, AnimationId clip, const KeyRefs& keys, double seconds, bool copies);
/// Copies of the tracks that hold these keyframes, with only these keyframes in them, for pasteKeys().
std::vector<Track> copyKeys(const Animation& clip, const KeyRefs& keys);
/// Adds keyframes from copyKeys() to a clip, shifted so that the earliest is at `time`. Returns where they are.
KeyRefs pasteKeys(Transaction& edit, AnimationId clip, const std::vector<Track>& copies, double time);
/// Sets the interpolation of each whole track that holds one of these keyframes.
void setInterpolation(Transaction& edit, AnimationId clip, const KeyRefs& keys, Interpolation interpolation);

/// The ready-made animations of addMotion().
enum class Motion : uint8_t {
    Spin,  ///< It turns about its own Y axis.
    Orbit, ///< It circles its parent's Y axis.
    Bob,   ///< It rises and falls.
    Pulse, ///< It grows and shrinks.
};

/// Adds a looping clip in which each node makes the motion, starting from where it is.
/// Throws Error for Motion::Bob if a node's parent has a scale of zero.
AnimationId addMotion(Transaction& edit, std::span<const NodeId> ids, Motion motion, const QString& name);

/// Calls `alter` with the tracks of each clip in turn, to change, add or remove any. Tracks that are left with no
/// keyframes are deleted, and a clip that is left as it was is not touched.
void alterTracks(Transaction& edit, const std::function<void(std::vector<Track>&)>& alter);

/// Copies every track that animates the object `original`, so that it animates `copy` too. Both are in `table`.
void shareTracks(Transaction& edit, Owner table, uint32_t original, uint32_t copy);

/// Like setWorldMatrices(), but each node's animation moves with it. The scene must be at rest. Keyframes can follow a
/// plain shift only, so an animated node that must also turn or stretch is put in a new group, which does that for it.
/// Throws Error if a node's parent has a scale of zero.
void carryNodes(Transaction& edit, std::span<const std::pair<NodeId, Mat4>> poses);

} // namespace diorama
