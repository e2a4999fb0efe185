#include "ui/tools/RulerDrag.h"

#include "core/Text.h"

namespace diorama {
namespace {

/// Keeps the far end of the ruler under the cursor.
class RulerDrag final : public Drag {
public:
    RulerDrag(Viewport& viewport, QPointF pixel) : m_viewport(viewport), m_from(viewport.pointAt(pixel)) {}

    void update(QPointF pixel, Qt::KeyboardModifiers /*modifiers*/) override {
        m_viewport.tools().ruler = Tools::Ruler{m_from, m_viewport.pointAt(pixel)};
    }

    QString hint() const override { return Text::tr("The ends snap to vertices and surfaces"); }

private:
    Viewport& m_viewport;
    Vec3 m_from;
};

} // namespace

DragPtr startRulerDrag(Viewport& viewport, QPointF pixel) {
    return std::make_unique<RulerDrag>(viewport, pixel);
}

} // namespace diorama
