#pragma once

#include "core/scene/Node.h"
#include "ui/tools/ModalTool.h"

namespace diorama {

/// The Ruler and the Protractor. Each click sets a point, and the last one adds the measurement to the scene. A drag
/// sets a point at each of its ends.
class MeasuringTool final : public ModalTool {
public:
    explicit MeasuringTool(Measure measure) : m_measure(measure) {}

    Measure measure() const { return m_measure; }

    void hover(Viewport& viewport, std::optional<QPointF> pixel, Qt::KeyboardModifiers modifiers) override;
    DragPtr press(Viewport& viewport, QPointF pixel, Qt::KeyboardModifiers modifiers) override;
    QString hint() const override;
    void paint(QPainter& painter, const Viewport& viewport) const override;

private:
    class PointDrag;

    /// The point under a pixel. With Shift, it is moved onto the nearest axis of the world through the last point.
    Vec3 pointFor(const Viewport& viewport, QPointF pixel, Qt::KeyboardModifiers modifiers) const;
    void addPoint(Viewport& viewport, const Vec3& point);

    Measure m_measure;
    std::vector<Vec3> m_points; ///< Of the measurement being made.
    std::optional<Vec3> m_next; ///< Where a click would put the next one.
};

} // namespace diorama
