#pragma once

#include "core/document/Document.h"

#include <QElapsedTimer>
#include <QTimer>

namespace diorama {

/// The clip in hand, and the moment that the editor shows. The clips that play from the start move with it.
class Playhead : public QObject {
    Q_OBJECT

public:
    explicit Playhead(Document& document);

    /// None only if the scene has no clips.
    AnimationId clip() const { return m_clip; }
    void setClip(AnimationId clip);
    /// Among the keys of the clip in hand.
    double time() const { return m_time; }
    /// Since the scene began. Nothing while the scene is at rest.
    std::optional<double> seconds() const { return m_seconds; }
    bool isPlaying() const { return m_timer.isActive(); }
    /// The time of the nearest frame.
    double snapped(double time) const;

    void seek(double time);
    void play();
    void pause();
    /// Shows the scene's own pose again.
    void stop();

Q_SIGNALS:
    void changed();
    void playingChanged();

private:
    void follow(const ChangeSet& changes);
    void advance();
    void show();

    Document& m_document;
    AnimationId m_clip;
    double m_time = 0, m_playedFrom = 0;
    std::optional<double> m_seconds;
    QTimer m_timer;
    QElapsedTimer m_clock;
};

} // namespace diorama
