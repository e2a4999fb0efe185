#include "ui/workspace/Playhead.h"

#include "core/animation/Curves.h"

namespace diorama {

Playhead::Playhead(Document& document) : m_document(document) {
    m_timer.setInterval(15);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &Playhead::advance);
    connect(&document, &Document::changed, this, &Playhead::follow);
}

void Playhead::follow(const ChangeSet& changes) {
    if (!changes.everything && changes.animations.empty())
        return;
    const Table<Animation>& clips = m_document.scene().animations;
    if (changes.everything || !clips.contains(m_clip))
        m_clip = clips.size() > 0 ? clips.ids().front() : AnimationId();
    if (changes.everything || !m_clip) {
        m_timer.stop();
        m_seconds.reset();
        m_time = 0;
        Q_EMIT playingChanged();
    }
    // An edit may have keyed a clip that plays beside the one in hand. It should not go unseen.
    for (const Cue& cue : m_document.animator().cues())
        if (m_seconds && std::ranges::count(changes.animations, m_clip) == 0 &&
            std::ranges::count(changes.animations, cue.clip) > 0 && clips.contains(cue.clip))
            std::tie(m_clip, m_time) = std::pair(cue.clip, cue.time);
    // Cueing announces changes of its own, which must not overtake these.
    QTimer::singleShot(0, this, &Playhead::show);
    Q_EMIT changed();
}

void Playhead::setClip(AnimationId clip) {
    m_clip = clip;
    m_seconds && !isPlaying() ? seek(m_time) : show();
}

double Playhead::snapped(double time) const {
    const double rate = m_document.scene().world.output.frameRate;
    return std::round(time * rate) / rate + 0.0;
}

void Playhead::seek(double time) {
    const Animation* clip = m_document.scene().animations.find(m_clip);
    m_time = std::clamp(time, 0.0, longestClip);
    m_seconds = m_playedFrom = m_time / (clip ? clip->speed : 1);
    m_clock.start();
    show();
}

void Playhead::play() {
    const Animation* clip = m_document.scene().animations.find(m_clip);
    if (!clip)
        return;
    const bool isOver = clip->repeat == Repeat::Once && m_time >= durationOf(m_document.scene(), *clip);
    m_playedFrom = isOver ? 0 : m_seconds.value_or(0);
    m_clock.start();
    m_timer.start();
    advance();
    Q_EMIT playingChanged();
}

// It rests on a frame, so that a key set now lies on one.
void Playhead::pause() {
    if (!isPlaying())
        return;
    m_timer.stop();
    m_time = snapped(m_time);
    show();
    Q_EMIT playingChanged();
}

void Playhead::stop() {
    m_timer.stop();
    m_time = 0;
    m_seconds.reset();
    show();
    Q_EMIT playingChanged();
}

void Playhead::advance() {
    const Scene& scene = m_document.scene();
    const double seconds = m_playedFrom + double(m_clock.nsecsElapsed()) / 1e9;
    m_seconds = seconds;
    m_time = clipTimeAfter(scene, scene.animations[m_clip], seconds);
    show();
}

void Playhead::show() {
    std::vector<Cue> cues;
    if (m_seconds && m_clip) {
        cues = cuesAt(m_document.scene(), *m_seconds);
        std::erase_if(cues, [this](const Cue& cue) { return cue.clip == m_clip; });
        cues.push_back({m_clip, m_time});
    }
    m_document.cue(std::move(cues));
    Q_EMIT changed();
}

} // namespace diorama
