#pragma once

#include "core/document/Document.h"
#include "core/scene/View.h"

#include <QPointF>

#include <set>

class QPainter;

namespace diorama {

/// The icons of lights, cameras and clip planes, and the cone, aim, frustum or plane of the selected ones.
class Markers {
public:
    explicit Markers(const Document& document) : m_document(document) {}

    void update(const ChangeSet& changes);
    void paint(QPainter& painter, const View& view) const;
    /// These pass over locked nodes. The first gives the nearest first.
    std::vector<NodeId> nodesAt(const View& view, QPointF pixel) const;
    std::vector<NodeId> nodesIn(const View& view, const QRect& area) const;

private:
    std::optional<QPointF> placeOf(const View& view, NodeId id) const;
    void paintReach(QPainter& painter, const View& view, NodeId id) const;

    const Document& m_document;
    std::set<NodeId> m_nodes;
};

/// How long a cone, aim or frustum is drawn in the world, so that it keeps one size on the screen.
inline double outlineLength(const View& view, const Vec3& position) {
    return 170 * view.pixelSize(view.depthOf(position));
}

} // namespace diorama
