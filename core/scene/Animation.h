#pragma once

#include "core/geometry/Math.h"
#include "core/scene/Entry.h"
#include "core/scene/Id.h"

#include <array>
#include <optional>

namespace diorama {

struct Property;

/// How a track passes from one keyframe to the next: by a jump, along a line, or along a cubic curve.
enum class Interpolation : uint8_t { Step, Linear, Smooth };
/// What a clip does when it reaches its end.
enum class Repeat : uint8_t { Once, Loop, BackAndForth };
/// The keyboard key that starts a clip in play mode, as an index into the choices of the clip's property "key".
enum class Trigger : uint8_t { None };

/// What the scene file calls each Interpolation.
inline constexpr std::array interpolationKeys{"step", "linear", "smooth"};
/// The latest time that a keyframe may have, in seconds.
inline constexpr double longestClip = 1e6;

/// A keyframe: the value of a property at one time.
struct Key {
    double time = 0; ///< In seconds.
    Vec4 value{0};   ///< Unused components are zero.
    /// The tangents before and after it, in units of the value a second. Without them, a smooth track works out its
    /// own.
    std::optional<std::pair<Vec4, Vec4>> slopes = {};

    bool operator==(const Key&) const = default;
};

/// The name to prefer, since "key" elsewhere means a name in the scene file.
using Keyframe = Key;

/// The keyframes of one property of one object. While that object is not in the scene, the track has no effect.
struct Track {
    const Property* property = nullptr;
    uint32_t target = 0; ///< The object's id, in the table of the property's owner. Zero for the world.
    Interpolation interpolation = Interpolation::Smooth;
    std::vector<Key> keys = {}; ///< The keyframes: at least one, in order of time.
    bool isQuaternion = false;  ///< The values are quaternions (X, Y, Z, W), as in glTF, and not angles.
    std::vector<UnknownMember> unknown = {};

    bool operator==(const Track&) const = default;
};

/// A clip: a set of tracks that play together.
struct Animation : Entry {
    Repeat repeat = Repeat::Loop;
    bool autoplay = true; ///< It plays from the start of play mode, and in rendered frames.
    Trigger trigger = Trigger::None;
    double speed = 1; ///< Seconds of the clip for each second of play.
    std::vector<Track> tracks;
};

} // namespace diorama
