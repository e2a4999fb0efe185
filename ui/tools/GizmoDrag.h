#pragma once

#include "core/property/Units.h"
#include "ui/tools/Drag.h"
#include "ui/viewport/Viewport.h"

namespace diorama {

/// The base of the drags that move, rotate and scale the selection. It holds the transaction that makes the drag one
/// undo step, and the number that the user may type to give an exact amount.
class GizmoDrag : public Drag {
public:
    /// `pixel` is where the button went down, and `title` names the undo step.
    GizmoDrag(Viewport& viewport, const Gizmo& gizmo, Handle handle, QPointF pixel, const QString& title,
              const TransformOptions& options);

    void update(QPointF pixel, Qt::KeyboardModifiers modifiers) final;
    void finish() override { m_workspace.commit(m_transaction); }
    bool wantsKey(const QKeyEvent& event) const override;
    void takeKey(const QKeyEvent& event) override;
    QString amount() const override { return m_typed.isEmpty() ? m_amount : m_typed + "|  " + m_amount; }
    QString hint() const override;

protected:
    /// Works out the whole change since the drag began, and passes it to show(). If the user has typed a number, that
    /// is the amount, wherever the cursor is.
    virtual void follow(const Vec2& pixel, bool snaps, std::optional<double> typed) = 0;

    /// The unit of an amount that is typed with none. follow() gets the amount in metres or degrees.
    virtual Unit typedUnit() const { return {}; }

    /// Previews `change`, made to the scene as it was before the drag, and shows `amount` beside the cursor.
    void show(const QString& amount, const std::function<void(Transaction&)>& change);
    /// The handle's axis in the world. For the centre handle it is the line of sight, toward the viewer.
    Vec3 axis() const;
    /// The unit vector on the screen along which a direction of the world appears to leave the pivot.
    Vec2 onScreen(const Vec3& direction) const;
    /// The offset from the pivot to where a pixel's ray meets a plane through the pivot. It is empty beyond the plane's
    /// horizon.
    std::optional<Vec3> offsetOnPlane(const Vec2& pixel, const Vec3& normal) const;
    /// Rounds to a multiple of `step`. Adding zero turns -0 into 0.
    static double snapped(double value, double step) { return std::round(value / step) * step + 0.0; }

    Workspace& m_workspace;
    const Tools& m_tools;
    const Gizmo m_gizmo;
    const Handle m_handle;
    const Vec2 m_start;  ///< The pixel at which the drag began.
    const Vec2 m_center; ///< The pixel of the pivot.
    const Transformer m_transformer;

private:
    Transaction m_transaction;
    QString m_amount;
    QString m_typed;
};

} // namespace diorama
