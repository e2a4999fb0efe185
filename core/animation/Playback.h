#pragma once

#include "core/animation/Animator.h"

namespace diorama {

/// Which clips of a playing scene are running, and how far each has come. Times are seconds since it began.
class Playback {
public:
    /// The scene must outlive this.
    explicit Playback(const Scene& scene);

    /// Starts, pauses or resumes the clips that a keyboard key triggers. A clip that plays once reverses instead of
    /// pausing.
    void trigger(Trigger key, double now);
    /// The cues for Animator::show(). The clip that was triggered last comes last, and so overrides the others.
    std::vector<Cue> cuesAt(double now) const;

private:
    /// A clip that has been started.
    struct Run {
        AnimationId clip;
        double since = 0;  ///< When it was last started, paused or reversed.
        double played = 0; ///< Seconds of play, at `since`.
        int direction = 1; ///< 1 while it plays, 0 while it is paused, and -1 while it plays backward.

        double playedAt(double now) const { return played + (now - since) * direction; }
    };

    const Scene& m_scene;
    std::vector<Run> m_runs;
};

/// The trigger for a keyboard key's text, such as "1", "b" or " ". It is Trigger::None if that key can trigger no clip.
Trigger triggerFor(const QString& text);

} // namespace diorama
