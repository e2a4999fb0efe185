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
        layOverIfPossible(scene, changes);
        throw;
    }
    layOverIfPossible(scene, changes);
}

void Animator::layOverIfPossible(Scene& scene, ChangeSet& changes) {
    try {
        if (!m_cues.empty() || !m_laid.empty())
            layOver(scene, changes);
    } catch (const std::bad_alloc&) {
        restore(scene);
        m_laid.clear();
    }
}

void Animator::restore(Scene& scene) const {
    for (const auto& [place, laid] : m_laid) {
        place.first->set(scene, place.second, laid.own);
        if (laid.own != laid.shown)
            rebuild(scene, place.first->owner, place.second);
    }
}

void Animator::layOver(Scene& scene, ChangeSet& changes) {
    auto before = std::exchange(m_laid, {});
    for (const Cue& cue : m_cues) {
        if (!scene.animations.contains(cue.clip))
            continue;
        for (const Track& track : scene.animations[cue.clip].tracks) {
            if (!isLive(scene, track))
                continue;
            const Value own = track.property->get(scene, track.target);
            m_laid[{track.property, track.target}] = {own,
                                                      valueOf(track, sample(track, cue.time), own),
                                                      {cue, size_t(&track - scene.animations[cue.clip].tracks.data())}};
        }
    }
    for (const auto& [place, laid] : m_laid) {
        const auto& [property, id] = place;
        property->set(scene, id, laid.shown);
        if (laid.own != laid.shown)
            rebuild(scene, property->owner, id);
        // A shape or pattern has been built anew, even if it looks the same.
        const auto previous = before.extract(place);
        if (!previous || previous.mapped().shown != laid.shown || property->owner == Owner::Shape ||
            property->owner == Owner::Pattern)
            property->noteChange(changes, id);
    }
    for (const auto& [place, laid] : before)
        place.first->noteChange(changes, place.second);
}

const Animator::Driver* Animator::driverOf(const Property& property, uint32_t id) const {
    const auto found = m_laid.find({&property, id});
    return found == m_laid.end() ? nullptr : &found->second.driver;
}

} // namespace diorama
