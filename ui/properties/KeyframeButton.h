#pragma once

#include "ui/properties/PropertyEditor.h"

#include <QAbstractButton>

class QPainter;

namespace diorama {

/// The diamond beside a property, which sets or deletes a keyframe at the playhead. It is coloured if the property has
/// a track in the playhead's clip, and filled if that track has a keyframe at the playhead.
class KeyframeButton : public QAbstractButton {
    Q_OBJECT

public:
    /// Its width in pixels.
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

/// Paints the shape that stands for a keyframe, with the painter's pen and brush.
void paintDiamond(QPainter& painter, QPointF center, double radius);

} // namespace diorama
