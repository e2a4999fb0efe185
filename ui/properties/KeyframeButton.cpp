#include "ui/properties/KeyframeButton.h"

#include "core/animation/Curves.h"
#include "ui/theme/Theme.h"

#include <QPainter>

namespace diorama {

void paintDiamond(QPainter& painter, QPointF center, double radius) {
    painter.drawPolygon(QPolygonF{{center + QPointF(radius, 0), center + QPointF(0, radius),
                                   center - QPointF(radius, 0), center - QPointF(0, radius)}});
}

KeyframeButton::KeyframeButton(Workspace& workspace, const Property& property)
    : m_workspace(workspace), m_property(property) {
    setFixedSize(side, fontMetrics().height() + 7);
    setFocusPolicy(Qt::TabFocus);
    setAttribute(Qt::WA_Hover);
    setAccessibleName(tr("Key %1").arg(property.label));
    setToolTip(tr("Sets a key at the playhead, or deletes the one that is there."));
    connect(this, &QAbstractButton::clicked, this,
            [this] { m_workspace.setKeyframes(std::array{&m_property}, std::vector(*m_ids), true); });
    connect(&workspace.playhead, &Playhead::changed, this, qOverload<>(&QWidget::update));
}

void KeyframeButton::showObjects(PropertyEditor::Ids ids) {
    m_ids = std::move(ids);
    update();
}

void KeyframeButton::paintEvent(QPaintEvent* /*event*/) {
    const Animation* clip = m_workspace.scene().animations.find(m_workspace.playhead.clip());
    const Track* track = clip && m_ids ? findTrack(*clip, m_property, m_ids->back()) : nullptr;
    QColor outline = palette().color(QPalette::Light);
    if (hasFocus())
        outline = palette().color(QPalette::Link);
    else if (track)
        outline = QColor(keyframeColor);
    else if (underMouse())
        outline = palette().color(QPalette::Text);

    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(outline, 1.2));
    if (track && keyframeAt(*track, m_workspace.playhead.time()))
        painter.setBrush(QColor(keyframeColor));
    paintDiamond(painter, QRectF(rect()).center(), track ? 4.5 : 3.5);
}

} // namespace diorama
