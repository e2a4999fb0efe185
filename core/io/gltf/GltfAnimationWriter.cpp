#include "core/animation/Curves.h"
#include "core/io/gltf/GltfFile.h"

namespace diorama::gltf {
namespace {

/// glTF turns by the shortest way between quaternions, so angles get enough keys that the two paths agree.
Track withQuaternions(const Track& angles) {
    Track track = angles;
    track.isQuaternion = true;
    track.keys.clear();
    if (angles.interpolation == Interpolation::Smooth)
        track.interpolation = Interpolation::Linear;
    const auto add = [&](double time) {
        const Vec4 q = quaternionOf(sample(angles, time));
        track.keys.push_back({time, !track.keys.empty() && glm::dot(q, track.keys.back().value) < 0 ? -q : q});
    };
    for (size_t i = 0; i + 1 < angles.keys.size(); ++i) {
        const Keyframe &from = angles.keys[i], &to = angles.keys[i + 1];
        const Vec3 turn = glm::abs(Vec3(to.value - from.value));
        const bool isSmooth = angles.interpolation == Interpolation::Smooth;
        const double degrees = turn.x + turn.y + turn.z, stride = degrees == largest(turn) && !isSmooth ? 90 : 4;
        const int steps = angles.interpolation == Interpolation::Step
                              ? 1
                              : int(std::clamp(std::ceil(degrees / stride), isSmooth ? 24.0 : 1.0, 1e5));
        for (int step = 0; step < steps; ++step)
            add(glm::mix(from.time, to.time, double(step) / steps));
    }
    add(angles.keys.back().time);
    return track;
}

int addFloats(File& file, const std::vector<float>& numbers, int components, QJsonObject json = {}) {
    json["bufferView"] =
        file.addView({reinterpret_cast<const char*>(numbers.data()), qsizetype(numbers.size() * sizeof(float))});
    json["componentType"] = 5126;
    json["count"] = qint64(numbers.size()) / components;
    json["type"] = components == 1 ? "SCALAR" : "VEC" + QString::number(components);
    return file.add("accessors", json);
}

QJsonObject samplerFor(File& file, const Track& track, double speed) {
    const int components = track.isQuaternion ? 4 : 3;
    const bool isCubic = track.interpolation == Interpolation::Smooth && track.keys.size() > 1;
    std::vector<float> times, values;
    const auto append = [&](const glm::vec4& value) { values.insert(values.end(), &value.x, &value.x + components); };
    for (size_t i = 0; i < track.keys.size(); ++i) {
        const auto time = float(track.keys[i].time / speed);
        times.push_back(times.empty() ? time : std::max(time, std::nextafter(times.back(), 1e30F)));
        const Vec4& value = track.keys[i].value;
        if (isCubic)
            append(slopesAt(track, i).first * speed);
        append(track.isQuaternion ? (glm::length(value) > 0 ? glm::normalize(value) : Vec4(0, 0, 0, 1)) : value);
        if (isCubic)
            append(slopesAt(track, i).second * speed);
    }
    return {
        {"input", addFloats(file, times, 1, {{"min", QJsonArray{times.front()}}, {"max", QJsonArray{times.back()}}})},
        {"output", addFloats(file, values, components)},
        {"interpolation", isCubic ? "CUBICSPLINE" : (track.interpolation == Interpolation::Step ? "STEP" : "LINEAR")}};
}

} // namespace

void addAnimations(ExportJob& job, File& file, const std::map<NodeId, int>& nodes) {
    const std::map<QString, const char*> paths{
        {"position", "translation"}, {"rotation", "rotation"}, {"scale", "scale"}};
    for (const AnimationId id : job.scene.animations.ids()) {
        const Animation& clip = job.scene.animations[id];
        QJsonArray samplers, channels;
        for (const Track& track : clip.tracks) {
            const bool isTransform = track.property->owner == Owner::Node && paths.contains(track.property->key);
            if (!isTransform && isLive(job.scene, track))
                job.lose(Text::tr("it can animate only position, rotation and scale"));
            const auto node = nodes.find({isTransform ? track.target : 0});
            if (node == nodes.end())
                continue;
            if (node->second < 0) {
                job.lose(Text::tr(
                    "it cannot animate an object that is sheared, aimed at a target or exported without its parent"));
                continue;
            }
            const bool hasAngles = track.property->key == "rotation" && !track.isQuaternion;
            channels.append(
                QJsonObject{{"sampler", samplers.size()},
                            {"target", QJsonObject{{"node", node->second}, {"path", paths.at(track.property->key)}}}});
            samplers.append(samplerFor(file, hasAngles ? withQuaternions(track) : track, clip.speed));
        }
        const QJsonObject extras{{"autoplay", clip.autoplay},
                                 {"repeat", propertyAt(Owner::Animation, "repeat").choices[size_t(clip.repeat)].key},
                                 {"key", propertyAt(Owner::Animation, "key").choices[size_t(clip.trigger)].key}};
        if (!channels.isEmpty())
            file.add("animations", {{"name", clip.name},
                                    {"channels", channels},
                                    {"samplers", samplers},
                                    {"extras", QJsonObject{{"diorama", extras}}}});
    }
}

} // namespace diorama::gltf
