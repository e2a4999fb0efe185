#pragma once

#include "core/animation/Playback.h"
#include "core/document/Document.h"
#include "core/scene/View.h"
#include "ui/keyboard/FlyKeys.h"
#include "ui/play/Gamepad.h"
#include "ui/viewport/RenderWidget.h"

#include <QElapsedTimer>
#include <QTimer>

class QLabel;

namespace diorama {

/// The window of play mode, which shows only the scene, with its animations running. It has its own copy of the scene,
/// so nothing that happens here is kept.
class Player : public RenderWidget {
    Q_OBJECT

public:
    /// It looks through the scene's camera until the user flies off. With no camera, it starts from `start`.
    Player(Scene scene, const View& start, QWidget* parent = nullptr);

    const Document& document() const { return m_document; }
    View view() const;
    /// As Frame::runsUserShaders. A driver reset turns them off, and F9 on again.
    void setRunsUserShaders(bool runs);

protected:
    Frame frame() override;
    void drawingFailed(const QString& message) override { say(message); }
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    /// The seconds since play began.
    double now() const { return double(m_clock.nsecsElapsed()) / 1e9; }
    /// Reads the gamepad, flies, and brings the animations up to now().
    void advance();
    void pressGamepadButton(Gamepad::Button button);
    /// Starts or pauses the clips that a key of the keyboard is the trigger of.
    void triggerClips(const QKeyEvent& event);
    double startingSpeed() const;
    /// `step` is right, up and backward; `degrees` are to the right and down.
    void fly(const Vec3& step, const Vec2& degrees);
    /// Shows a caption in the corner for a few seconds.
    void say(const QString& text);
    QString helpText() const;

    Document m_document;
    Playback m_playback{m_document.scene()};
    Box m_content; ///< The bounds of the scene at rest.
    NodeId m_camera;
    View m_start;
    std::optional<View> m_flown; ///< Set once the user has flown away from the camera.
    double m_speed;              ///< In metres a second.
    double m_lastTick = 0;       ///< What now() was at the last advance().
    bool m_runsUserShaders = true;
    FlyKeys m_keys;
    Gamepad m_gamepad;
    Gamepad::Settings m_gamepadSettings = Gamepad::Settings::saved();
    QPointF m_cursor;
    QElapsedTimer m_clock;
    QTimer m_timer;
    QTimer m_captionTimer;
    QLabel* m_caption;
};

} // namespace diorama
