#include "ui/tools/ScaleDrag.h"

#include "core/Text.h"
#include "ui/tools/GizmoDrag.h"

namespace diorama {
namespace {

/// Scales the selection along one of the gizmo's axes, two of them or all three.
class ScaleDrag final : public GizmoDrag {
public:
    using GizmoDrag::GizmoDrag;

private:
    void follow(const Vec2& pixel, bool snaps, std::optional<double> typed) override {
        constexpr double finestStep = 0.001;
        const double step = snaps ? m_tools.scaleStep : finestStep;
        // Only a typed factor can be zero or negative.
        const double factor = typed.value_or(std::max(snapped(factorAt(pixel), step), step));
        show("× " + QString::number(factor), [&](Transaction& edit) { m_transformer.scale(edit, factorsFor(factor)); });
    }

    double factorAt(const Vec2& pixel) const {
        const Vec2 moved = pixel - m_start;
        // By the centre, each length of an arm that the cursor goes right or up doubles the size.
        if (m_handle.kind == Handle::Center)
            return std::exp2((moved.x - moved.y) / Gizmo::radiusInPixels);
        // By any other handle, the point that was grabbed follows the cursor away from the pivot.
        constexpr double minArmPixels = 20;
        const Vec2 arm = m_start - m_center;
        const Vec2 outward = m_handle.kind == Handle::Plane && arm != Vec2(0) ? glm::normalize(arm) : onScreen(axis());
        return 1 + glm::dot(moved, outward) / std::max(glm::length(arm), minArmPixels);
    }

    /// Gives the factor to each axis that the handle scales, and 1 to the others.
    Vec3 factorsFor(double factor) const {
        Vec3 factors(factor);
        if (m_handle.kind == Handle::Axis) {
            factors = Vec3(1);
            factors[m_handle.axis] = factor;
        } else if (m_handle.kind == Handle::Plane) {
            factors[m_handle.axis] = 1;
        }
        return factors;
    }
};

} // namespace

DragPtr startScaleDrag(Viewport& viewport, const Gizmo& gizmo, Handle handle, QPointF pixel) {
    return std::make_unique<ScaleDrag>(viewport, gizmo, handle, pixel, Text::tr("Scale"),
                                       viewport.tools().optionsIn(gizmo.view));
}

} // namespace diorama
