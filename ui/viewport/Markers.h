#pragma once

#include "core/edit/Document.h"
#include "core/scene/View.h"

#include <QPointF>

class QPainter;

namespace diorama {

/// The icons of lights, cameras and clip planes, and the cone, aim, frustum or plane of the selected ones.
class Markers {
public:
    explicit Markers(const Document& document) : m_document(document) {}

    void update(const ChangeSet& changes);
    void paint(QPainter& painter, const View& view) const;
    NodeId nodeAt(const View& view, QPointF pixel) const;

private:
    std::optional<QPointF> placeOf(const View& view, NodeId id) const;
    void paintReach(QPainter& painter, const View& view, NodeId id) const;

    const Document& m_document;
    std::vector<NodeId> m_nodes;
};

} // namespace diorama
