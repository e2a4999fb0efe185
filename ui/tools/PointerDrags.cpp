#include "core/Text.h"
#include "core/query/Sight.h"
#include "ui/tools/Drag.h"
#include "ui/tools/ViewportControls.h"
#include "ui/viewport/Screen.h"
#include "ui/viewport/Viewport.h"

#include <QPainter>

namespace diorama {
namespace {

class BoxSelection final : public Drag {
public:
    BoxSelection(Viewport& viewport, QPointF pixel) : m_viewport(viewport), m_start(pixel) {}

    void update(QPointF pixel, Qt::KeyboardModifiers modifiers) override {
        m_box = QRectF(m_start, pixel).normalized().adjusted(0, 0, 1, 1).toRect();
        m_modifiers = modifiers;
    }

    void finish() override {
        Document& document = m_viewport.workspace().document;
        std::vector<NodeId> caught = m_viewport.controls().markers().nodesIn(m_viewport.view(), m_box);
        const std::vector<NodeId> meshes = m_viewport.sight().meshesIn(m_box);
        caught.insert(caught.end(), meshes.begin(), meshes.end());
        std::erase_if(caught, [&](NodeId id) { return document.poses().isLocked(id); });

        std::vector<NodeId> ids = m_modifiers & (Qt::ShiftModifier | Qt::ControlModifier) ? document.selection().ids()
                                                                                          : std::vector<NodeId>();
        if (m_modifiers & Qt::ControlModifier)
            std::erase_if(ids, [leaving = Selection(caught)](NodeId id) { return leaving.contains(id); });
        else
            ids.insert(ids.end(), caught.begin(), caught.end());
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
    Viewport& m_viewport;
    QPointF m_start;
    QRect m_box;
    Qt::KeyboardModifiers m_modifiers;
};

class Measuring final : public Drag {
public:
    Measuring(Viewport& viewport, QPointF pixel) : m_viewport(viewport), m_from(viewport.pointAt(pixel)) {}

    void update(QPointF pixel, Qt::KeyboardModifiers /*modifiers*/) override {
        m_viewport.tools().ruler = {m_from, m_viewport.pointAt(pixel)};
    }

    QString hint() const override { return Text::tr("The ends snap to vertices and surfaces"); }

private:
    Viewport& m_viewport;
    Vec3 m_from;
};

} // namespace

DragPtr startBoxSelection(Viewport& viewport, QPointF pixel) {
    return std::make_unique<BoxSelection>(viewport, pixel);
}

DragPtr startMeasuring(Viewport& viewport, QPointF pixel) {
    return std::make_unique<Measuring>(viewport, pixel);
}

} // namespace diorama
