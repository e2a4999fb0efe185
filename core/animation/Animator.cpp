#include "core/animation/Animator.h"

#include "core/animation/Curves.h"

namespace diorama {

std::vector<Cue> cuesAt(const Scene& scene, double seconds) {
    std::vector<Cue> cues;
    for (const AnimationId id : scene.animations.ids())
        if (scene.animations[id].autoplay)
            cues.push_back({id, clipTimeAfter(scene, scene.animations[id], seconds)});
    return cues;
}

void Animator::show(Scene& scene, std::vector<Cue> cues, ChangeSet& changes) {
    edit(scene, changes, [&] { m_cues = std::move(cues); });
}

void Animator::edit(Scene& scene, ChangeSet& changes, const std::function<void()>& change) {
    restore(scene);
    try {
        change();
    } catch (...) {
        applyCuesIfPossible(scene, changes);
        throw;
    }
    applyCuesIfPossible(scene, changes);
}

void Animator::applyCuesIfPossible(Scene& scene, ChangeSet& changes) {
    try {
        if (!m_cues.empty() || !m_values.empty())
            applyCues(scene, changes);
    } catch (const std::bad_alloc&) {
        restore(scene);
        m_values.clear();
    }
}

void Animator::restore(Scene& scene) const {
    for (const auto& [target, value] : m_values) {
        target.property->set(scene, target.id, value.atRest);
        if (value.atRest != value.shown)
            rebuild(scene, target.property->owner, target.id);
    }
}

void Animator::sampleCues(const Scene& scene) {
    for (const Cue& cue : m_cues) {
        if (!scene.animations.contains(cue.clip))
            continue;
        const std::vector<Track>& tracks = scene.animations[cue.clip].tracks;
        for (size_t index = 0; index < tracks.size(); ++index) {
            const Track& track = tracks[index];
            if (!isLive(scene, track))
                continue;
            const Value atRest = track.property->get(scene, track.target);
            const Value shown = valueOf(track, sample(track, cue.time), atRest, rotationOrderOf(scene, track));
            m_values[{track.property, track.target}] = {atRest, shown, {cue, index}};
        }
    }
}

void Animator::applyCues(Scene& scene, ChangeSet& changes) {
    AnimatedValues earlier = std::move(m_values);
    m_values.clear();
    sampleCues(scene);

    for (const auto& [target, value] : m_values) {
        const Property& property = *target.property;
        property.set(scene, target.id, value.shown);
        if (value.atRest != value.shown)
            rebuild(scene, property.owner, target.id);
        const auto previous = earlier.extract(target);
        // A shape or pattern has been built anew, even if it looks the same.
        const bool isRebuilt = property.owner == Owner::Shape || property.owner == Owner::Pattern;
        if (!previous || previous.mapped().shown != value.shown || isRebuilt)
            property.noteChange(changes, target.id);
    }
    // What is left was animated before, and is now back at rest.
    for (const auto& [target, value] : earlier)
        target.property->noteChange(changes, target.id);
}

const Animator::Driver* Animator::driverOf(const Property& property, uint32_t id) const {
    const auto found = m_values.find({&property, id});
    return found == m_values.end() ? nullptr : &found->second.driver;
}

} // namespace diorama
