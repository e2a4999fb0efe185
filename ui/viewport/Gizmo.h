#pragma once

#include "core/scene/View.h"
#include "ui/viewport/Tools.h"

#include <QPolygonF>

class QPainter;

namespace diorama {

/// One part of a gizmo that can be dragged.
struct Handle {
    enum Kind : uint8_t {
        Axis,   ///< Moves or scales along `axis`, or rotates about it.
        Plane,  ///< Moves or scales along the two axes other than `axis`.
        Center, ///< Moves or rotates in the plane of the screen, or scales evenly.
    };

    Kind kind = Axis;
    int axis = 0; ///< 0, 1 or 2: a column of Gizmo::axes.

    bool operator==(const Handle&) const = default;
};

/// The handles of the Move, Rotate or Scale tool, laid out on the screen at a constant size. It is made anew whenever
/// it is needed, and so keeps no state.
class Gizmo {
public:
    static constexpr double radiusInPixels = 90;

    Gizmo(Tool tool, const View& view, const Vec3& pivot, const Mat3& axes);

    const Tool tool;
    const View view;
    const Vec3 pivot; ///< Its centre, in the world.
    const Mat3 axes;  ///< The columns are the directions of its arms in the world.

    /// The length of an arm, in the world.
    double radius() const { return radiusInPixels * view.pixelSize(view.depthOf(pivot)); }
    /// The unit vector from the pivot to the viewer.
    Vec3 toViewer() const { return view.isPerspective() ? glm::normalize(view.eye - pivot) : -view.forward(); }

    std::optional<Handle> handleAt(QPointF pixel) const;
    /// The handle `hot` is highlighted. During a drag, only that one is painted.
    void paint(QPainter& painter, std::optional<Handle> hot, bool isDragging) const;

private:
    /// A handle's shape on the screen: a filled polygon, or else a line through the points.
    struct Outline {
        Handle handle;
        QPolygonF points;
        bool isFilled = false;
    };

    /// The pixel of the point at that offset from the pivot.
    QPointF project(const Vec3& offsetInRadii) const;
    void addArms();
    void addRings();
    void addCircle(double pixels, bool isFilled);
    void paintTip(QPainter& painter, const QLineF& arm) const;

    std::vector<Outline> m_outlines;
};

} // namespace diorama
