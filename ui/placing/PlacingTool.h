#pragma once

#include "ui/placing/Ghost.h"
#include "ui/placing/Stance.h"
#include "ui/tools/ModalTool.h"

#include <QObject>

namespace diorama {

/// Places one model again and again. A click places it where its ghost stands, and a drag lays it in cells of a grid.
class PlacingTool final : public QObject, public ModalTool {
public:
    PlacingTool(Workspace& workspace, const Tools& tools, Placeable placeable);

    Workspace& workspace() const { return m_workspace; }
    const Placeable& placeable() const { return m_placeable; }
    void setUnit(double metres) { m_placeable.unit = metres; }
    /// It is valid until the scene changes or this is called again.
    StanceFinder finder();
    /// Places the model as one undo step, as a click does.
    void placeAt(const Stance& stance);
    void hideGhost() { m_ghost.hide(); }

    void hover(Viewport& viewport, std::optional<QPointF> pixel, Qt::KeyboardModifiers modifiers) override;
    DragPtr press(Viewport& viewport, QPointF pixel, Qt::KeyboardModifiers modifiers) override;
    bool wantsKey(const QKeyEvent& event) const override;
    void takeKey(const QKeyEvent& event) override;
    QString hint() const override;
    void paint(QPainter& painter, const Viewport& viewport) const override { m_ghost.paint(painter, viewport); }

    double turn() const { return m_turn; }

private:
    Workspace& m_workspace;
    const Tools& m_tools;
    Placeable m_placeable;
    Ghost m_ghost;
    double m_turn = 0; ///< In degrees.
    LaidTiles::Bases m_bases;
    std::optional<LaidTiles> m_laid; ///< Made when it is needed, and dropped when the scene changes.
};

} // namespace diorama
