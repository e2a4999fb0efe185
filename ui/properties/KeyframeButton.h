#pragma once

#include "ui/properties/PropertyEditor.h"

#include <QAbstractButton>

class QPainter;

namespace diorama {

/// The diamond beside a property: hollow if it has a track in the clip in hand, and filled on a key.
class KeyframeButton : public QAbstractButton {
    Q_OBJECT

public:
    static constexpr int side = 14;

    KeyframeButton(Workspace& workspace, const Property& property);
    void showObjects(PropertyEditor::Ids ids);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Workspace& m_workspace;
    const Property& m_property;
    PropertyEditor::Ids m_ids;
};

/// With the painter's pen and brush.
void paintDiamond(QPainter& painter, QPointF center, double radius);
inline constexpr QRgb keyColor = 0xe8a020;

} // namespace diorama
