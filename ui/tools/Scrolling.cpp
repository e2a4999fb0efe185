#include "ui/tools/Scrolling.h"

#include "ui/viewport/Screen.h"
#include "ui/viewport/Viewport.h"

#include <QWheelEvent>

namespace diorama {

void navigateByScrolling(Viewport& viewport, const QWheelEvent& event) {
    const Vec2 notches = toVec(event.angleDelta()) / double(QWheelEvent::DefaultDeltasPerStep);
    if (notches == Vec2(0))
        return;
    // The type of the device is no guide: on Wayland, Qt calls a mouse a touchpad too (QTBUG-112432).
    const bool isSwipe = viewport.tools().scrollingOrbits || event.phase() != Qt::NoScrollPhase;
    const bool pans = event.modifiers().testFlag(Qt::ShiftModifier);
    if (event.modifiers().testFlag(Qt::ControlModifier) || (!isSwipe && !pans && notches.x == 0)) {
        zoomToward(viewport, event.position(), std::pow(0.85, notches.y));
        return;
    }

    // The scene moves as a page would, and as if it were dragged this far.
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
