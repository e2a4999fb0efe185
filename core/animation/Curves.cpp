#include "core/animation/Curves.h"

#include <glm/gtc/quaternion.hpp>

namespace diorama {
namespace {

/// Keys closer than this are at the same time.
constexpr double sameTime = 1e-6;

Vec4 unitQuaternion(const Vec4& q) {
    const double length = glm::length(q);
    return length > 0 && std::isfinite(length) ? q / length : Vec4(0, 0, 0, 1);
}

Vec4 slerp(const Vec4& from, Vec4 to, double share) {
    to = glm::dot(from, to) < 0 ? -to : to;
    const double angle = std::acos(std::min(glm::dot(from, to), 1.0));
    return angle < 1e-6 ? glm::mix(from, to, share)
                        : (std::sin(angle * (1 - share)) * from + std::sin(angle * share) * to) / std::sin(angle);
}

} // namespace

Vec4 quaternionOf(const Vec3& degrees) {
    const glm::dquat q = glm::normalize(glm::quat_cast(rotationMatrix(degrees)));
    return {q.x, q.y, q.z, q.w};
}

// Fritsch and Butland's harmonic mean, which is zero at a turning point.
std::pair<Vec4, Vec4> slopesAt(const Track& track, size_t key) {
    const std::vector<Keyframe>& keys = track.keys;
    if (const auto& given = keys[key].slopes)
        return *given;
    Vec4 slope(0);
    if (key > 0 && key + 1 < keys.size()) {
        const Vec4 before = (keys[key].value - keys[key - 1].value) / (keys[key].time - keys[key - 1].time);
        const Vec4 after = (keys[key + 1].value - keys[key].value) / (keys[key + 1].time - keys[key].time);
        for (int i = 0; i < 4; ++i)
            slope[i] = before[i] * after[i] > 0 ? 2 * before[i] * after[i] / (before[i] + after[i]) : 0;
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
    if (track.interpolation == Interpolation::Linear)
        return track.isQuaternion ? slerp(unitQuaternion(from.value), unitQuaternion(to.value), t)
                                  : from.value + (to.value - from.value) * t;
    const Vec4 value =
        from.value + (to.value - from.value) * (t * t * (3 - 2 * t)) +
        span * t * (t - 1) * ((t - 1) * slopesAt(track, next - 1).second + t * slopesAt(track, next).first);
    return track.isQuaternion ? unitQuaternion(value) : value;
}

Value valueOf(const Track& track, const Vec4& numbers, const Value& near) {
    if (const auto* angles = std::get_if<Vec3>(&near); angles && track.isQuaternion) {
        const Vec4 q = unitQuaternion(numbers);
        return Transform::fromMatrix(glm::mat4_cast(glm::dquat(q.w, q.x, q.y, q.z)), {.rotation = *angles}).rotation;
    }
    Value value = near;
    std::copy_n(&numbers.x, numbersIn(value).size(), numbersIn(value).begin());
    return track.property->clamped(value);
}

const Keyframe* keyframeAt(const Track& track, double time) {
    const auto found = std::ranges::lower_bound(track.keys, time - sameTime, {}, &Keyframe::time);
    return found != track.keys.end() && found->time <= time + sameTime ? &*found : nullptr;
}

void insertKeyframe(Track& track, const Keyframe& key) {
    if (const Keyframe* present = keyframeAt(track, key.time))
        track.keys[size_t(present - track.keys.data())] = key;
    else
        track.keys.insert(std::ranges::upper_bound(track.keys, key.time, {}, &Keyframe::time), key);
}

void setKeyframe(Track& track, double time, const Value& value) {
    Keyframe key = keyframeAt(track, time) ? *keyframeAt(track, time) : Keyframe{time};
    Value copy = value;
    std::ranges::copy(numbersIn(copy), &key.value.x);
    if (track.isQuaternion) {
        // Of the two that mean this rotation, a smooth curve needs the nearer.
        const Vec4 q = quaternionOf(std::get<Vec3>(value));
        key.value = glm::dot(q, sample(track, time)) < 0 ? -q : q;
    }
    insertKeyframe(track, key);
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
    return clip.repeat == Repeat::Loop ? glm::mod(time, duration)
                                       : duration - std::abs(glm::mod(time, 2 * duration) - duration);
}

} // namespace diorama
