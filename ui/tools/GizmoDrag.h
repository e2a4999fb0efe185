#pragma once

#include "ui/tools/Drag.h"

namespace diorama {

/// What moving, rotating and scaling have in common: the transaction, and the number that may be typed.
class GizmoDrag : public Drag {
public:
    GizmoDrag(Viewport& viewport, const Gizmo& gizmo, Handle handle, QPointF pixel, const QString& title,
              const TransformOptions& options);

    void update(QPointF pixel, Qt::KeyboardModifiers modifiers) final;
    void finish() override { m_workspace.commit(m_transaction); }
    bool wantsKey(const QKeyEvent& event) const override;
    void takeKey(const QKeyEvent& event) override;
    QString amount() const override { return m_typed.isEmpty() ? m_amount : m_typed + "|  " + m_amount; }
    QString hint() const override;

protected:
    /// `typed` overrides how far the cursor has gone.
    virtual void follow(const Vec2& pixel, bool snaps, std::optional<double> typed) = 0;

    void show(const QString& amount, const std::function<void(Transaction&)>& change);
    /// The handle's axis in the world, or for the centre the line of sight.
    Vec3 axis() const;
    /// The direction on the screen of a direction at the pivot.
    Vec2 onScreen(const Vec3& direction) const;
    /// From the pivot to where a pixel's ray meets the plane through the pivot; nothing beyond the horizon.
    std::optional<Vec3> offsetOnPlane(const Vec2& pixel, const Vec3& normal) const;
    static double snapped(double value, double step) { return std::round(value / step) * step + 0.0; }

    Workspace& m_workspace;
    const Tools& m_tools;
    const Gizmo m_gizmo;
    const Handle m_handle;
    const Vec2 m_start, m_center;
    const Transformer m_transformer;

private:
    Transaction m_transaction;
    QString m_amount, m_typed;
};

DragPtr startMoveDrag(Viewport& viewport, const Gizmo& gizmo, Handle handle, QPointF pixel);

} // namespace diorama
