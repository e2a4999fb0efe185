#include "ui/tools/ClickSelector.h"

#include <QLineF>

namespace diorama {

ClickSelector::ClickSelector(const Viewport& viewport, const Markers& markers)
    : m_viewport(viewport), m_markers(markers), m_document(viewport.workspace().document) {}

bool ClickSelector::isAtOrBelowSelection(NodeId id) const {
    while (id && !m_document.selection().contains(id))
        id = m_document.scene().nodes[id].parent;
    return bool(id);
}

std::vector<NodeId> ClickSelector::nodesAt(QPointF pixel) const {
    const auto isUnlocked = [this](NodeId id) { return !m_document.poses().isLocked(id); };
    std::vector<NodeId> ids = m_markers.nodesAt(m_viewport.view(), pixel);
    for (const Pick& hit : m_viewport.sight().surfacesAt(m_viewport.middleOf(pixel), isUnlocked))
        ids.push_back(hit.node);
    return Selection(ids).ids(); // This drops any that are there twice.
}

void ClickSelector::click(QPointF pixel, Qt::KeyboardModifiers modifiers) {
    const bool isSamePlace = m_lastClick && QLineF(*m_lastClick, pixel).length() < clickSlack;
    m_lastClick = pixel;
    const std::vector<NodeId> ids = nodesAt(pixel);
    const Selection& selection = m_document.selection();
    NodeId chosen = ids.empty() ? NodeId() : ids.front();
    if (modifiers & (Qt::ShiftModifier | Qt::ControlModifier)) {
        m_document.select(selection.toggled(chosen));
        return;
    }
    if (isSamePlace && selection.ids().size() == 1) {
        // After the farthest, it starts again from the nearest.
        const auto current = std::ranges::find(ids, selection.active());
        if (current != ids.end() && std::next(current) != ids.end())
            chosen = *std::next(current);
    }
    m_document.select(Selection(chosen));
}

bool ClickSelector::selectOutermostGroup(QPointF pixel) {
    const Scene& scene = m_document.scene();
    const std::vector<NodeId> ids = nodesAt(pixel);
    if (ids.empty() || !scene.nodes[ids.front()].parent)
        return false;
    NodeId outermost = ids.front();
    while (scene.nodes[outermost].parent)
        outermost = scene.nodes[outermost].parent;
    m_document.select(Selection(outermost));
    return true;
}

void ClickSelector::selectForMenu(QPointF pixel) {
    const std::vector<NodeId> ids = nodesAt(pixel);
    if (!ids.empty() && !isAtOrBelowSelection(ids.front()))
        m_document.select(Selection(ids.front()));
}

} // namespace diorama
