#pragma once

#include "core/scene/Pick.h"
#include "ui/viewport/Markers.h"

namespace diorama {

class Viewport;

/// A press and a release that are less than this many pixels apart count as being at the same place.
inline constexpr double clickSlack = 3;

/// Changes the selection to suit the clicks in one viewport. It takes whole models and placements, as Wholes decides,
/// and passes over locked nodes and those outside the open placement.
class ClickSelector {
public:
    ClickSelector(const Viewport& viewport, const Markers& markers);

    /// Selects the nearest object under the pixel. Clicking the same place again selects the next one behind it. With
    /// Shift or Ctrl, the nearest is added to the selection or removed from it.
    void click(QPointF pixel, Qt::KeyboardModifiers modifiers);

    /// Goes one level into the model or placement under the pixel. On a node that is in neither, it selects the
    /// outermost group around it. Beside the open placement, it closes that. Returns false if it did none of these.
    bool doubleClick(QPointF pixel);

    /// Makes sure that a context menu is about the object under the pixel: it is selected, unless it is part of the
    /// selection already.
    void selectForMenu(QPointF pixel);

    /// The object that a click on the mesh under a pixel would select. It never waits, so it passes over large meshes
    /// that are not yet ready for picking.
    NodeId objectToHighlightAt(QPointF pixel) const;

    /// Whether the node, or a group around it, is selected.
    bool isAtOrBelowSelection(NodeId id) const;

private:
    /// All that can be selected at a pixel: first the markers, then the meshes from near to far.
    std::vector<NodeId> nodesAt(QPointF pixel) const { return nodesAt(pixel, surfacesAt(pixel)); }
    /// The same, given the surfacesAt() that pixel.
    std::vector<NodeId> nodesAt(QPointF pixel, const std::vector<Pick>& surfaces) const;
    /// The unlocked surfaces at a pixel, from near to far.
    std::vector<Pick> surfacesAt(QPointF pixel) const;
    /// Tells the workspace the material of the nearest of the surfaces that belongs to the selection.
    void announceMaterial(const std::vector<Pick>& surfaces) const;

    const Viewport& m_viewport;
    const Markers& m_markers;
    Document& m_document;
    std::optional<QPointF> m_lastClick;
    NodeId m_activeBeforeClick; ///< A double click starts with a click, and must know what was selected before that.
};

} // namespace diorama
