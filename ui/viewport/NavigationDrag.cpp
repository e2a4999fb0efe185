#include "ui/viewport/Drag.h"

#include "ui/viewport/Screen.h"
#include "ui/viewport/Viewport.h"

namespace diorama {
namespace {

class NavigationDrag final : public Drag {
public:
    NavigationDrag(Viewport& viewport, QPointF pixel) : m_viewport(viewport), m_last(pixel) {}

    void update(QPointF pixel, Qt::KeyboardModifiers modifiers) override {
        constexpr double degreesPerPixel = 0.4;
        const Vec2 moved = toVec(pixel - std::exchange(m_last, pixel));
        m_viewport.navigate([&](OrbitCamera& camera) {
            const View view = m_viewport.view();
            if (modifiers & Qt::ShiftModifier)
                camera.moveBy(view.orientation * Vec3(-moved.x, moved.y, 0) * view.pixelSize(camera.distance()));
            else
                camera.orbit(moved * -degreesPerPixel);
        });
    }

private:
    Viewport& m_viewport;
    QPointF m_last;
};

} // namespace

std::unique_ptr<Drag> startNavigation(Viewport& viewport, QPointF pixel) {
    return std::make_unique<NavigationDrag>(viewport, pixel);
}

} // namespace diorama
