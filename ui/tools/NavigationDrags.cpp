#include "ui/tools/NavigationDrags.h"

#include "core/Text.h"
#include "ui/keyboard/FlyKeys.h"
#include "ui/viewport/AxisWidget.h"
#include "ui/viewport/Screen.h"
#include "ui/viewport/Viewport.h"

#include <QElapsedTimer>
#include <QTimer>

namespace diorama {
namespace {

/// The base of the drags that move the view. All that one does to a piloted camera is a single undo step.
class ViewDrag : public Drag {
public:
    explicit ViewDrag(Viewport& viewport) : m_viewport(viewport) { viewport.beginGesture(); }
    ~ViewDrag() override { m_viewport.endGesture(false); }

    void finish() override { m_viewport.endGesture(true); }

protected:
    Viewport& m_viewport;
};

/// Orbits, pans or zooms.
class NavigationDrag final : public ViewDrag {
public:
    /// `grabbed` is the point of the world that it turns about or holds on to. If it is empty, the view's target is
    /// used.
    NavigationDrag(Viewport& viewport, Navigation kind, QPointF pixel, const std::optional<Vec3>& grabbed)
        : ViewDrag(viewport), m_kind(kind), m_last(pixel), m_grabbed(grabbed) {}

    void update(QPointF pixel, Qt::KeyboardModifiers modifiers) override {
        constexpr double pixelsToDoubleDistance = 120;
        const Vec2 moved = toVec(pixel - m_last);
        m_last = pixel;
        m_viewport.navigate([&](OrbitCamera& camera) {
            const Vec3 pivot = m_grabbed.value_or(camera.target());
            if (m_kind == Navigation::Zoom)
                camera.zoom(std::exp2(moved.y / pixelsToDoubleDistance), pivot);
            else if (m_kind == Navigation::Pan || modifiers & Qt::ShiftModifier)
                camera.pan(m_viewport.view(), moved, pivot);
            else
                camera.orbit(moved * -OrbitCamera::degreesPerPixel, pivot);
        });
    }

    QString hint() const override { return navigationHint(m_kind); }

private:
    Navigation m_kind;
    QPointF m_last;
    std::optional<Vec3> m_grabbed;
};

/// Looks around with the mouse, and moves the eye for as long as flying keys are held.
class Flight final : public ViewDrag {
public:
    explicit Flight(Viewport& viewport) : ViewDrag(viewport), m_speed(viewport.camera().distance() / 2) {
        m_timer.setInterval(12);
        QObject::connect(&m_timer, &QTimer::timeout, &m_timer, [this] { advance(); });
    }

    void update(QPointF pixel, Qt::KeyboardModifiers /*modifiers*/) override {
        const Vec2 moved = toVec(pixel - m_last.value_or(pixel));
        // A right click that wobbles by less than this must still open the menu.
        constexpr double wobblePixels = 3;
        if (m_last && !m_hasActed && glm::length(moved) < wobblePixels)
            return;
        m_last = pixel;
        if (moved == Vec2(0))
            return;
        m_hasActed = true;
        m_viewport.navigate([&](OrbitCamera& camera) { camera.orbit(moved * -lookDegreesPerPixel, camera.eye()); });
    }

    void lift() override { m_last.reset(); }
    bool wantsKey(const QKeyEvent& event) const override {
        return FlyKeys::knows(event) && !(event.modifiers() & Qt::ControlModifier);
    }
    bool hasActed() const override { return m_hasActed; }
    void takeWheel(double notches) override {
        m_speed = speedAfterWheel(m_speed, notches);
        m_hasActed = true;
    }

    void takeKey(const QKeyEvent& event) override {
        advance();
        m_keys.take(event);
        if (m_keys.velocity() == Vec3(0))
            m_timer.stop();
        else
            m_timer.start();
    }

    QString hint() const override {
        return Text::tr("Drag: look    W A S D: fly    Q E: down, up    Shift: faster    Wheel: speed    Esc: stop");
    }

private:
    /// Moves the eye by the distance flown since the last call.
    void advance() {
        constexpr double maxSeconds = 0.5; // So that a stall does not throw the eye far away.
        const double seconds = m_clock.isValid() ? std::min(double(m_clock.nsecsElapsed()) / 1e9, maxSeconds) : 0;
        m_clock.start();
        if (m_keys.velocity() == Vec3(0))
            return;
        m_hasActed = true;
        m_viewport.navigate([&](OrbitCamera& camera) {
            camera.setOrthographic(false);
            camera.moveBy(flightOffset(camera.orientation(), m_keys.velocity() * m_speed * seconds));
        });
    }

    double m_speed; ///< In metres a second.
    FlyKeys m_keys;
    QTimer m_timer;
    QElapsedTimer m_clock;
    std::optional<QPointF> m_last;
    bool m_hasActed = false;
};

} // namespace

DragPtr startNavigation(Viewport& viewport, QPointF pixel) {
    const auto hit = viewport.tools().orbitsAboutCursor ? viewport.meshAtOnce(pixel) : std::nullopt;
    return std::make_unique<NavigationDrag>(viewport, Navigation::Orbit, pixel,
                                            hit ? std::optional(hit->point) : std::nullopt);
}

DragPtr startCornerDrag(Viewport& viewport, Navigation kind, QPointF pixel) {
    return std::make_unique<NavigationDrag>(viewport, kind, pixel, std::nullopt);
}

DragPtr startFlight(Viewport& viewport) {
    return std::make_unique<Flight>(viewport);
}

} // namespace diorama
