#include "ui/placing/PlacingDrag.h"

#include "core/Text.h"
#include "ui/placing/PlacingTool.h"
#include "ui/placing/TileLayer.h"
#include "ui/viewport/Screen.h"

#include <QKeyEvent>

#include <set>

namespace diorama {

namespace {

/// The most cells in one drag. Near the horizon, the least move of the mouse crosses thousands.
constexpr double maxCellsInDrag = 10'000;

class PlacingDrag final : public Drag {
public:
    PlacingDrag(PlacingTool& tool, const Viewport& viewport, QPointF pixel, const Aim& aim,
                Qt::KeyboardModifiers modifiers)
        : m_tool(tool), m_workspace(tool.workspace()), m_view(viewport.view()), m_pressed(pixel), m_aim(aim),
          m_modifiers(modifiers) {
        findStart();
    }

    void update(QPointF pixel, Qt::KeyboardModifiers modifiers) override {
        const std::optional<Vec3> point = pointOnPlane(m_view, toVec(pixel), m_aim.spot.point, {0, 1, 0});
        if (!m_start.grid || !point)
            return;
        const Cell cell = m_start.grid->cellAt(*point);
        // A click that slips over the border of a cell is still a click.
        constexpr double leastPixels = 12;
        const bool isClick =
            !m_transaction && (cell == m_start.cell || QLineF(m_pressed, pixel).length() < leastPixels);
        if (isClick)
            return;
        extendPathTo(cell);
        if (!modifiers.testFlag(Qt::ShiftModifier))
            show(m_path);
        else if (spanOf(m_start.cell, cell).x * spanOf(m_start.cell, cell).y <= maxCellsInDrag)
            show(cellsBetween(m_start.cell, cell));
    }

    void finish() override {
        if (m_transaction)
            m_workspace.commit(*m_transaction);
        else
            m_tool.placeAt(m_start);
    }

    bool wantsKey(const QKeyEvent& event) const override { return m_tool.wantsKey(event); }

    void takeKey(const QKeyEvent& event) override {
        if (event.type() != QEvent::KeyPress)
            return;
        // Shift may be held for a rectangle, so here the turn is always a quarter.
        m_tool.takeKey(QKeyEvent(QEvent::KeyPress, Qt::Key_R, Qt::NoModifier));
        m_shown.clear();
        const Vec2 size = m_tool.placeable().base.footprint(1).size;
        if (m_transaction && size.x == size.y)
            return;
        // The cells change their shape, so the drag begins again.
        m_transaction.reset();
        findStart();
    }

    QString amount() const override {
        if (!m_transaction)
            return {};
        if (m_counts.replaced == 0)
            return Text::tr("Tiles: %1").arg(m_counts.laid);
        return Text::tr("Tiles: %1, replacing %2").arg(m_counts.laid).arg(m_counts.replaced);
    }

    QString hint() const override {
        return Text::tr("Drag over cells to lay tiles    Shift: fill a rectangle    R: turn    Esc: cancel");
    }

private:
    /// The columns and rows of the rectangle between two cells.
    static Vec2 spanOf(Cell first, Cell last) {
        return glm::abs(Vec2(double(last.column - first.column), double(last.row - first.row))) + 1.0;
    }

    void findStart() {
        m_start = m_tool.finder().at(m_aim, m_modifiers);
        m_path = {m_start.cell};
        m_crossed = {m_start.cell};
        m_last = m_start.cell;
    }

    void extendPathTo(Cell cell) {
        const Vec2 span = spanOf(m_last, cell);
        if (double(m_path.size()) + span.x + span.y > maxCellsInDrag)
            return;
        for (const Cell& crossed : cellsToward(m_last, cell))
            if (m_crossed.insert(crossed).second)
                m_path.push_back(crossed);
        m_last = cell;
    }

    void show(const std::vector<Cell>& cells) {
        if (cells == m_shown)
            return;
        m_shown = cells;
        if (!m_transaction) {
            m_tool.hideGhost();
            m_layer.emplace(m_tool.finder(), *m_start.grid);
            m_transaction =
                std::make_unique<Transaction>(m_workspace.document, Text::tr("Place %1").arg(m_tool.placeable().name));
        }
        m_workspace.preview(*m_transaction,
                            [&](Transaction& edit) { m_counts = m_layer->lay(edit, cells, m_tool.turn()); });
    }

    PlacingTool& m_tool;
    Workspace& m_workspace;
    const View m_view;
    const QPointF m_pressed;
    const Aim m_aim;
    const Qt::KeyboardModifiers m_modifiers; ///< As they were at the press.
    Stance m_start;
    std::vector<Cell> m_path; ///< The cells that the cursor has crossed, each once.
    std::set<Cell> m_crossed; ///< The same.
    Cell m_last;
    std::vector<Cell> m_shown;
    std::optional<TileLayer> m_layer;
    TileLayer::Counts m_counts;
    std::unique_ptr<Transaction> m_transaction; ///< Null while the gesture is still a click.
};

} // namespace

DragPtr startPlacingDrag(PlacingTool& tool, const Viewport& viewport, QPointF pixel, const Aim& aim,
                         Qt::KeyboardModifiers modifiers) {
    return std::make_unique<PlacingDrag>(tool, viewport, pixel, aim, modifiers);
}

} // namespace diorama
