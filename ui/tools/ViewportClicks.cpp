#include "ui/tools/ViewportControls.h"

#include "ui/viewport/AxisWidget.h"
#include "ui/viewport/Screen.h"
#include "ui/viewport/Viewport.h"
#include <QMouseEvent>

namespace diorama {

bool ViewportControls::isAtOrBelowSelection(NodeId id) const {
    const Document& document = m_workspace.document;
    while (id && !document.selection().contains(id))
        id = document.scene().nodes[id].parent;
    return bool(id);
}

std::vector<NodeId> ViewportControls::nodesAt(QPointF pixel) const {
    const View view = m_viewport.view();
    const Poses& poses = m_workspace.document.poses();
    std::vector<NodeId> ids = m_markers.nodesAt(view, pixel);
    for (const Pick& hit :
         m_viewport.sight().surfacesAt(m_viewport.middleOf(pixel), [&](NodeId id) { return !poses.isLocked(id); }))
        ids.push_back(hit.node);
    return Selection(ids).ids();
}

void ViewportControls::click(QPointF pixel, Qt::KeyboardModifiers modifiers) {
    Document& document = m_workspace.document;
    if (const auto direction = axisWidgetDirectionAt(m_viewport.view(), pixel)) {
        m_viewport.viewFrom(*direction == -m_viewport.view().forward() ? -*direction : *direction);
        return;
    }
    if (axisWidgetNavigationAt(m_viewport.view(), pixel))
        return;
    if (m_tools.tool == Tool::PickPivot) {
        m_tools.pickedPoint = m_viewport.pointAt(pixel);
        m_tools.pivot = Pivot::Point;
        m_tools.take(m_tools.toolAfterPicking);
        return;
    }
    if (m_tools.tool == Tool::Inspect) {
        View view = m_viewport.view();
        view.size = size() * devicePixelRatio();
        Q_EMIT m_tools.pixelClicked(view, (pixel * devicePixelRatio()).toPoint());
        return;
    }
    const std::vector<NodeId> ids = nodesAt(pixel);
    const bool isAgain =
        m_lastClick && QLineF(*m_lastClick, pixel).length() < clickSlack && document.selection().ids().size() == 1;
    m_lastClick = pixel;
    const auto current = std::ranges::find(ids, document.selection().active());
    const size_t next = isAgain && current != ids.end() ? size_t(current - ids.begin() + 1) % ids.size() : 0;
    if (modifiers & (Qt::ShiftModifier | Qt::ControlModifier))
        document.select(document.selection().toggled(ids.empty() ? NodeId() : ids.front()));
    else
        document.select(Selection(ids.empty() ? NodeId() : ids[next]));
}

void ViewportControls::openMenuAt(QPointF pixel) {
    if (const std::vector<NodeId> ids = nodesAt(pixel); !ids.empty() && !isAtOrBelowSelection(ids.front()))
        m_workspace.document.select(Selection(ids.front()));
    Q_EMIT menuRequested(mapToGlobal(pixel.toPoint()));
}

// An imported model is often a group of parts; a double click takes the whole of it.
void ViewportControls::mouseDoubleClickEvent(QMouseEvent* event) {
    const bool isPlain = event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier && !m_drag &&
                         !axisWidgetNavigationAt(m_viewport.view(), event->position());
    const std::vector<NodeId> ids = isPlain ? nodesAt(event->position()) : std::vector<NodeId>();
    if (ids.empty() || !m_workspace.scene().nodes[ids.front()].parent) {
        mousePressEvent(event);
        return;
    }
    NodeId id = ids.front();
    while (const NodeId parent = m_workspace.scene().nodes[id].parent)
        id = parent;
    m_workspace.document.select(Selection(id));
}

} // namespace diorama
