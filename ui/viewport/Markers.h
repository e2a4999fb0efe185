#pragma once

#include "core/document/Document.h"
#include "core/scene/View.h"
#include "ui/viewport/MeasurementMarks.h"

#include <QPointF>

#include <set>

class QPainter;

namespace diorama {

/// The icons that stand for lights, cameras and clip planes in a viewport. A selected one also shows its outline: its
/// cone, aim, frustum or plane. Measurements are painted and picked along with them.
class Markers {
public:
    explicit Markers(const Document& document) : m_document(document), m_measurements(document) {}

    /// Call it for each change to the document, so that it knows which nodes have markers.
    void update(const ChangeSet& changes);
    void paint(QPainter& painter, const View& view) const;
    /// The unlocked nodes whose icons cover a pixel, starting with the one whose centre is nearest to it.
    std::vector<NodeId> nodesAt(const View& view, QPointF pixel) const;
    /// The unlocked nodes whose icons have their centres in an area.
    std::vector<NodeId> nodesIn(const View& view, const QRect& area) const;

private:
    /// The centre of a node's icon, if that is in sight.
    std::optional<QPointF> placeOf(const View& view, NodeId id) const;
    void paintOutline(QPainter& painter, const View& view, NodeId id) const;

    const Document& m_document;
    std::set<NodeId> m_nodes;
    MeasurementMarks m_measurements;
};

/// How long a cone, aim or frustum is drawn in the world, so that it keeps one size on the screen.
inline double outlineLength(const View& view, const Vec3& position) {
    return 170 * view.pixelSize(view.depthOf(position));
}

} // namespace diorama
