#pragma once

#include "core/geometry/Math.h"
#include "core/scene/Entry.h"
#include "core/scene/Id.h"

#include <array>
#include <optional>

namespace diorama {

struct Property;

enum class Interpolation : uint8_t { Step, Linear, Smooth };
enum class Repeat : uint8_t { Once, Loop, BackAndForth };
/// An index into the choices of the property "key"; the first is none.
enum class Trigger : uint8_t { None };

inline constexpr std::array interpolationKeys{"step", "linear", "smooth"};
/// The latest time of a key, in seconds.
inline constexpr double longestClip = 1e6;

struct Key {
    double time = 0; ///< In seconds.
    Vec4 value{0};   ///< Unused components are zero.
    /// Arriving and leaving, for each second. Without them, a smooth track works out its own.
    std::optional<std::pair<Vec4, Vec4>> slopes = {};

    bool operator==(const Key&) const = default;
};

/// The keys of one property of one object. While that object is not in the scene, the track is passed over.
struct Track {
    const Property* property = nullptr;
    uint32_t target = 0;
    Interpolation interpolation = Interpolation::Smooth;
    std::vector<Key> keys = {}; ///< One at least, in order of time.
    bool isQuaternion = false;  ///< A rotation as glTF has it: X, Y, Z and W.
    std::vector<UnknownMember> unknown = {};

    bool operator==(const Track&) const = default;
};

/// A clip, as the window calls it.
struct Animation : Entry {
    Repeat repeat = Repeat::Loop;
    bool autoplay = true;
    Trigger trigger = Trigger::None;
    double speed = 1;
    std::vector<Track> tracks;
};

} // namespace diorama
