#include "core/animation/Playback.h"

#include "core/animation/Curves.h"
#include "core/property/KnownProperties.h"

namespace diorama {

Playback::Playback(const Scene& scene) : m_scene(scene) {
    for (const AnimationId id : scene.animations.ids())
        if (scene.animations[id].autoplay)
            m_runs.push_back({id});
}

void Playback::trigger(Trigger key, double now) {
    for (const AnimationId id : m_scene.animations.ids()) {
        const Animation& clip = m_scene.animations[id];
        if (key == Trigger::None || clip.trigger != key)
            continue;
        Run run{id, now};
        if (const auto running = std::ranges::find(m_runs, id, &Run::clip); running != m_runs.end()) {
            if (clip.repeat == Repeat::Once) {
                // The time that it has waited at either end does not count.
                run.played = clipTimeAfter(m_scene, clip, running->playedAt(now)) / clip.speed;
                run.direction = -running->direction;
            } else {
                const bool wasPaused = running->direction == 0;
                run.played = running->playedAt(now);
                run.direction = wasPaused ? 1 : 0;
            }
            m_runs.erase(running);
        }
        m_runs.push_back(run);
    }
}

std::vector<Cue> Playback::cuesAt(double now) const {
    std::vector<Cue> cues;
    cues.reserve(m_runs.size());
    for (const Run& run : m_runs)
        cues.push_back({run.clip, clipTimeAfter(m_scene, m_scene.animations[run.clip], run.playedAt(now))});
    return cues;
}

Trigger triggerFor(const QString& text) {
    const std::vector<Choice>& keys = properties::clipTrigger().choices;
    const auto found = std::ranges::find(keys, text == " " ? QString("space") : text.toUpper(), &Choice::key);
    return found == keys.end() ? Trigger::None : Trigger(found - keys.begin());
}

} // namespace diorama
