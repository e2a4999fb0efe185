#include "core/io/gltf/GltfAnimationReader.h"

#include "core/property/KnownProperties.h"
#include "core/property/Property.h"

#include <set>

namespace diorama::gltf {
namespace {

/// Properties of objects, each with the object's id.
using DrivenProperties = std::set<std::pair<const Property*, uint32_t>>;

Interpolation interpolationOfSampler(const json::Item& sampler) {
    const QString name = sampler["interpolation"].toString();
    if (name == "CUBICSPLINE")
        return Interpolation::Smooth;
    return name == "STEP" ? Interpolation::Step : Interpolation::Linear;
}

/// Fills a track from a sampler, leaving out the keyframes that a scene could not hold.
void readSampler(Data& data, const json::Item& sampler, Track& track) {
    constexpr double maxValue = 1e15;
    constexpr double minSecondsApart = 1e-8;
    track.interpolation = interpolationOfSampler(sampler);
    const std::vector<glm::vec4> times = data.vectors(indexIn(sampler["input"]));
    const std::vector<glm::vec4> outputs = data.vectors(indexIn(sampler["output"]));
    const auto outputAt = [&](size_t i) { return track.isQuaternion ? Vec4(outputs[i]) : Vec4(Vec3(outputs[i]), 0); };
    const auto isInRange = [&](const Vec4& value) { return glm::all(glm::lessThan(glm::abs(value), Vec4(maxValue))); };

    // A cubic sampler has three outputs for each time: the slope before, the value and the slope after.
    const bool isCubic = track.interpolation == Interpolation::Smooth;
    const size_t outputsEach = isCubic ? 3 : 1;
    const size_t count = std::min(times.size(), outputs.size() / outputsEach);
    for (size_t i = 0; i < count; ++i) {
        const size_t first = i * outputsEach;
        Keyframe keyframe{times[i].x, outputAt(isCubic ? first + 1 : first)};
        if (isCubic)
            keyframe.slopes = {outputAt(first), outputAt(first + 2)};
        const bool hasUsableTime = keyframe.time >= 0 && keyframe.time <= longestClip &&
                                   (track.keys.empty() || keyframe.time > track.keys.back().time + minSecondsApart);
        if (hasUsableTime && std::ranges::all_of(std::span(outputs).subspan(first, outputsEach), isInRange))
            track.keys.push_back(keyframe);
    }
}

/// Reads the channels of one animation into a clip's tracks, and returns the properties that they drive.
DrivenProperties readChannels(Data& data, ModelBuilder& builder, const std::map<int, NodeId>& nodes,
                              const json::Item& animation, Animation& clip) {
    static const std::map<QString, const Property*> propertyOfPath{{"translation", &properties::position()},
                                                                   {"rotation", &properties::rotation()},
                                                                   {"scale", &properties::scale()}};
    const json::Item::List samplers = animation["samplers"].elements();
    DrivenProperties driven;
    for (const json::Item& channel : animation["channels"].elements()) {
        const QString path = channel["target"]["path"].toString();
        const auto property = propertyOfPath.find(path);
        if (property == propertyOfPath.end()) {
            builder.warn(Text::tr("the animation of anything but a node's transform is left out"));
            continue;
        }
        const auto node = nodes.find(indexIn(channel["target"]["node"]));
        if (node == nodes.end())
            continue;

        const json::Item sampler = samplers.value(indexIn(channel["sampler"]));
        Track track{.property = property->second, .target = node->second.value, .isQuaternion = path == "rotation"};
        readSampler(data, sampler, track);
        if (double(track.keys.size()) != data.item("accessors", indexIn(sampler["input"]))["count"].toDouble())
            builder.warn(Text::tr("some keys of “%1” are out of order or not finite, and are left out").arg(clip.name));
        if (track.keys.empty() || driven.contains({track.property, track.target}))
            continue;
        driven.emplace(track.property, track.target);
        clip.tracks.push_back(std::move(track));
    }
    return driven;
}

/// Reads the settings of a clip that glTF has no place for, which Diorama's own exporter keeps in "extras".
void readExtras(Scene& scene, AnimationId id, const json::Item& extras) {
    scene.animations[id].autoplay = extras["autoplay"].toBool(scene.animations[id].autoplay);
    for (const Property* property : {&properties::clipRepeat(), &properties::clipTrigger()}) {
        const QString written = extras[property->key.toUtf8().constData()].toString();
        const auto found = std::ranges::find(property->choices, written, &Choice::key);
        if (found != property->choices.end())
            property->set(scene, id.value, double(found - property->choices.begin()));
    }
}

} // namespace

void importAnimations(Data& data, ModelBuilder& builder, const std::map<int, NodeId>& nodes) {
    DrivenProperties playing;
    for (const json::Item& animation : data.list("animations")) {
        Animation clip;
        clip.name = animation["name"].toString();
        if (clip.name.isEmpty())
            clip.name = QString("Clip %1").arg(builder.scene.animations.size() + 1);
        DrivenProperties driven = readChannels(data, builder, nodes, animation, clip);
        if (clip.tracks.empty())
            continue;
        clip.autoplay = std::ranges::none_of(driven, [&](const auto& property) { return playing.contains(property); });
        if (clip.autoplay)
            playing.merge(driven);
        const AnimationId id = builder.scene.animations.add(std::move(clip));
        readExtras(builder.scene, id, animation["extras"]["diorama"]);
    }
}

} // namespace diorama::gltf
