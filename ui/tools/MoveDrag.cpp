#include "ui/tools/MoveDrag.h"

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

/// The points of the world that a move may put on the grid, the best first: the origins of the nodes from the active
/// one back, and then those of the objects in any plain groups among them. A group of tiles may have its own between
/// cells.
std::vector<Vec3> gridAnchorsOf(const Scene& scene, const Poses& poses, const std::vector<NodeId>& roots) {
    std::vector<NodeId> ids(roots.rbegin(), roots.rend());
    std::vector<Vec3> anchors;
    for (size_t next = 0; next < ids.size(); ++next) {
        const Node& node = scene.nodes[ids[next]];
        anchors.push_back(poses.position(ids[next]));
        if (node.kind() == NodeKind::Group && !node.prefab && !node.selectsAsOne)
            ids.insert(ids.end(), node.children.begin(), node.children.end());
    }
    return anchors;
}

/// Moves the selection so that the point that was grabbed follows the cursor, or snaps it to what lies there. Offsets
/// here are along the gizmo's axes.
class MoveDrag final : public GizmoDrag {
public:
    /// With `isByBody`, the gizmo stands at the point that was grabbed.
    MoveDrag(Viewport& viewport, const Gizmo& gizmo, Handle handle, QPointF pixel, const TransformOptions& options,
             bool isByBody)
        : GizmoDrag(viewport, gizmo, handle, pixel, Text::tr("Move"), options), m_viewport(viewport),
          m_isByBody(isByBody), m_roots(m_workspace.scene().topmost(m_transformer.nodes())),
          m_isMoving(m_workspace.scene().nodes.idLimit()) {
        m_workspace.scene().walk(m_roots, [&](NodeId id, const Node&) { m_isMoving[id.value] = true; });
        if (options.pivot == Pivot::Point)
            m_gridAnchors = {options.point};
        else
            m_gridAnchors = gridAnchorsOf(m_workspace.scene(), m_workspace.document.poses(), m_roots);
    }

    void paint(QPainter& painter) const override {
        if (m_target)
            paintPoint(painter, m_gizmo.view, *m_target);
    }

private:
    void follow(const Vec2& pixel, bool snaps, std::optional<double> typed) override {
        m_target.reset();
        const std::optional<Vec3> from = grabbedPoint(m_start);
        const std::optional<Vec3> to = grabbedPoint(pixel);
        // While the cursor is beyond the horizon, the selection stays where it last was.
        if (from && to)
            m_lastOffset = (*to - *from) * m_gizmo.axes;
        const Vec3 offset = m_lastOffset;

        if (typed) {
            const Vec3 direction =
                m_handle.kind == Handle::Axis ? axisDirection(m_handle.axis) : unitOr(offset, Vec3(0));
            moveBy(*typed * direction);
            return;
        }
        if (snaps && m_tools.snapTarget == SnapTarget::Vertex && snapToVertex(pixel, offset))
            return;
        if (snaps && m_tools.snapTarget == SnapTarget::Surface && snapToSurface(pixel))
            return;
        moveBy(roundedToSteps(offset, snaps) * freedom());
    }

    Vec3 roundedToSteps(const Vec3& offset, bool snaps) const {
        const bool snapsToGrid = snaps && m_tools.snapTarget == SnapTarget::Grid;
        const bool snapsToSteps = snaps && m_tools.snapTarget == SnapTarget::Steps;
        // Without snapping, the step is well under a pixel, and only keeps the numbers short.
        const double pixelSize = m_gizmo.radius() / Gizmo::radiusInPixels;
        double step = powerOfTenBelow(pixelSize / 2);
        if (snapsToGrid || snapsToSteps) {
            constexpr double maxPixelsPerStep = 80;
            step = m_tools.distanceStep > 0 ? m_tools.distanceStep : powerOfTenBelow(pixelSize * maxPixelsPerStep);
        }
        const Vec3 start = snapsToGrid ? gridAnchor(step) : Vec3(0);
        return glm::round((start + offset) / step) * step - start;
    }

    /// The point that is to land on the grid, along the gizmo's axes. One that is on it already is preferred, since the
    /// move is then by whole cells, and all that is on the grid stays on it.
    Vec3 gridAnchor(double step) const {
        const auto isOnGrid = [&](const Vec3& anchor) {
            const Vec3 cells = anchor * m_gizmo.axes / step;
            return largest(glm::abs(cells - glm::round(cells)) * freedom()) < 1e-6;
        };
        const auto found = std::ranges::find_if(m_gridAnchors, isOnGrid);
        return (found == m_gridAnchors.end() ? m_gridAnchors.front() : *found) * m_gizmo.axes;
    }

    /// 1 for each of the gizmo's axes along which the handle moves, and 0 for the others.
    Vec3 freedom() const {
        if (m_handle.kind == Handle::Axis)
            return axisDirection(m_handle.axis);
        if (m_handle.kind == Handle::Plane)
            return Vec3(1) - axisDirection(m_handle.axis);
        return Vec3(1);
    }

    Unit typedUnit() const override { return unitOf(m_workspace.scene().world.lengthUnit); }

    void moveBy(const Vec3& offset) {
        // Along one axis the distance has a sign. Adding zero turns -0 into 0.
        const double distance = m_handle.kind == Handle::Axis ? offset[m_handle.axis] + 0.0 : glm::length(offset);
        show(lengthText(distance, m_workspace.scene().world.lengthUnit),
             [&](Transaction& edit) { m_transformer.move(edit, offset); });
    }

    /// Accepts the nodes that are not being moved, which are those that can be snapped to.
    NodeFilter others() const {
        return [this](NodeId id) { return id.value >= m_isMoving.size() || !m_isMoving[id.value]; };
    }

    /// Brings a vertex of the selection onto the vertex near the cursor. Returns false if there is none there.
    bool snapToVertex(const Vec2& pixel, const Vec3& offset) {
        constexpr double reachInPixels = 24;
        const auto target = m_viewport.sight().vertexNear(pixel, reachInPixels, others());
        if (!target)
            return false;
        m_target = target;
        show(Text::tr("On a vertex"), [&](Transaction& edit) {
            // The vertex to bring there is the one nearest to the grabbed point or, by a handle, the one that the move
            // so far has brought nearest to the target.
            const Vec3 sought = m_isByBody ? m_gizmo.pivot : *target - m_gizmo.axes * offset;
            const Vec3 source = nearestVertex(edit.scene(), edit.poses(), m_roots, sought);
            m_transformer.move(edit, (*target - source) * m_gizmo.axes * (m_isByBody ? Vec3(1) : freedom()));
        });
        return true;
    }

    /// Brings the selection into contact with the surface under the cursor. Returns false if it cannot.
    bool snapToSurface(const Vec2& pixel) {
        const auto spot = m_viewport.surfaceAt(toPoint(pixel), others());
        if (!spot)
            return false;
        const bool isAlongAxis = m_handle.kind == Handle::Axis;
        const bool runsAlongSurface = isAlongAxis && std::abs(glm::dot(axis(), spot->normal)) < 0.1;
        if (runsAlongSurface)
            return false;
        m_target = spot->point;
        show(Text::tr("On a surface"), [&](Transaction& edit) {
            m_transformer.apply(edit, [&] {
                if (isAlongAxis)
                    slideUntilTouching(edit, *spot);
                else
                    placeOnSurface(edit, m_roots, spot->point, spot->normal, m_tools.alignsToSurface);
            });
        });
        return true;
    }

    /// Slides the selection along the handle's axis until it meets the plane of a surface.
    void slideUntilTouching(Transaction& edit, const Viewport::Spot& spot) const {
        // In this frame the surface is the plane y = 0, so the least y of the selection is its distance from it.
        const Mat4 toSurface = Mat4(rotationBetween(spot.normal, {0, 1, 0})) * translation(-spot.point);
        const double gap = tightBounds(edit.scene(), edit.poses(), m_roots, toSurface).min.y;
        translateNodes(edit, m_roots, axis() * (-gap / glm::dot(axis(), spot.normal)));
    }

    /// The point of the handle's axis or plane that lies under a pixel, as an offset from the pivot in the world.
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
    std::vector<bool> m_isMoving;    ///< By node id.
    std::vector<Vec3> m_gridAnchors; ///< In the world, before the move.
    Vec3 m_lastOffset{0};
    std::optional<Vec3> m_target; ///< The point that has been snapped to, which is marked.
};

/// The axis that is normal to the plane in which an object slides when it is dragged by its body. That plane is level,
/// unless the view is too nearly level to show such a move. Then it is the upright plane that best faces the viewer.
int slidingPlaneAxis(const Vec3& toViewer) {
    const Vec3 facing = glm::abs(toViewer);
    if (facing.y > 0.15)
        return yAxisIndex;
    return facing.x > facing.z ? xAxisIndex : zAxisIndex;
}

} // namespace

DragPtr startMoveDrag(Viewport& viewport, const Gizmo& gizmo, Handle handle, QPointF pixel) {
    return std::make_unique<MoveDrag>(viewport, gizmo, handle, pixel, viewport.tools().optionsIn(gizmo.view), false);
}

DragPtr startBodyDrag(Viewport& viewport, const Vec3& grabbed, QPointF pixel) {
    const Gizmo gizmo(Tool::Move, viewport.view(), grabbed, Mat3(1));
    const Handle handle{Handle::Plane, slidingPlaneAxis(gizmo.toViewer())};
    TransformOptions options = viewport.tools().optionsIn(gizmo.view);
    options.space = Space::World;
    return std::make_unique<MoveDrag>(viewport, gizmo, handle, pixel, options, true);
}

} // namespace diorama
