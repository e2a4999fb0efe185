#pragma once

#include "core/property/Property.h"

#include <set>

namespace diorama {

// A track holds each value as four numbers, of which a property may use fewer. Times are in seconds on the timeline of
// the track's clip.

/// A track's numbers at a time, interpolated by the formulas of glTF 2.0, appendix C. Before its first keyframe and
/// after its last, a track keeps that keyframe's value.
Vec4 sample(const Track& track, double time);
/// The slopes of a smooth track just before and just after the keyframe with that index, in units of the value a
/// second. They are the keyframe's own if it has any, and otherwise are chosen so that the curve never overshoots.
std::pair<Vec4, Vec4> slopesAt(const Track& track, size_t index);
/// Turns a track's numbers into a value of its property, within the property's range. `near` is any value of that
/// property. A quaternion becomes those angles for its rotation, in `order`, that are nearest to `near`.
Value valueOf(const Track& track, const Vec4& numbers, const Value& near, RotationOrder order = RotationOrder::Xyz);

/// The order of rotation of the node that a track animates. It is the default for any other track.
RotationOrder rotationOrderOf(const Scene& scene, const Track& track);

/// Gives a track a value at a time. A keyframe that is there already keeps its slopes. `order` is needed to turn
/// angles into a quaternion.
void setKeyframe(Track& track, double time, const Value& value, RotationOrder order = RotationOrder::Xyz);
/// Adds a keyframe in order of time, in place of any other at that time.
void insertKeyframe(Track& track, const Keyframe& keyframe);
/// The keyframe within a microsecond of a time, or null.
const Keyframe* keyframeAt(const Track& track, double time);

/// The track with which a clip animates a property of the object `target`, or null.
const Track* findTrack(const Animation& clip, const Property& property, uint32_t target);
/// Whether the track's object is in the scene, and still has that property.
bool isLive(const Scene& scene, const Track& track);
/// The ids in one table, such as Owner::Material, of the objects that some clip animates.
std::set<uint32_t> animatedIds(const Scene& scene, Owner table);

/// The time of the last keyframe of any live track, or zero if there is none.
double durationOf(const Scene& scene, const Animation& clip);
/// The time on a clip's timeline once it has played for some seconds, by its speed and repeat mode.
double clipTimeAfter(const Scene& scene, const Animation& clip, double seconds);

/// The unit quaternion, as X, Y, Z and W, of the rotation with the angles of a Transform.
Vec4 quaternionOf(const Vec3& degrees, RotationOrder order = RotationOrder::Xyz);

} // namespace diorama
