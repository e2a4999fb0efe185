#include "ui/tools/Scrolling.h"

#include "ui/viewport/Screen.h"
#include "ui/viewport/Viewport.h"

#include <QWheelEvent>

namespace diorama {

void navigateByScrolling(Viewport& viewport, const QWheelEvent& event) {
    const Vec2 notches = toVec(event.angleDelta()) / double(QWheelEvent::DefaultDeltasPerStep);
    if (notches == Vec2(0))
        return;
    // A swipe is told from a wheel by having phases. The device's type cannot be used, since on Wayland Qt calls a
    // mouse a touchpad too (QTBUG-112432).
    const bool isSwipe = viewport.tools().scrollingOrbits || event.phase() != Qt::NoScrollPhase;
    const bool pans = event.modifiers().testFlag(Qt::ShiftModifier);
    const bool isPlainWheel = !isSwipe && !pans && notches.x == 0;
    if (isPlainWheel || event.modifiers().testFlag(Qt::ControlModifier)) {
        constexpr double distanceFactorPerNotch = 0.85;
        zoomToward(viewport, event.position(), std::pow(distanceFactorPerNotch, notches.y));
        return;
    }

    // Scrolling acts as a drag in the direction in which a page would move.
    constexpr double pixelsPerNotch = 40;
    const Vec2 dragged = notches * pixelsPerNotch;
    viewport.navigate([&](OrbitCamera& camera) {
        if (pans)
            camera.pan(viewport.view(), dragged, camera.target());
        else
            camera.orbit(dragged * -OrbitCamera::degreesPerPixel, camera.target());
    });
}

// Measuring from the surface under the cursor keeps the steps, and the near plane, in proportion at any scale.
void zoomToward(Viewport& viewport, QPointF pixel, double factor) {
    const View view = viewport.view();
    const auto hit = view.isPerspective() ? viewport.meshAtOnce(pixel) : std::nullopt;
    viewport.navigate([&](OrbitCamera& camera) {
        if (hit)
            camera.focusAt(hit->depth);
        camera.zoom(factor, view.rayThrough(toVec(pixel)).at(camera.distance()));
    });
}

} // namespace diorama
