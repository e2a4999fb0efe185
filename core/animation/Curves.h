#pragma once

#include "core/property/Property.h"

#include <set>

namespace diorama {

/// A track's numbers at a time, by the formulas of glTF 2.0, appendix C. Outside its keys it holds still.
Vec4 sample(const Track& track, double time);

/// Those with which a smooth track arrives at and leaves a key: the key's own, or else ones that never overshoot.
std::pair<Vec4, Vec4> slopesAt(const Track& track, size_t key);

/// The property's value for a track's numbers, in range. A quaternion becomes the angles nearest to `near`.
Value valueOf(const Track& track, const Vec4& numbers, const Value& near);

/// Adds a key, or changes the one at that time.
void setKeyframe(Track& track, double time, const Value& value);
/// Replaces any other at that time.
void insertKeyframe(Track& track, const Keyframe& key);
/// Null if there is none.
const Keyframe* keyframeAt(const Track& track, double time);

/// The track of a property of one object, or null.
const Track* findTrack(const Animation& clip, const Property& property, uint32_t target);
/// Whether the track's object is in the scene, and still has that property.
bool isLive(const Scene& scene, const Track& track);
/// The ids in one table, such as Owner::Material, of the objects that some clip animates.
std::set<uint32_t> animatedIds(const Scene& scene, Owner table);

/// The time of the last key.
double durationOf(const Scene& scene, const Animation& clip);
/// Where a clip is among its keys, once it has played for some seconds.
double clipTimeAfter(const Scene& scene, const Animation& clip, double seconds);

/// X, Y, Z and W.
Vec4 quaternionOf(const Vec3& degrees);

} // namespace diorama
