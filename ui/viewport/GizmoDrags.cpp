#include "ui/viewport/Drag.h"

#include "core/Text.h"
#include "core/edit/TransformEdits.h"
#include "ui/viewport/Screen.h"

namespace diorama {
namespace {

double snapped(double value, double step) {
    return std::round(value / step) * step + 0.0;
}

double powerOfTenBelow(double value) {
    return std::pow(10, std::floor(std::log10(value)));
}

class GizmoDrag : public Drag {
public:
    GizmoDrag(Workspace& workspace, const Gizmo& gizmo, Handle handle, QPointF pixel, const QString& title)
        : m_gizmo(gizmo), m_handle(handle), m_start(toVec(pixel)), m_center(gizmo.view.toPixel(gizmo.pivot)),
          m_nodes(workspace.selected()), m_workspace(workspace), m_transaction(workspace.document, title) {}

    void finish() override { m_transaction.commit(); }
    QString amount() const override { return m_amount; }

protected:
    void show(const QString& amount, const std::function<void(Transaction&)>& change) {
        m_amount = amount;
        m_workspace.preview(m_transaction, change);
    }

    Vec3 axis() const {
        return m_handle.kind == Handle::Center ? -m_gizmo.view.forward() : m_gizmo.axes[m_handle.axis];
    }

    /// The direction on the screen of a direction at the pivot.
    Vec2 onScreen(const Vec3& direction) const {
        const Vec2 run = m_gizmo.view.toPixel(m_gizmo.pivot + direction * m_gizmo.radius()) - m_center;
        return run == Vec2(0) ? Vec2(1, 0) : glm::normalize(run);
    }

    /// From the pivot to where a pixel's ray meets the plane through the pivot; nothing beyond the horizon.
    std::optional<Vec3> offsetOnPlane(const Vec2& pixel, const Vec3& normal) const {
        const Ray ray = m_gizmo.view.rayThrough(pixel);
        const Vec3 toPivot = m_gizmo.pivot - ray.origin;
        const double depth = glm::dot(toPivot, normal) / glm::dot(ray.direction, normal);
        const bool isAhead = depth > 0 && depth < 1000 * m_gizmo.view.depthOf(m_gizmo.pivot);
        if (!std::isfinite(depth) || (m_gizmo.view.isPerspective() && !isAhead))
            return {};
        return ray.direction * depth - toPivot;
    }

    const Gizmo m_gizmo;
    const Handle m_handle;
    const Vec2 m_start, m_center;
    const std::vector<NodeId> m_nodes;

private:
    Workspace& m_workspace;
    Transaction m_transaction;
    QString m_amount;
};

class MoveDrag final : public GizmoDrag {
public:
    using GizmoDrag::GizmoDrag;

    void update(QPointF pixel, Qt::KeyboardModifiers modifiers) override {
        const auto from = grabbedPoint(m_start), to = grabbedPoint(toVec(pixel));
        if (!from || !to)
            return;
        // Without Ctrl the step is well under a pixel; it only keeps the numbers short.
        const double pixelSize = m_gizmo.radius() / Gizmo::radiusInPixels;
        const double step =
            modifiers & Qt::ControlModifier ? powerOfTenBelow(pixelSize * 80) : powerOfTenBelow(pixelSize / 2);
        Vec3 along = (*to - *from) * m_gizmo.axes;
        for (int i = 0; i < 3; ++i)
            along[i] = snapped(along[i], step);
        const double distance = m_handle.kind == Handle::Axis ? along[m_handle.axis] : glm::length(along);
        show(QString::number(distance, 'g', 5) + " m",
             [&](Transaction& edit) { translateNodes(edit, m_nodes, m_gizmo.axes * along); });
    }

private:
    std::optional<Vec3> grabbedPoint(const Vec2& pixel) const {
        if (m_handle.kind != Handle::Axis)
            return offsetOnPlane(pixel, axis());
        // The cursor is brought onto the axis as the screen shows it, so that straying sideways changes nothing.
        const Vec2 onAxis = m_center + onScreen(axis()) * glm::dot(pixel - m_center, onScreen(axis()));
        const auto offset = offsetOnPlane(onAxis, glm::cross(axis(), glm::cross(m_gizmo.toViewer(), axis())));
        return offset ? std::optional(axis() * glm::dot(*offset, axis())) : std::nullopt;
    }
};

class RotateDrag final : public GizmoDrag {
public:
    using GizmoDrag::GizmoDrag;

    void update(QPointF pixel, Qt::KeyboardModifiers modifiers) override {
        if (std::abs(glm::dot(axis(), m_gizmo.toViewer())) < 0.25) {
            // A ring seen edge on is rolled like a wheel.
            const double pixels = glm::dot(toVec(pixel) - m_start, onScreen(glm::cross(axis(), m_gizmo.toViewer())));
            m_degrees = glm::degrees(pixels / Gizmo::radiusInPixels);
        } else if (const auto from = offsetOnPlane(m_start, axis()), to = offsetOnPlane(toVec(pixel), axis());
                   from && to) {
            const double angle =
                glm::degrees(std::atan2(glm::dot(glm::cross(*from, *to), axis()), glm::dot(*from, *to)));
            m_degrees += std::remainder(angle - m_degrees, 360.0);
        }
        const double degrees = snapped(m_degrees, modifiers & Qt::ControlModifier ? 15 : 0.1);
        show(QString::number(degrees) + "°",
             [&](Transaction& edit) { transformNodes(edit, m_nodes, rotationAbout(axis(), degrees), m_gizmo.pivot); });
    }

private:
    double m_degrees = 0;
};

class ScaleDrag final : public GizmoDrag {
public:
    using GizmoDrag::GizmoDrag;

    void update(QPointF pixel, Qt::KeyboardModifiers modifiers) override {
        const Vec2 moved = toVec(pixel) - m_start;
        const bool isEven = m_handle.kind == Handle::Center;
        const double wanted =
            isEven ? std::exp2((moved.x - moved.y) / Gizmo::radiusInPixels)
                   : 1 + glm::dot(moved, onScreen(axis())) / std::max(glm::distance(m_start, m_center), 20.0);
        const double step = modifiers & Qt::ControlModifier ? 0.1 : 0.001;
        const double factor = std::max(snapped(wanted, step), step);
        Vec3 factors(isEven ? factor : 1);
        factors[m_handle.axis] = factor;
        show("× " + QString::number(factor),
             [&](Transaction& edit) { scaleNodes(edit, m_nodes, factors, m_gizmo.axes, m_gizmo.pivot); });
    }
};

} // namespace

std::unique_ptr<Drag> startGizmoDrag(Workspace& workspace, const Gizmo& gizmo, Handle handle, QPointF pixel) {
    if (gizmo.tool == Tool::Move)
        return std::make_unique<MoveDrag>(workspace, gizmo, handle, pixel, Text::tr("Move"));
    if (gizmo.tool == Tool::Rotate)
        return std::make_unique<RotateDrag>(workspace, gizmo, handle, pixel, Text::tr("Rotate"));
    return std::make_unique<ScaleDrag>(workspace, gizmo, handle, pixel, Text::tr("Scale"));
}

} // namespace diorama
