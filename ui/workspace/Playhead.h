#pragma once

#include "core/document/Document.h"

#include <QElapsedTimer>
#include <QTimer>

namespace diorama {

/// The animation clip that is being edited (the "current clip"), and the moment of it that the editor shows. The clips
/// that are set to play from the start are shown at the same moment.
class Playhead : public QObject {
    Q_OBJECT

public:
    explicit Playhead(Document& document);

    /// The current clip. It is no id only if the scene has no clips.
    AnimationId clip() const { return m_clip; }
    void setClip(AnimationId clip);
    /// The position within the current clip, in the seconds that its keyframes are timed in.
    double time() const { return m_time; }
    /// The seconds of play since the scene began, which differ from time() if the clip repeats or has another speed. It
    /// is empty while the scene shows its rest pose.
    std::optional<double> seconds() const { return m_seconds; }
    bool isPlaying() const { return m_timer.isActive(); }
    /// Rounds a time to the nearest frame, at the scene's frame rate.
    double snapped(double time) const;

    /// Shows the scene at that time() of the current clip.
    void seek(double time);
    void play();
    void pause();
    /// Stops playing, and shows the scene's rest pose again.
    void stop();

Q_SIGNALS:
    /// The current clip or the time may have changed.
    void changed();
    void playingChanged();

private:
    void follow(const ChangeSet& changes);
    void switchToEditedClip(const std::vector<AnimationId>& edited);
    void advance();
    /// Tells the document which clips to show, and at what times.
    void show();

    Document& m_document;
    AnimationId m_clip;
    double m_time = 0;
    double m_playedFrom = 0; ///< What seconds() was when m_clock was started.
    std::optional<double> m_seconds;
    QTimer m_timer;
    QElapsedTimer m_clock;
};

} // namespace diorama
