#include "ui/tools/GizmoDrag.h"

#include "core/Text.h"
#include "core/property/Arithmetic.h"
#include "ui/viewport/Screen.h"
#include "ui/viewport/Viewport.h"

#include <QKeyEvent>

namespace diorama {
namespace {

class RotateDrag final : public GizmoDrag {
public:
    using GizmoDrag::GizmoDrag;

private:
    void follow(const Vec2& pixel, bool snaps, std::optional<double> typed) override {
        if (std::abs(glm::dot(axis(), m_gizmo.toViewer())) < 0.25) {
            // A ring seen edge on is rolled like a wheel.
            const double pixels = glm::dot(pixel - m_start, onScreen(glm::cross(axis(), m_gizmo.toViewer())));
            m_degrees = glm::degrees(pixels / Gizmo::radiusInPixels);
        } else if (const auto from = offsetOnPlane(m_start, axis()), to = offsetOnPlane(pixel, axis()); from && to) {
            const double angle =
                glm::degrees(std::atan2(glm::dot(glm::cross(*from, *to), axis()), glm::dot(*from, *to)));
            m_degrees += std::remainder(angle - m_degrees, 360.0);
        }
        const double degrees = typed.value_or(snapped(m_degrees, snaps ? m_tools.angleStep : 0.1));
        const Vec3 inFrame = m_handle.kind == Handle::Center ? axis() * m_gizmo.axes : Mat3(1)[m_handle.axis];
        show(QString::number(degrees) + "°", [&](Transaction& edit) { m_transformer.rotate(edit, inFrame, degrees); });
    }

    double m_degrees = 0;
};

class ScaleDrag final : public GizmoDrag {
public:
    using GizmoDrag::GizmoDrag;

private:
    void follow(const Vec2& pixel, bool snaps, std::optional<double> typed) override {
        const Vec2 moved = pixel - m_start, arm = m_start - m_center;
        const Vec2 outward = m_handle.kind == Handle::Plane && arm != Vec2(0) ? glm::normalize(arm) : onScreen(axis());
        const double wanted = m_handle.kind == Handle::Center
                                  ? std::exp2((moved.x - moved.y) / Gizmo::radiusInPixels)
                                  : 1 + glm::dot(moved, outward) / std::max(glm::length(arm), 20.0);
        const double step = snaps ? m_tools.scaleStep : 0.001;
        const double factor = typed.value_or(std::max(snapped(wanted, step), step));
        Vec3 factors(m_handle.kind == Handle::Axis ? 1 : factor);
        factors[m_handle.axis] = m_handle.kind == Handle::Plane ? 1 : factor;
        show("× " + QString::number(factor), [&](Transaction& edit) { m_transformer.scale(edit, factors); });
    }
};

} // namespace

GizmoDrag::GizmoDrag(Viewport& viewport, const Gizmo& gizmo, Handle handle, QPointF pixel, const QString& title,
                     const TransformOptions& options)
    : m_workspace(viewport.workspace()), m_tools(viewport.tools()), m_gizmo(gizmo), m_handle(handle),
      m_start(toVec(pixel)), m_center(gizmo.view.toPixel(gizmo.pivot)),
      m_transformer(m_workspace.scene(), m_workspace.document.poses(), m_workspace.movable(), options),
      m_transaction(m_workspace.document, title) {}

void GizmoDrag::update(QPointF pixel, Qt::KeyboardModifiers modifiers) {
    if (m_transaction.isOpen())
        follow(toVec(pixel), m_tools.snapsWith(modifiers), evaluate(m_typed));
}

bool GizmoDrag::wantsKey(const QKeyEvent& event) const {
    const QString text = event.text();
    // Letters only continue a sum, as in 2*pi.
    return event.key() == Qt::Key_Backspace ||
           (text.size() == 1 &&
            (QStringView(u"0123456789.,+-*/^()").contains(text[0]) || (!m_typed.isEmpty() && text[0].isLetter())));
}

void GizmoDrag::takeKey(const QKeyEvent& event) {
    if (event.type() == QEvent::KeyPress)
        m_typed = event.key() == Qt::Key_Backspace ? m_typed.left(m_typed.size() - 1) : m_typed + event.text();
}

QString GizmoDrag::hint() const {
    return (m_tools.snaps ? Text::tr("Ctrl: do not snap") : Text::tr("Ctrl: snap")) + "    " +
           Text::tr("Type a number: exact amount    Enter: accept    Esc: cancel");
}

void GizmoDrag::show(const QString& amount, const std::function<void(Transaction&)>& change) {
    m_amount = amount;
    m_workspace.preview(m_transaction, change);
}

Vec3 GizmoDrag::axis() const {
    return m_handle.kind == Handle::Center ? -m_gizmo.view.forward() : m_gizmo.axes[m_handle.axis];
}

Vec2 GizmoDrag::onScreen(const Vec3& direction) const {
    const Vec2 run = m_gizmo.view.toPixel(m_gizmo.pivot + direction * m_gizmo.radius()) - m_center;
    return run == Vec2(0) ? Vec2(1, 0) : glm::normalize(run);
}

std::optional<Vec3> GizmoDrag::offsetOnPlane(const Vec2& pixel, const Vec3& normal) const {
    const auto point = pointOnPlane(m_gizmo.view, pixel, m_gizmo.pivot, normal);
    return point ? std::optional(*point - m_gizmo.pivot) : std::nullopt;
}

DragPtr startGizmoDrag(Viewport& viewport, const Gizmo& gizmo, Handle handle, QPointF pixel) {
    const TransformOptions options = viewport.tools().optionsIn(gizmo.view);
    if (gizmo.tool == Tool::Move)
        return startMoveDrag(viewport, gizmo, handle, pixel);
    if (gizmo.tool == Tool::Rotate)
        return std::make_unique<RotateDrag>(viewport, gizmo, handle, pixel, Text::tr("Rotate"), options);
    return std::make_unique<ScaleDrag>(viewport, gizmo, handle, pixel, Text::tr("Scale"), options);
}

} // namespace diorama
