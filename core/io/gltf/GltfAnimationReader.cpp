#include "core/io/gltf/GltfAnimationReader.h"

#include "core/property/Property.h"

#include <set>

namespace diorama::gltf {
namespace {

Track trackOf(Data& data, const QJsonValue& sampler, Track track) {
    const QString kind = sampler["interpolation"].toString();
    const bool isCubic = kind == "CUBICSPLINE";
    track.interpolation =
        isCubic ? Interpolation::Smooth : (kind == "STEP" ? Interpolation::Step : Interpolation::Linear);
    const std::vector<glm::vec4> times = data.vectors(sampler["input"]), values = data.vectors(sampler["output"]);
    const size_t stride = isCubic ? 3 : 1;
    for (size_t i = 0; i < times.size() && (i + 1) * stride <= values.size(); ++i) {
        bool isUsable = times[i].x >= 0 && times[i].x <= longestClip;
        const auto at = [&](size_t offset) {
            const Vec4 value = values[i * stride + offset];
            isUsable &= glm::all(glm::lessThan(glm::abs(value), Vec4(1e15)));
            return track.isQuaternion ? value : Vec4(Vec3(value), 0);
        };
        const Keyframe key{times[i].x, at(stride / 2), isCubic ? std::optional(std::pair(at(0), at(2))) : std::nullopt};
        if (isUsable && (track.keys.empty() || key.time > track.keys.back().time + 1e-8))
            track.keys.push_back(key);
    }
    return track;
}

/// What glTF has no place for, and our own exporter notes down.
void readExtras(Scene& scene, AnimationId id, const QJsonValue& extras) {
    scene.animations[id].autoplay = extras["autoplay"].toBool(scene.animations[id].autoplay);
    for (const char* key : {"repeat", "key"}) {
        const Property& property = propertyAt(Owner::Animation, key);
        if (const auto found = std::ranges::find(property.choices, extras[key].toString(), &Choice::key);
            found != property.choices.end())
            property.set(scene, id.value, double(found - property.choices.begin()));
    }
}

} // namespace

void importAnimations(Data& data, ModelBuilder& builder, const std::map<int, NodeId>& nodes) {
    const std::map<QString, const char*> keys{
        {"translation", "position"}, {"rotation", "rotation"}, {"scale", "scale"}};
    std::set<std::pair<const Property*, uint32_t>> playing;
    for (const QJsonValue animation : data.json()["animations"].toArray()) {
        Animation clip;
        clip.name = animation["name"].toString();
        clip.name = clip.name.isEmpty() ? QString("Clip %1").arg(builder.scene.animations.size() + 1) : clip.name;
        std::set<std::pair<const Property*, uint32_t>> driven;
        for (const QJsonValue channel : animation["channels"].toArray()) {
            const auto key = keys.find(channel["target"]["path"].toString());
            const auto node = nodes.find(channel["target"]["node"].toInt(-1));
            if (key == keys.end())
                builder.warn(Text::tr("the animation of anything but a node's transform is left out"));
            if (key == keys.end() || node == nodes.end())
                continue;
            const QJsonValue sampler = animation["samplers"][channel["sampler"].toInt(-1)];
            const Track track = trackOf(data, sampler,
                                        {.property = &propertyAt(Owner::Node, key->second),
                                         .target = node->second.value,
                                         .isQuaternion = key->first == "rotation"});
            if (qint64(track.keys.size()) != data.item("accessors", sampler["input"]).value("count").toInteger())
                builder.warn(
                    Text::tr("some keys of “%1” are out of order or not finite, and are left out").arg(clip.name));
            if (track.keys.empty() || !driven.emplace(track.property, track.target).second)
                continue;
            clip.autoplay &= !playing.contains({track.property, track.target});
            clip.tracks.push_back(track);
        }
        if (clip.autoplay)
            playing.merge(driven);
        if (!clip.tracks.empty())
            readExtras(builder.scene, builder.scene.animations.add(std::move(clip)), animation["extras"]["diorama"]);
    }
}

} // namespace diorama::gltf
