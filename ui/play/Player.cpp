#include "ui/play/Player.h"

#include "core/Error.h"
#include "core/property/KnownProperties.h"
#include "ui/keyboard/KeyPlaces.h"
#include "ui/widgets/PlainText.h"

#include <QBoxLayout>

namespace diorama {

Player::Player(Scene scene, const View& start, QWidget* parent)
    : RenderWidget(parent, Qt::Window), m_document(std::move(scene)),
      m_content(framingBounds(m_document.scene(), m_document.poses(), m_document.scene().children({}))),
      m_camera(defaultCamera(m_document.scene())), m_start(start), m_caption(hintLabel()) {
    m_speed = startingSpeed();
    setAccessibleName(tr("Play mode"));
    setFocusPolicy(Qt::StrongFocus);
    m_caption->setWordWrap(false);
    m_caption->setForegroundRole(QPalette::WindowText);
    m_caption->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_caption->setStyleSheet("color: #dfe3ea; background: rgba(20, 22, 26, 185); border-radius: 4px; padding: 8px");
    auto* layout = new QVBoxLayout(this);
    layout->setSizeConstraint(QLayout::SetNoConstraint);
    layout->addWidget(m_caption, 0, Qt::AlignLeft | Qt::AlignBottom);
    m_captionTimer.setSingleShot(true);
    connect(&m_captionTimer, &QTimer::timeout, m_caption, &QWidget::hide);
    say(helpText());

    connect(&m_document, &Document::changed, this, &Player::sceneChanged);
    connect(this, &RenderWidget::driverWasReset, this, [this] { setRunsUserShaders(false); });
    connect(&m_timer, &QTimer::timeout, this, &Player::advance);
    m_timer.setTimerType(Qt::PreciseTimer);
    m_timer.start(15);
    m_clock.start();
    advance();
}

// It takes about three seconds to reach the middle of the scene, unless the eye starts close to that.
double Player::startingSpeed() const {
    if (m_content.isEmpty())
        return 2;
    return std::max({glm::distance(view().eye, m_content.center()) / 3, m_content.radius() / 20, 1e-4});
}

void Player::setRunsUserShaders(bool runs) {
    m_runsUserShaders = runs;
    if (!runs && m_document.scene().hasUserShaders())
        say(tr("The scene's own shaders are off, since one with an endless loop can hang the graphics driver. F9 runs "
               "them."));
    update();
}

QString Player::helpText() const {
    constexpr qsizetype maxListed = 12;
    QStringList lines;
    const Table<Animation>& clips = m_document.scene().animations;
    const std::vector<Choice>& triggers = properties::clipTrigger().choices;
    for (const AnimationId id : clips.ids()) {
        const Animation& clip = clips[id];
        if (clip.trigger != Trigger::None && lines.size() < maxListed)
            lines.append(triggers[size_t(clip.trigger)].label + ": " + clip.name.simplified().left(60));
    }
    lines.append(
        tr("Drag: look    W A S D Q E: fly    Wheel: speed    Home: back to the camera    F1: help    Esc: leave"));
    return lines.join('\n');
}

void Player::say(const QString& text) {
    m_caption->setText(text);
    m_caption->show();
    m_captionTimer.start(10'000);
}

View Player::view() const {
    View seen = m_start;
    if (m_flown)
        seen = *m_flown;
    else if (m_camera)
        seen = viewThrough(m_document.scene(), m_document.poses(), m_camera, size());
    seen.size = size();
    return seen;
}

void Player::advance() {
    constexpr double maxSeconds = 0.5; // So that a stall does not throw the eye far away.
    const double seconds = std::min(now() - m_lastTick, maxSeconds);
    m_lastTick = now();
    const Gamepad::State pad = m_gamepad.poll(m_gamepadSettings);
    for (const Gamepad::Button button : pad.pressed)
        pressGamepadButton(button);
    constexpr double degreesPerSecond = 120;
    fly((m_keys.velocity() + pad.move) * m_speed * seconds, pad.look * degreesPerSecond * seconds);
    m_document.cue(m_playback.cuesAt(m_lastTick));
}

// The four face buttons stand for the keys 1 to 4.
void Player::pressGamepadButton(Gamepad::Button button) {
    switch (button) {
    case Gamepad::Button::A: m_playback.trigger(triggerFor("1"), m_lastTick); break;
    case Gamepad::Button::B: m_playback.trigger(triggerFor("2"), m_lastTick); break;
    case Gamepad::Button::X: m_playback.trigger(triggerFor("3"), m_lastTick); break;
    case Gamepad::Button::Y: m_playback.trigger(triggerFor("4"), m_lastTick); break;
    case Gamepad::Button::Back: close(); break;
    }
}

void Player::fly(const Vec3& step, const Vec2& degrees) {
    if (step == Vec3(0) && degrees == Vec2(0))
        return;
    View flown = view();
    const Vec3 right = flown.orientation[0];
    const double yaw = glm::degrees(std::atan2(-right.z, right.x));
    const double pitch = glm::degrees(std::asin(std::clamp(flown.forward().y, -1.0, 1.0)));
    flown.orientation = rotationAbout({0, 1, 0}, yaw - degrees.x) *
                        rotationAbout({1, 0, 0}, std::clamp(pitch - degrees.y, -89.0, 89.0));
    flown.eye += flightOffset(flown.orientation, step);
    flown.camera.projection = Projection::Perspective;
    // The near and far planes move apart as needed, so that the scene stays in sight from anywhere.
    if (!m_content.isEmpty()) {
        const double reach = glm::distance(flown.eye, m_content.center()) + m_content.radius();
        flown.camera.farClip = std::max(flown.camera.farClip, reach * 2);
        flown.camera.nearClip = std::min(flown.nearClip(), reach / 500);
    }
    m_flown = flown;
    update();
}

Frame Player::frame() {
    constexpr int maxSamples = 4;
    const int samples = std::min(m_document.scene().world.output.samples, maxSamples);
    Frame frame{m_document.scene(), m_document.poses(), view(), samples};
    frame.view.size = size() * devicePixelRatio();
    frame.pixelScale = devicePixelRatio();
    frame.runsUserShaders = m_runsUserShaders;
    return frame;
}

void Player::keyPressEvent(QKeyEvent* event) {
    if (event->isAutoRepeat())
        return;
    advance();
    m_keys.take(*event);
    switch (event->key()) {
    case Qt::Key_Escape:
    case Qt::Key_F5: close(); break;
    case Qt::Key_F1:
        if (m_caption->isVisible())
            m_caption->hide();
        else
            say(helpText());
        break;
    case Qt::Key_F9: setRunsUserShaders(true); break;
    case Qt::Key_F11: setWindowState(windowState() ^ Qt::WindowFullScreen); break;
    case Qt::Key_Home:
        m_flown.reset();
        update();
        break;
    default:
        if (!FlyKeys::knows(*event))
            triggerClips(*event);
    }
}

void Player::triggerClips(const QKeyEvent& event) {
    Trigger trigger = triggerFor(event.text());
    // A key that types no trigger, as a French keyboard's digits do without Shift, counts by its place.
    const QString byPlace = QKeySequence(keyByPlace(event)).toString();
    if (trigger == Trigger::None && byPlace.size() == 1)
        trigger = triggerFor(byPlace);
    m_playback.trigger(trigger, now());
}

void Player::keyReleaseEvent(QKeyEvent* event) {
    advance();
    m_keys.take(*event);
}

void Player::mousePressEvent(QMouseEvent* event) {
    m_cursor = event->position();
}

void Player::mouseMoveEvent(QMouseEvent* event) {
    const QPointF moved = event->position() - m_cursor;
    m_cursor = event->position();
    if (event->buttons() != Qt::NoButton)
        fly(Vec3(0), Vec2(moved.x(), moved.y()) * lookDegreesPerPixel);
}

void Player::wheelEvent(QWheelEvent* event) {
    m_speed = speedAfterWheel(m_speed, event->angleDelta().y() / double(QWheelEvent::DefaultDeltasPerStep));
}

void Player::focusOutEvent(QFocusEvent* /*event*/) {
    m_keys.releaseAll();
}

} // namespace diorama
