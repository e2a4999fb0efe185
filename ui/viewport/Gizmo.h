#pragma once

#include "core/scene/View.h"
#include "ui/viewport/Tools.h"

#include <QPolygonF>

class QPainter;

namespace diorama {

struct Handle {
    enum Kind : uint8_t {
        Axis,   ///< Along or about `axis`.
        Plane,  ///< Across `axis`.
        Center, ///< In the plane of the screen, or evenly.
    };

    Kind kind = Axis;
    int axis = 0;

    bool operator==(const Handle&) const = default;
};

/// The handles of a tool, laid out on the screen at a constant size.
class Gizmo {
public:
    static constexpr double radiusInPixels = 90;

    Gizmo(Tool tool, const View& view, const Vec3& pivot, const Mat3& axes);

    const Tool tool;
    const View view;
    const Vec3 pivot;
    const Mat3 axes;

    /// In the world.
    double radius() const { return radiusInPixels * view.pixelSize(view.depthOf(pivot)); }
    /// The unit vector from the pivot to the viewer.
    Vec3 toViewer() const { return view.isPerspective() ? glm::normalize(view.eye - pivot) : -view.forward(); }

    std::optional<Handle> handleAt(QPointF pixel) const;
    /// `hot` is drawn highlighted, and during a drag alone.
    void paint(QPainter& painter, std::optional<Handle> hot, bool isDragging) const;

private:
    struct Outline {
        Handle handle;
        QPolygonF points;
        bool isFilled = false;
    };

    QPointF project(const Vec3& offsetInRadii) const;
    void addArms();
    void addRings();
    void addCircle(double pixels, bool isFilled);
    void paintTip(QPainter& painter, const QLineF& arm) const;

    std::vector<Outline> m_outlines;
};

} // namespace diorama
