#include "ui/tools/RotateDrag.h"

#include "core/Text.h"
#include "ui/tools/GizmoDrag.h"
#include "ui/viewport/Screen.h"

namespace diorama {
namespace {

/// Turns the selection by the angle that the cursor has swept about the ring's axis.
class RotateDrag final : public GizmoDrag {
public:
    using GizmoDrag::GizmoDrag;

private:
    Unit typedUnit() const override { return degreeUnit; }

    void follow(const Vec2& pixel, bool snaps, std::optional<double> typed) override {
        constexpr double finestStep = 0.1;
        const bool isEdgeOn = std::abs(glm::dot(axis(), m_gizmo.toViewer())) < 0.25;
        if (isEdgeOn)
            rollTo(pixel);
        else
            sweepTo(pixel);
        const double degrees = typed.value_or(snapped(m_degrees, snaps ? m_tools.angleStep : finestStep));
        const Vec3 axisInGizmo = m_handle.kind == Handle::Center ? axis() * m_gizmo.axes : axisDirection(m_handle.axis);
        show(QString::number(degrees) + "°",
             [&](Transaction& edit) { m_transformer.rotate(edit, axisInGizmo, degrees); });
    }

    /// A ring that is seen edge on is rolled like a wheel: its near side follows the cursor.
    void rollTo(const Vec2& pixel) {
        const Vec2 along = onScreen(glm::cross(axis(), m_gizmo.toViewer()));
        m_degrees = glm::degrees(glm::dot(pixel - m_start, along) / Gizmo::radiusInPixels);
    }

    void sweepTo(const Vec2& pixel) {
        const std::optional<Vec3> from = offsetOnPlane(m_start, axis());
        const std::optional<Vec3> to = offsetOnPlane(pixel, axis());
        if (!from || !to)
            return;
        const double angle = glm::degrees(std::atan2(glm::dot(glm::cross(*from, *to), axis()), glm::dot(*from, *to)));
        // Going the short way from the last angle lets the total grow past half a turn.
        m_degrees += std::remainder(angle - m_degrees, 360.0);
    }

    double m_degrees = 0;
};

} // namespace

DragPtr startRotateDrag(Viewport& viewport, const Gizmo& gizmo, Handle handle, QPointF pixel) {
    return std::make_unique<RotateDrag>(viewport, gizmo, handle, pixel, Text::tr("Rotate"),
                                        viewport.tools().optionsIn(gizmo.view));
}

} // namespace diorama
