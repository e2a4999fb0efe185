#include "core/io/gltf/GltfAnimationWriter.h"

#include "core/animation/Curves.h"
#include "core/property/KnownProperties.h"

namespace diorama::gltf {
namespace {

/// Into how many steps the turn between two keyframes of angles must be cut.
int quaternionStepsBetween(const Keyframe& from, const Keyframe& to, Interpolation interpolation) {
    if (interpolation == Interpolation::Step)
        return 1;
    const Vec3 turn = glm::abs(Vec3(to.value - from.value));
    const double degrees = turn.x + turn.y + turn.z;
    const bool isSmooth = interpolation == Interpolation::Smooth;
    // An even turn about one axis is exact in any steps of less than half a circle. Any other is only approximated.
    const bool isEvenAboutOneAxis = !isSmooth && degrees == largest(turn);
    const double degreesInStep = isEvenAboutOneAxis ? 90 : 4;
    const double minSteps = isSmooth ? 24 : 1;
    constexpr double maxSteps = 1e5;
    return int(std::clamp(std::ceil(degrees / degreesInStep), minSteps, maxSteps));
}

/// Converts a track of angles to one of quaternions. glTF takes the shortest way from each quaternion to the next, so
/// the new track gets enough keyframes to follow the same path as the angles.
Track withQuaternions(const Track& angles, RotationOrder order) {
    Track track = angles;
    track.isQuaternion = true;
    track.keys.clear();
    if (angles.interpolation == Interpolation::Smooth)
        track.interpolation = Interpolation::Linear;
    const auto addKeyframeAt = [&](double time) {
        // A quaternion and its negative are the same rotation. The one nearer to the previous keyframe is taken.
        const Vec4 rotation = quaternionOf(sample(angles, time), order);
        const bool isOpposite = !track.keys.empty() && glm::dot(rotation, track.keys.back().value) < 0;
        track.keys.push_back({time, isOpposite ? -rotation : rotation});
    };
    for (size_t i = 0; i + 1 < angles.keys.size(); ++i) {
        const Keyframe& from = angles.keys[i];
        const Keyframe& to = angles.keys[i + 1];
        const int steps = quaternionStepsBetween(from, to, angles.interpolation);
        for (int step = 0; step < steps; ++step)
            addKeyframeAt(glm::mix(from.time, to.time, double(step) / steps));
    }
    addKeyframeAt(angles.keys.back().time);
    return track;
}

Vec4 unitQuaternion(const Vec4& quaternion) {
    return glm::length(quaternion) > 0 ? glm::normalize(quaternion) : Vec4(0, 0, 0, 1);
}

/// The keyframes' times at the clip's speed. They must rise strictly, even after rounding to single precision.
std::vector<float> samplerTimes(const Track& track, double speed) {
    std::vector<float> times;
    for (const Keyframe& keyframe : track.keys) {
        auto time = float(keyframe.time / speed);
        if (!times.empty())
            time = std::max(time, std::nextafter(times.back(), std::numeric_limits<float>::max()));
        times.push_back(time);
    }
    return times;
}

/// glTF has no speed for a clip, so that is worked into the times and slopes.
QJsonObject samplerFor(File& file, const Track& track, double speed) {
    const int components = track.isQuaternion ? 4 : 3;
    const bool isCubic = track.interpolation == Interpolation::Smooth && track.keys.size() > 1;
    std::vector<float> outputs;
    const auto append = [&](const glm::vec4& value) {
        for (int component = 0; component < components; ++component)
            outputs.push_back(value[component]);
    };
    for (size_t i = 0; i < track.keys.size(); ++i) {
        const Vec4 value = track.isQuaternion ? unitQuaternion(track.keys[i].value) : track.keys[i].value;
        if (isCubic) {
            const auto [slopeBefore, slopeAfter] = slopesAt(track, i);
            append(slopeBefore * speed);
            append(value);
            append(slopeAfter * speed);
        } else {
            append(value);
        }
    }

    const std::vector<float> times = samplerTimes(track, speed);
    const QJsonObject timeRange{{"min", QJsonArray{times.front()}}, {"max", QJsonArray{times.back()}}};
    QJsonObject sampler;
    sampler["input"] = file.addAccessor(bytesOf(times), ComponentType::Float, 1, {}, timeRange);
    sampler["output"] = file.addAccessor(bytesOf(outputs), ComponentType::Float, components, {});
    if (isCubic)
        sampler["interpolation"] = "CUBICSPLINE";
    else
        sampler["interpolation"] = track.interpolation == Interpolation::Step ? "STEP" : "LINEAR";
    return sampler;
}

/// The settings of a clip that glTF has no place for. Diorama's own importer reads them back.
QJsonObject extrasOfClip(const Animation& clip) {
    const QJsonObject settings{{"autoplay", clip.autoplay},
                               {"repeat", properties::clipRepeat().choices[size_t(clip.repeat)].key},
                               {"key", properties::clipTrigger().choices[size_t(clip.trigger)].key}};
    return {{"diorama", settings}};
}

void addAnimation(ExportJob& job, File& file, const std::map<NodeId, WrittenNode>& nodes, const Animation& clip) {
    static const std::map<QString, const char*> pathOfKey{
        {"position", "translation"}, {"rotation", "rotation"}, {"scale", "scale"}};
    QJsonArray samplers;
    QJsonArray channels;
    for (const Track& track : clip.tracks) {
        const bool isTransform = track.property->owner == Owner::Node && pathOfKey.contains(track.property->key);
        if (!isTransform) {
            if (isLive(job.scene, track))
                job.noteLoss(Text::tr("it can animate only position, rotation and scale"));
            continue;
        }
        const auto found = nodes.find({track.target});
        if (found == nodes.end())
            continue;
        const WrittenNode& node = found->second;
        if (!node.isAnimatable) {
            job.noteLoss(Text::tr(
                "it cannot animate an object that is sheared, aimed at a target or exported without its parent"));
            continue;
        }
        const QJsonObject target{{"node", node.index}, {"path", pathOfKey.at(track.property->key)}};
        channels.append(QJsonObject{{"sampler", samplers.size()}, {"target", target}});
        const bool hasAngles = track.property->key == "rotation" && !track.isQuaternion;
        const RotationOrder order = rotationOrderOf(job.scene, track);
        samplers.append(samplerFor(file, hasAngles ? withQuaternions(track, order) : track, clip.speed));
    }
    if (!channels.isEmpty())
        file.add("animations",
                 {{"name", clip.name}, {"channels", channels}, {"samplers", samplers}, {"extras", extrasOfClip(clip)}});
}

} // namespace

void addAnimations(ExportJob& job, File& file, const std::map<NodeId, WrittenNode>& nodes) {
    for (const AnimationId id : job.scene.animations.ids())
        addAnimation(job, file, nodes, job.scene.animations[id]);
}

} // namespace diorama::gltf
