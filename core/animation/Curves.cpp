#include "core/animation/Curves.h"

#include <glm/gtc/quaternion.hpp>

namespace diorama {
namespace {

/// Keyframes that are closer than this many seconds are at the same time.
constexpr double sameTime = 1e-6;

Vec4 unitQuaternion(const Vec4& q) {
    const double length = glm::length(q);
    return length > 0 && std::isfinite(length) ? q / length : Vec4(0, 0, 0, 1);
}

/// Turns at a steady rate from one unit quaternion to another, the short way round.
Vec4 slerp(const Vec4& from, Vec4 to, double share) {
    if (glm::dot(from, to) < 0)
        to = -to;
    const double angle = std::acos(std::min(glm::dot(from, to), 1.0));
    if (angle < 1e-6)
        return glm::mix(from, to, share);
    return (std::sin(angle * (1 - share)) * from + std::sin(angle * share) * to) / std::sin(angle);
}

Vec4 slopeBetween(const Keyframe& from, const Keyframe& to) {
    return (to.value - from.value) / (to.time - from.time);
}

} // namespace

Vec4 quaternionOf(const Vec3& degrees, RotationOrder order) {
    const glm::dquat q = glm::normalize(glm::quat_cast(rotationMatrix(degrees, order)));
    return {q.x, q.y, q.z, q.w};
}

std::pair<Vec4, Vec4> slopesAt(const Track& track, size_t index) {
    const std::vector<Keyframe>& keyframes = track.keys;
    if (const auto& given = keyframes[index].slopes)
        return *given;
    // The curve is level at its ends and at its turning points. Elsewhere it takes the harmonic mean of the slopes to
    // its neighbours, which Fritsch and Butland showed to keep it monotonic.
    Vec4 slope(0);
    if (index > 0 && index + 1 < keyframes.size()) {
        const Vec4 before = slopeBetween(keyframes[index - 1], keyframes[index]);
        const Vec4 after = slopeBetween(keyframes[index], keyframes[index + 1]);
        for (int i = 0; i < 4; ++i) {
            if (before[i] * after[i] > 0)
                slope[i] = 2 * before[i] * after[i] / (before[i] + after[i]);
        }
    }
    return {slope, slope};
}

Vec4 sample(const Track& track, double time) {
    const auto next = size_t(std::ranges::upper_bound(track.keys, time, {}, &Keyframe::time) - track.keys.begin());
    const Keyframe& from = track.keys[next == 0 ? 0 : next - 1];
    if (next == 0 || next == track.keys.size() || track.interpolation == Interpolation::Step)
        return from.value;
    const Keyframe& to = track.keys[next];
    const double span = to.time - from.time, t = (time - from.time) / span;
    if (track.interpolation == Interpolation::Linear) {
        if (track.isQuaternion)
            return slerp(unitQuaternion(from.value), unitQuaternion(to.value), t);
        return from.value + (to.value - from.value) * t;
    }
    // A cubic Hermite curve.
    const Vec4 leaving = slopesAt(track, next - 1).second;
    const Vec4 arriving = slopesAt(track, next).first;
    const Vec4 value = from.value + (to.value - from.value) * (t * t * (3 - 2 * t)) +
                       span * t * (t - 1) * ((t - 1) * leaving + t * arriving);
    return track.isQuaternion ? unitQuaternion(value) : value;
}

RotationOrder rotationOrderOf(const Scene& scene, const Track& track) {
    const Node* node = track.property->owner == Owner::Node ? scene.nodes.find({track.target}) : nullptr;
    return node ? node->transform.order : RotationOrder::Xyz;
}

Value valueOf(const Track& track, const Vec4& numbers, const Value& near, RotationOrder order) {
    if (const auto* angles = std::get_if<Vec3>(&near); angles && track.isQuaternion) {
        const Vec4 q = unitQuaternion(numbers);
        return anglesOf(glm::mat3_cast(glm::dquat(q.w, q.x, q.y, q.z)), order, *angles);
    }
    Value value = near;
    const std::span<double> components = numbersIn(value);
    std::copy_n(&numbers.x, components.size(), components.begin());
    return track.property->clamped(value);
}

const Keyframe* keyframeAt(const Track& track, double time) {
    const auto found = std::ranges::lower_bound(track.keys, time - sameTime, {}, &Keyframe::time);
    return found != track.keys.end() && found->time <= time + sameTime ? &*found : nullptr;
}

void insertKeyframe(Track& track, const Keyframe& keyframe) {
    if (const Keyframe* present = keyframeAt(track, keyframe.time))
        track.keys[size_t(present - track.keys.data())] = keyframe;
    else
        track.keys.insert(std::ranges::upper_bound(track.keys, keyframe.time, {}, &Keyframe::time), keyframe);
}

void setKeyframe(Track& track, double time, const Value& value, RotationOrder order) {
    const Keyframe* present = keyframeAt(track, time);
    Keyframe keyframe = present ? *present : Keyframe{time};
    Value copy = value;
    std::ranges::copy(numbersIn(copy), &keyframe.value.x);
    if (track.isQuaternion) {
        // A quaternion and its negative are the same rotation. A smooth curve needs the one that is nearer to it.
        const Vec4 quaternion = quaternionOf(std::get<Vec3>(value), order);
        keyframe.value = glm::dot(quaternion, sample(track, time)) < 0 ? -quaternion : quaternion;
    }
    insertKeyframe(track, keyframe);
}

const Track* findTrack(const Animation& clip, const Property& property, uint32_t target) {
    const auto found = std::ranges::find_if(
        clip.tracks, [&](const Track& track) { return track.property == &property && track.target == target; });
    return found == clip.tracks.end() ? nullptr : &*found;
}

bool isLive(const Scene& scene, const Track& track) {
    return track.property->appliesTo(scene, track.target);
}

std::set<uint32_t> animatedIds(const Scene& scene, Owner table) {
    std::set<uint32_t> ids;
    for (const AnimationId id : scene.animations.ids())
        for (const Track& track : scene.animations[id].tracks)
            if (tableOf(track.property->owner) == table && isLive(scene, track))
                ids.insert(track.target);
    return ids;
}

double durationOf(const Scene& scene, const Animation& clip) {
    double duration = 0;
    for (const Track& track : clip.tracks)
        if (track.keys.back().time > duration && isLive(scene, track))
            duration = track.keys.back().time;
    return duration;
}

double clipTimeAfter(const Scene& scene, const Animation& clip, double seconds) {
    const double duration = durationOf(scene, clip), time = seconds * clip.speed;
    if (clip.repeat == Repeat::Once || duration == 0)
        return std::clamp(time, 0.0, duration);
    if (clip.repeat == Repeat::Loop)
        return glm::mod(time, duration);
    return duration - std::abs(glm::mod(time, 2 * duration) - duration);
}

} // namespace diorama
