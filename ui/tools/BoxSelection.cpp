#include "ui/tools/BoxSelection.h"

#include "core/Text.h"
#include "ui/workspace/Wholes.h"

#include <QPainter>

namespace diorama {
namespace {

/// Shows the rectangle during the drag, and changes the selection only at its end.
class BoxSelection final : public Drag {
public:
    BoxSelection(Viewport& viewport, const Markers& markers, QPointF pixel)
        : m_viewport(viewport), m_markers(markers), m_start(pixel) {}

    void update(QPointF pixel, Qt::KeyboardModifiers modifiers) override {
        m_box = QRectF(m_start, pixel).normalized().adjusted(0, 0, 1, 1).toRect();
        m_modifiers = modifiers;
    }

    void finish() override {
        Document& document = m_viewport.workspace().document;
        const std::vector<NodeId> caught = nodesInBox();
        std::vector<NodeId> ids;
        if (m_modifiers & Qt::ControlModifier) {
            const Selection leaving(caught);
            ids = document.selection().ids();
            std::erase_if(ids, [&](NodeId id) { return leaving.contains(id); });
        } else if (m_modifiers & Qt::ShiftModifier) {
            ids = document.selection().ids();
            ids.insert(ids.end(), caught.begin(), caught.end());
        } else {
            ids = caught;
        }
        document.select(Selection(ids));
    }

    QString hint() const override {
        return Text::tr("Shift: add to the selection    Ctrl: remove from it    Esc: cancel");
    }

    void paint(QPainter& painter) const override {
        painter.setPen(QColor(120, 170, 255));
        painter.setBrush(QColor(120, 170, 255, 36));
        painter.drawRect(QRectF(m_box).adjusted(0.5, 0.5, -0.5, -0.5));
    }

private:
    std::vector<NodeId> nodesInBox() const {
        std::vector<NodeId> ids = m_markers.nodesIn(m_viewport.view(), m_box);
        const std::vector<NodeId> meshes = m_viewport.sight().meshesIn(m_box);
        ids.insert(ids.end(), meshes.begin(), meshes.end());
        const Poses& poses = m_viewport.workspace().document.poses();
        std::erase_if(ids, [&](NodeId id) { return poses.isLocked(id); });
        // A box that starts a new selection takes whole objects, wherever the old selection was.
        const Document& document = m_viewport.workspace().document;
        const bool changesSelection = m_modifiers & (Qt::ControlModifier | Qt::ShiftModifier);
        return Wholes(document, changesSelection ? document.selection().active() : NodeId()).objectsFor(ids);
    }

    Viewport& m_viewport;
    const Markers& m_markers;
    QPointF m_start;
    QRect m_box;
    Qt::KeyboardModifiers m_modifiers;
};

} // namespace

DragPtr startBoxSelection(Viewport& viewport, const Markers& markers, QPointF pixel) {
    return std::make_unique<BoxSelection>(viewport, markers, pixel);
}

} // namespace diorama
