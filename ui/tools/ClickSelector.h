#pragma once

#include "ui/viewport/Markers.h"
#include "ui/viewport/Viewport.h"

namespace diorama {

/// A press and a release that are less than this many pixels apart count as being at the same place.
inline constexpr double clickSlack = 3;

/// Changes the selection to suit the clicks in one viewport. Locked nodes are passed over.
class ClickSelector {
public:
    ClickSelector(const Viewport& viewport, const Markers& markers);

    /// Selects the nearest node under the pixel. Clicking the same place again selects the next one behind it. With
    /// Shift or Ctrl, the nearest is added to the selection or removed from it.
    void click(QPointF pixel, Qt::KeyboardModifiers modifiers);
    /// Selects the outermost group around the node under the pixel, such as the whole of an imported model. Returns
    /// false if there is no such group.
    bool selectOutermostGroup(QPointF pixel);
    /// Makes sure that a context menu is about the node under the pixel: it is selected, unless it is part of the
    /// selection already.
    void selectForMenu(QPointF pixel);

    /// Whether the node, or a group around it, is selected.
    bool isAtOrBelowSelection(NodeId id) const;

private:
    /// All that can be selected at a pixel: first the markers, then the meshes from near to far.
    std::vector<NodeId> nodesAt(QPointF pixel) const;

    const Viewport& m_viewport;
    const Markers& m_markers;
    Document& m_document;
    std::optional<QPointF> m_lastClick;
};

} // namespace diorama
