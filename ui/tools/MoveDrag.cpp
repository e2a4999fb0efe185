#include "core/Text.h"
#include "core/edit/ArrangeEdits.h"
#include "core/edit/TransformEdits.h"
#include "core/query/Sight.h"
#include "ui/tools/GizmoDrag.h"
#include "ui/viewport/Annotations.h"
#include "ui/viewport/Screen.h"
#include "ui/viewport/Viewport.h"

namespace diorama {
namespace {

class MoveDrag final : public GizmoDrag {
public:
    /// With `isByBody`, the gizmo stands at the point that was grabbed.
    MoveDrag(Viewport& viewport, const Gizmo& gizmo, Handle handle, QPointF pixel, const TransformOptions& options,
             bool isByBody)
        : GizmoDrag(viewport, gizmo, handle, pixel, Text::tr("Move"), options), m_viewport(viewport),
          m_isByBody(isByBody), m_roots(m_workspace.scene().topmost(m_transformer.nodes())),
          m_isMoving(m_workspace.scene().nodes.idLimit()) {
        m_workspace.scene().walk(m_roots, [&](NodeId id, const Node&) { m_isMoving[id.value] = true; });
    }

    void paint(QPainter& painter) const override {
        if (m_target)
            paintPoint(painter, m_gizmo.view, *m_target);
    }

private:
    void follow(const Vec2& pixel, bool snaps, std::optional<double> typed) override {
        m_target.reset();
        const auto from = grabbedPoint(m_start), to = grabbedPoint(pixel);
        const Vec3 offset = from && to ? (*to - *from) * m_gizmo.axes : m_lastOffset;
        m_lastOffset = offset;
        if (typed) {
            moveBy(*typed * (m_handle.kind == Handle::Axis ? Mat3(1)[m_handle.axis] : unitOr(offset, Vec3(0))));
            return;
        }
        const SnapTarget target = m_tools.snapTarget;
        if (snaps && ((target == SnapTarget::Vertex && snapToVertex(pixel, offset)) ||
                      (target == SnapTarget::Surface && snapToSurface(pixel))))
            return;
        // Unsnapped, the step is well under a pixel; it only keeps the numbers short.
        const double pixelSize = m_gizmo.radius() / Gizmo::radiusInPixels;
        double step = powerOfTenBelow(pixelSize / 2);
        if (snaps && target <= SnapTarget::Grid)
            step = m_tools.distanceStep > 0 ? m_tools.distanceStep : powerOfTenBelow(pixelSize * 80);
        const Vec3 start = snaps && target == SnapTarget::Grid ? m_transformer.pivot() * m_gizmo.axes : Vec3(0);
        moveBy((glm::round((start + offset) / step) * step - start) * freedom());
    }

    /// 1 for each of the gizmo's axes along which the handle moves.
    Vec3 freedom() const {
        const Vec3 own = Mat3(1)[m_handle.axis];
        return m_handle.kind == Handle::Center ? Vec3(1) : (m_handle.kind == Handle::Axis ? own : 1.0 - own);
    }

    void moveBy(const Vec3& offset) {
        show(lengthText(m_handle.kind == Handle::Axis ? offset[m_handle.axis] + 0.0 : glm::length(offset)),
             [&](Transaction& edit) { m_transformer.move(edit, offset); });
    }

    NodeFilter others() const {
        return [this](NodeId id) { return id.value >= m_isMoving.size() || !m_isMoving[id.value]; };
    }

    bool snapToVertex(const Vec2& pixel, const Vec3& offset) {
        const auto target = m_viewport.sight().vertexNear(pixel, 24, others());
        if (!target)
            return false;
        m_target = target;
        show(Text::tr("On a vertex"), [&](Transaction& edit) {
            const Vec3 source = nearestVertex(edit.scene(), edit.poses(), m_roots,
                                              m_isByBody ? m_gizmo.pivot : *target - m_gizmo.axes * offset);
            m_transformer.move(edit, (*target - source) * m_gizmo.axes * (m_isByBody ? Vec3(1) : freedom()));
        });
        return true;
    }

    bool snapToSurface(const Vec2& pixel) {
        const auto spot = m_viewport.surfaceAt(toPoint(pixel), others());
        const bool isAlongAxis = m_handle.kind == Handle::Axis;
        if (!spot || (isAlongAxis && std::abs(glm::dot(axis(), spot->normal)) < 0.1))
            return false;
        m_target = spot->point;
        show(Text::tr("On a surface"), [&](Transaction& edit) {
            m_transformer.apply(edit, [&] {
                if (!isAlongAxis) {
                    placeOnSurface(edit, m_roots, spot->point, spot->normal, m_tools.alignsToSurface);
                    return;
                }
                const Mat4 toSurface = Mat4(rotationBetween(spot->normal, {0, 1, 0})) * translation(-spot->point);
                const double gap = tightBounds(edit.scene(), edit.poses(), m_roots, toSurface).min.y;
                translateNodes(edit, m_roots, axis() * (-gap / glm::dot(axis(), spot->normal)));
            });
        });
        return true;
    }

    std::optional<Vec3> grabbedPoint(const Vec2& pixel) const {
        if (m_handle.kind != Handle::Axis)
            return offsetOnPlane(pixel, axis());
        // The cursor is brought onto the axis as the screen shows it, so that straying sideways changes nothing.
        const Vec2 onAxis = m_center + onScreen(axis()) * glm::dot(pixel - m_center, onScreen(axis()));
        const auto offset = offsetOnPlane(onAxis, glm::cross(axis(), glm::cross(m_gizmo.toViewer(), axis())));
        return offset ? std::optional(axis() * glm::dot(*offset, axis())) : std::nullopt;
    }

    const Viewport& m_viewport;
    const bool m_isByBody;
    const std::vector<NodeId> m_roots;
    std::vector<bool> m_isMoving;
    Vec3 m_lastOffset{0};
    std::optional<Vec3> m_target;
};

} // namespace

DragPtr startMoveDrag(Viewport& viewport, const Gizmo& gizmo, Handle handle, QPointF pixel) {
    return std::make_unique<MoveDrag>(viewport, gizmo, handle, pixel, viewport.tools().optionsIn(gizmo.view), false);
}

// It slides level, unless the view is too nearly level to show that; then in the upright plane that faces the view.
DragPtr startBodyDrag(Viewport& viewport, const Vec3& grabbed, QPointF pixel) {
    const Gizmo gizmo(Tool::Move, viewport.view(), grabbed, Mat3(1));
    const Vec3 facing = glm::abs(gizmo.toViewer());
    TransformOptions options = viewport.tools().optionsIn(gizmo.view);
    options.space = Space::World;
    return std::make_unique<MoveDrag>(viewport, gizmo,
                                      Handle{Handle::Plane, facing.y > 0.15 ? 1 : (facing.x > facing.z ? 0 : 2)}, pixel,
                                      options, true);
}

} // namespace diorama
