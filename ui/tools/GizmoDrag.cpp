#include "ui/tools/GizmoDrag.h"

#include "core/Text.h"
#include "core/property/Arithmetic.h"
#include "ui/viewport/Screen.h"
#include "ui/viewport/Viewport.h"
#include "ui/workspace/StepTitles.h"

#include <QKeyEvent>

namespace diorama {

GizmoDrag::GizmoDrag(Viewport& viewport, const Gizmo& gizmo, Handle handle, QPointF pixel, const QString& title,
                     const TransformOptions& options)
    : m_workspace(viewport.workspace()), m_tools(viewport.tools()), m_gizmo(gizmo), m_handle(handle),
      m_start(toVec(pixel)), m_center(gizmo.view.toPixel(gizmo.pivot)),
      m_transformer(m_workspace.scene(), m_workspace.document.poses(), m_workspace.movable(), options),
      m_transaction(m_workspace.document, stepTitle(title, m_workspace.scene(), m_workspace.movable())) {}

void GizmoDrag::update(QPointF pixel, Qt::KeyboardModifiers modifiers) {
    if (m_transaction.isOpen())
        follow(toVec(pixel), m_tools.snapsWith(modifiers), evaluate(m_typed, typedUnit()));
}

bool GizmoDrag::wantsKey(const QKeyEvent& event) const {
    if (event.key() == Qt::Key_Backspace)
        return true;
    const QString text = event.text();
    if (text.size() != 1)
        return false;
    // A letter may continue an expression, as in 2*pi, but at the start it stays a shortcut.
    if (text[0].isLetter())
        return !m_typed.isEmpty();
    return QStringView(u"0123456789.,+-*/^()").contains(text[0]);
}

void GizmoDrag::takeKey(const QKeyEvent& event) {
    if (event.type() != QEvent::KeyPress)
        return;
    if (event.key() == Qt::Key_Backspace)
        m_typed.chop(1);
    else
        m_typed += event.text();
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

} // namespace diorama
