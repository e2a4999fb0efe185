#include "core/edit/AnimationEdits.h"

#include "core/Text.h"
#include "core/animation/Curves.h"
#include "core/document/Naming.h"
#include "core/edit/TransformEdits.h"
#include "core/property/KnownProperties.h"

namespace diorama {
namespace {

/// alterTracks() for one clip.
void alterClip(Transaction& edit, AnimationId id, const std::function<void(std::vector<Track>&)>& alter) {
    if (!edit.scene().animations.contains(id))
        return;
    Animation clip = edit.scene().animations[id];
    alter(clip.tracks);
    std::erase_if(clip.tracks, [](const Track& track) { return track.keys.empty(); });
    if (clip.tracks != edit.scene().animations[id].tracks)
        edit.apply(swapAsset(id, std::move(clip)));
}

bool isAmong(const KeyRefs& chosen, const Track& track, const Keyframe& keyframe) {
    return chosen.contains({track.property, track.target, keyframe.time});
}

/// A track that circles the Y axis once, in cubic arcs, from `position` and back.

Track orbitOf(NodeId id, const Vec3& position) {
    constexpr int steps = 12;
    constexpr double seconds = 8;
    // A node that stands on the axis circles a point 1 m away instead.
    const Vec3 center = position.x == 0 && position.z == 0 ? position - Vec3(1, 0, 0) : Vec3(0, position.y, 0);
    // Tangents of this length, for each metre of radius, put the middle of each cubic arc on the circle too.
    const double rate = 4 * std::tan(pi / 2 / steps) * steps / seconds;
    Track track{&properties::position(), id.value};
    for (int step = 0; step <= steps; ++step) {
        const Vec3 arm = rotationAbout({0, 1, 0}, 360.0 * step / steps) * (position - center);
        const Vec4 slope(withoutNoise(glm::cross(Vec3(0, rate, 0), arm)), 0);
        track.keys.push_back({seconds * step / steps, {withoutNoise(center + arm), 0}, std::pair(slope, slope)});
    }
    return track;
}

Track trackFor(const Transaction& edit, NodeId id, Motion motion) {
    const Transform& rest = edit.scene().nodes[id].transform;
    // A track with these values at even intervals.
    const auto through = [&](const Property& property, Interpolation interpolation, double seconds,
                             const std::vector<Vec3>& values) {
        Track track{&property, id.value, interpolation};
        for (size_t i = 0; i < values.size(); ++i)
            track.keys.push_back({seconds * double(i) / double(values.size() - 1), {withoutNoise(values[i]), 0}});
        return track;
    };
    if (motion == Motion::Spin)
        return through(properties::rotation(), Interpolation::Linear, 4,
                       {rest.rotation, rest.rotation + Vec3(0, 360, 0)});
    if (motion == Motion::Pulse)
        return through(properties::scale(), Interpolation::Smooth, 1.5, {rest.scale, rest.scale * 1.25, rest.scale});
    if (motion == Motion::Orbit)
        return orbitOf(id, rest.position);
    const double size = largest(dimensionsOf(edit.scene(), edit.poses(), id));
    const Vec3 rise =
        transformVector(worldToChildren(edit, edit.scene().nodes[id].parent), {0, size > 0 ? size / 3 : 0.3, 0});
    return through(properties::position(), Interpolation::Smooth, 2,
                   {rest.position, rest.position + rise, rest.position});
}

} // namespace

AnimationId addClip(Transaction& edit, Animation clip) {
    clip.name = UniqueNames(edit.scene().animations).take(clip.name);
    return edit.add(std::move(clip));
}

AnimationId addEmptyClip(Transaction& edit) {
    Animation clip;
    clip.name = Text::tr("Clip");
    return addClip(edit, std::move(clip));
}

void addKeys(Transaction& edit, AnimationId clip, const Property& property, std::span<const uint32_t> ids,
             double time) {
    alterClip(edit, clip, [&](std::vector<Track>& tracks) {
        std::unordered_map<uint32_t, size_t> trackOf;
        for (size_t i = 0; i < tracks.size(); ++i)
            if (tracks[i].property == &property)
                trackOf[tracks[i].target] = i;
        for (const uint32_t id : ids) {
            if (!property.appliesTo(edit.scene(), id))
                continue;
            if (trackOf.try_emplace(id, tracks.size()).second)
                tracks.push_back({&property, id});
            Track& track = tracks[trackOf[id]];
            setKeyframe(track, time, property.get(edit.scene(), id), rotationOrderOf(edit.scene(), track));
        }
    });
}

void deleteKeys(Transaction& edit, AnimationId clip, const KeyRefs& keys) {
    alterClip(edit, clip, [&](std::vector<Track>& tracks) {
        for (Track& track : tracks)
            std::erase_if(track.keys, [&](const Keyframe& keyframe) { return isAmong(keys, track, keyframe); });
    });
}

KeyRefs shiftKeys(Transaction& edit, AnimationId clip, const KeyRefs& keys, double seconds, bool copies) {
    for (const KeyRef& keyframe : keys)
        seconds = std::clamp(seconds, -keyframe.time, longestClip - keyframe.time);
    KeyRefs shifted;
    alterClip(edit, clip, [&](std::vector<Track>& tracks) {
        for (Track& track : tracks) {
            std::vector<Keyframe> moving = track.keys;
            std::erase_if(moving, [&](const Keyframe& keyframe) { return !isAmong(keys, track, keyframe); });
            std::erase_if(track.keys,
                          [&](const Keyframe& keyframe) { return !copies && isAmong(keys, track, keyframe); });
            for (Keyframe& keyframe : moving) {
                if (seconds != 0)
                    keyframe.time = std::max(withoutNoise(keyframe.time + seconds), 0.0);
                insertKeyframe(track, keyframe);
                shifted.insert({track.property, track.target, keyframe.time});
            }
        }
    });
    return shifted;
}

void setInterpolation(Transaction& edit, AnimationId clip, const KeyRefs& keys, Interpolation interpolation) {
    alterClip(edit, clip, [&](std::vector<Track>& tracks) {
        for (Track& track : tracks)
            if (std::ranges::any_of(track.keys,
                                    [&](const Keyframe& keyframe) { return isAmong(keys, track, keyframe); }))
                track.interpolation = interpolation;
    });
}

AnimationId addMotion(Transaction& edit, std::span<const NodeId> ids, Motion motion, const QString& name) {
    Animation clip;
    clip.name = name;
    for (const NodeId id : edit.scene().topmost(ids))
        clip.tracks.push_back(trackFor(edit, id, motion));
    return addClip(edit, std::move(clip));
}

void alterTracks(Transaction& edit, const std::function<void(std::vector<Track>&)>& alter) {
    for (const AnimationId id : edit.scene().animations.ids())
        alterClip(edit, id, alter);
}

void shareTracks(Transaction& edit, Owner table, uint32_t original, uint32_t copy) {
    alterTracks(edit, [&](std::vector<Track>& tracks) {
        const size_t count = tracks.size();
        for (size_t i = 0; i < count; ++i) {
            if (tableOf(tracks[i].property->owner) != table || tracks[i].target != original)
                continue;
            Track shared = tracks[i];
            shared.target = copy;
            tracks.push_back(std::move(shared));
        }
    });
}

void carryNodes(Transaction& edit, std::span<const std::pair<NodeId, Mat4>> poses) {
    const Scene& scene = edit.scene();
    const Property& position = properties::position();
    std::set<uint32_t> animated;
    for (const AnimationId id : scene.animations.ids())
        for (const Track& track : scene.animations[id].tracks)
            if (track.property->owner == Owner::Node)
                animated.insert(track.target);

    std::vector<std::pair<NodeId, Mat4>> plain;
    std::map<uint32_t, Vec3> shifts;
    for (const auto& [id, world] : poses) {
        const Node& node = scene.nodes[id];
        if (!animated.contains(id.value)) {
            plain.emplace_back(id, world);
            continue;
        }
        const Transform change = Transform::fromMatrix(
            worldToChildren(edit, node.parent) * world * safeInverse(node.transform.matrix()), {});
        const bool isPlainShift = change == Transform{.position = change.position};
        if (isPlainShift) {
            plain.emplace_back(id, world);
            shifts[id.value] = change.position;
            continue;
        }
        const Place place{{}, node.parent, node.row};
        Node base;
        base.name = Text::tr("%1 Base").arg(node.name);
        base.transform = change;
        const NodeId group = edit.add(std::move(base), place.parent);
        edit.apply(moveNodes({{group, place.parent, place.row}, {id, group, 0}}));
    }
    setWorldMatrices(edit, plain);
    if (shifts.empty())
        return;
    alterTracks(edit, [&](std::vector<Track>& tracks) {
        for (Track& track : tracks)
            if (track.property == &position && shifts.contains(track.target))
                for (Keyframe& keyframe : track.keys)
                    keyframe.value = {withoutNoise(Vec3(keyframe.value) + shifts[track.target]), 0};
    });
}

std::vector<Track> copyKeys(const Animation& clip, const KeyRefs& keys) {
    std::vector<Track> copies;
    for (Track track : clip.tracks) {
        std::erase_if(track.keys, [&](const Keyframe& keyframe) { return !isAmong(keys, track, keyframe); });
        if (!track.keys.empty())
            copies.push_back(std::move(track));
    }
    return copies;
}

KeyRefs pasteKeys(Transaction& edit, AnimationId clip, const std::vector<Track>& copies, double time) {
    double earliest = infinity;
    for (const Track& copy : copies)
        earliest = std::min(earliest, copy.keys.front().time);
    KeyRefs pasted;
    alterClip(edit, clip, [&](std::vector<Track>& tracks) {
        std::map<std::pair<const Property*, uint32_t>, size_t> trackOf;
        for (size_t i = 0; i < tracks.size(); ++i)
            trackOf[{tracks[i].property, tracks[i].target}] = i;
        for (const Track& copy : copies) {
            const auto [entry, isNew] = trackOf.try_emplace({copy.property, copy.target}, tracks.size());
            if (isNew) {
                tracks.push_back(copy);
                tracks.back().keys.clear();
            }
            Track& track = tracks[entry->second];
            const RotationOrder order = rotationOrderOf(edit.scene(), track);
            for (Keyframe keyframe : copy.keys) {
                keyframe.time = std::min(withoutNoise(keyframe.time - earliest + time), longestClip);
                // Between a track of angles and one of quaternions, the value must be converted.
                if (track.isQuaternion == copy.isQuaternion)
                    insertKeyframe(track, keyframe);
                else
                    setKeyframe(track, keyframe.time, valueOf(copy, keyframe.value, Vec3(0), order), order);
                pasted.insert({track.property, track.target, keyframeAt(track, keyframe.time)->time});
            }
        }
    });
    return pasted;
}

} // namespace diorama
