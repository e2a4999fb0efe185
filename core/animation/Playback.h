#pragma once

#include "core/animation/Animator.h"

namespace diorama {

/// Which clips of a playing scene are running, and how far each has come. Times are seconds since it began.
class Playback {
public:
    /// The scene must outlive this.
    explicit Playback(const Scene& scene);

    /// Starts or pauses the clips on that key. One that plays once turns round instead of pausing.
    void trigger(Trigger key, double now);
    /// The clip that was triggered last comes last, and so wins.
    std::vector<Cue> cuesAt(double now) const;

private:
    struct Run {
        AnimationId clip;
        double since = 0;
        double played = 0; ///< Seconds of play, at `since`.
        int direction = 1;

        double playedAt(double now) const { return played + (now - since) * direction; }
    };

    const Scene& m_scene;
    std::vector<Run> m_runs;
};

/// The trigger that a key's text, such as "1", "b" or " ", stands for. None if there is no such.
Trigger triggerFor(const QString& text);

} // namespace diorama
