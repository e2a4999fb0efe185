#include "ui/tools/MeasuringTool.h"

#include "core/Text.h"
#include "core/verbs/AddVerbs.h"
#include "ui/tools/ClickSelector.h"
#include "ui/viewport/Annotations.h"
#include "ui/viewport/MeasurementMarks.h"
#include "ui/viewport/Viewport.h"

namespace diorama {

/// Follows the cursor after a press has set a point, and sets another where it is released if that is elsewhere.
class MeasuringTool::PointDrag final : public Drag {
public:
    PointDrag(MeasuringTool& tool, Viewport& viewport, QPointF pixel)
        : m_tool(tool), m_viewport(viewport), m_pressed(pixel) {}

    void update(QPointF pixel, Qt::KeyboardModifiers modifiers) override {
        m_hasMoved = QLineF(m_pressed, pixel).length() >= 2 * clickSlack;
        if (m_hasMoved)
            m_tool.hover(m_viewport, pixel, modifiers);
    }

    void finish() override {
        if (m_hasMoved && m_tool.m_next)
            m_tool.addPoint(m_viewport, *m_tool.m_next);
    }

    QString hint() const override { return m_tool.hint(); }

private:
    MeasuringTool& m_tool;
    Viewport& m_viewport;
    QPointF m_pressed;
    bool m_hasMoved = false;
};

Vec3 MeasuringTool::pointFor(const Viewport& viewport, QPointF pixel, Qt::KeyboardModifiers modifiers) const {
    const Vec3 point = viewport.pointAt(pixel);
    if (m_points.empty() || !(modifiers & Qt::ShiftModifier))
        return point;
    const Vec3 run = glm::abs(point - m_points.back());
    Vec3 onAxis = m_points.back();
    for (int axis = 0; axis < 3; ++axis) {
        if (run[axis] == largest(run)) {
            onAxis[axis] = point[axis];
            break;
        }
    }
    return onAxis;
}

// Snapping reads every vertex under the cursor, so it is not done for a cursor that only passes by.
void MeasuringTool::hover(Viewport& viewport, std::optional<QPointF> pixel, Qt::KeyboardModifiers modifiers) {
    m_next.reset();
    if (pixel && !m_points.empty())
        m_next = pointFor(viewport, *pixel, modifiers);
}

DragPtr MeasuringTool::press(Viewport& viewport, QPointF pixel, Qt::KeyboardModifiers modifiers) {
    addPoint(viewport, pointFor(viewport, pixel, modifiers));
    return m_points.empty() ? nullptr : std::make_unique<PointDrag>(*this, viewport, pixel);
}

void MeasuringTool::addPoint(Viewport& viewport, const Vec3& point) {
    // The second click of a double click adds nothing.
    if (!m_points.empty() && point == m_points.back())
        return;
    m_points.push_back(point);
    m_next.reset();
    Q_EMIT viewport.tools().annotated();
    if (m_points.size() < pointCountOf(m_measure))
        return;

    const std::vector<Vec3> points = std::exchange(m_points, {});
    Workspace& workspace = viewport.workspace();
    const QString amount = Measurement{points}.text(workspace.scene().world.lengthUnit);
    workspace.edit(Text::tr("Measure %1").arg(amount), [&](Transaction& edit) {
        if (m_measure == Measure::Angle)
            runVerb(edit, verbs::MeasureAngle{points[0], points[1], points[2]});
        else
            runVerb(edit, verbs::MeasureDistance{points[0], points[1]});
    });
}

QString MeasuringTool::hint() const {
    if (m_points.empty() && m_measure == Measure::Angle)
        return Text::tr("Click a point on one side, then the corner, then a point on the other side    Esc: stop");
    if (m_points.empty())
        return Text::tr(
            "Click two points. They snap to vertices, cuts and surfaces.    Shift: along an axis    Esc: stop");
    return Text::tr("Click the next point    Shift: along an axis    Esc: cancel");
}

void MeasuringTool::paint(QPainter& painter, const Viewport& viewport) const {
    Measurement draft{m_points};
    if (m_next)
        draft.points.push_back(*m_next);
    const View view = viewport.view();
    if (draft.points.size() > 1)
        paintMeasurement(painter, view, draft, viewport.workspace().scene().world.lengthUnit, /*isSelected=*/true);
    for (const Vec3& point : draft.points)
        paintPoint(painter, view, point);
}

} // namespace diorama
