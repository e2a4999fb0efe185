#pragma once

#include "core/document/Document.h"
#include "core/query/Measurement.h"
#include "core/scene/View.h"

#include <QPointF>

#include <set>

class QPainter;
class QRegion;

namespace diorama {

/// Paints a measurement's lines, points and value. A selected distance also shows its parts along the axes.
/// The value keeps clear of `labels`, the region of the values painted before it, and is added to that.
void paintMeasurement(QPainter& painter, const View& view, const Measurement& measurement, LengthUnit unit,
                      bool isSelected, QRegion* labels = nullptr);

/// Shows the scene's measurements over a viewport's picture, and says which are under the cursor.
class MeasurementMarks {
public:
    explicit MeasurementMarks(const Document& document) : m_document(document) {}

    /// Call it for each change to the document, so that it knows which nodes are measurements.
    void update(const ChangeSet& changes);
    void paint(QPainter& painter, const View& view) const;
    /// The unlocked points of measurements at a pixel, and then the measurements whose lines pass there.
    std::vector<NodeId> nodesAt(const View& view, QPointF pixel) const;

private:
    /// It is empty for one that is hidden.
    std::optional<Measurement> shownMeasurement(NodeId id) const;

    const Document& m_document;
    std::set<NodeId> m_nodes;
};

} // namespace diorama
