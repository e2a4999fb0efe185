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
    if (m_seconds)
        switchToEditedClip(changes.animations);
    // show() makes the document announce changes of its own. It is put off, so that every listener hears of the present
    // changes first.
    QTimer::singleShot(0, this, &Playhead::show);
    Q_EMIT changed();
}

// An edit may have set a keyframe in a clip that plays alongside the current one. That clip then becomes the current
// one, so that the user sees the new keyframe in the timeline.
void Playhead::switchToEditedClip(const std::vector<AnimationId>& edited) {
    const auto wasEdited = [&](AnimationId clip) { return std::ranges::find(edited, clip) != edited.end(); };
    if (wasEdited(m_clip))
        return;
    for (const Cue& cue : m_document.animator().cues()) {
        if (wasEdited(cue.clip) && m_document.scene().animations.contains(cue.clip)) {
            m_clip = cue.clip;
            m_time = cue.time;
            return;
        }
    }
}

void Playhead::setClip(AnimationId clip) {
    m_clip = clip;
    const bool isPaused = m_seconds && !isPlaying();
    if (isPaused)
        seek(m_time);
    else
        show();
}

double Playhead::snapped(double time) const {
    const double rate = m_document.scene().world.output.frameRate;
    return std::round(time * rate) / rate + 0.0; // Adding zero turns -0 into 0.
}

void Playhead::seek(double time) {
    const Animation* clip = m_document.scene().animations.find(m_clip);
    m_time = std::clamp(time, 0.0, longestClip);
    m_playedFrom = m_time / (clip ? clip->speed : 1);
    m_seconds = m_playedFrom;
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

// It stops on a whole frame, so that a keyframe that is set now lies on one.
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
