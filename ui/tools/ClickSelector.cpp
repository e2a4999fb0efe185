#include "ui/tools/ClickSelector.h"

#include "core/prefab/Membership.h"
#include "ui/viewport/Viewport.h"
#include "ui/workspace/Wholes.h"

#include <QLineF>

namespace diorama {

ClickSelector::ClickSelector(const Viewport& viewport, const Markers& markers)
    : m_viewport(viewport), m_markers(markers), m_document(viewport.workspace().document) {}

bool ClickSelector::isAtOrBelowSelection(NodeId id) const {
    while (id && !m_document.selection().contains(id))
        id = m_document.scene().nodes[id].parent;
    return bool(id);
}

std::vector<Pick> ClickSelector::surfacesAt(QPointF pixel) const {
    const auto isUnlocked = [this](NodeId id) { return !m_document.poses().isLocked(id); };
    return m_viewport.sight().surfacesAt(m_viewport.middleOf(pixel), isUnlocked);
}

void ClickSelector::announceMaterial(const std::vector<Pick>& surfaces) const {
    const auto hit =
        std::ranges::find_if(surfaces, [this](const Pick& each) { return isAtOrBelowSelection(each.node); });
    if (hit != surfaces.end())
        Q_EMIT m_viewport.workspace().materialPicked(
            m_document.scene().nodes[hit->node].instance()->material(hit->slot));
}

std::vector<NodeId> ClickSelector::nodesAt(QPointF pixel, const std::vector<Pick>& surfaces) const {
    std::vector<NodeId> ids = m_markers.nodesAt(m_viewport.view(), pixel);
    for (const Pick& hit : surfaces)
        ids.push_back(hit.node);
    Wholes wholes(m_document);
    std::erase_if(ids, [&](NodeId id) { return !wholes.objectFor(id); });
    return ids;
}

NodeId ClickSelector::objectToHighlightAt(QPointF pixel) const {
    // Picking tries every point and line in turn, which for a large cloud would stall the cursor.
    constexpr size_t manyPoints = 500'000;
    const Scene& scene = m_document.scene();
    Wholes wholes(m_document);
    const auto hit = m_viewport.meshAtOnce(pixel, [&](NodeId id) {
        const MeshData& mesh = scene.geometry(scene.nodes[id])->data();
        return !m_document.poses().isLocked(id) && (!m_document.openedPlacement() || wholes.objectFor(id)) &&
               mesh.count(Primitive::Points) + mesh.count(Primitive::Lines) < manyPoints;
    });
    return hit ? wholes.objectFor(hit->node) : NodeId();
}

void ClickSelector::click(QPointF pixel, Qt::KeyboardModifiers modifiers) {
    const bool isSamePlace = m_lastClick && QLineF(*m_lastClick, pixel).length() < clickSlack;
    m_lastClick = pixel;
    const Selection& selection = m_document.selection();
    m_activeBeforeClick = selection.active();
    const std::vector<Pick> surfaces = surfacesAt(pixel);
    const std::vector<NodeId> ids = Wholes(m_document).objectsFor(nodesAt(pixel, surfaces));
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
    announceMaterial(surfaces);
}

bool ClickSelector::doubleClick(QPointF pixel) {
    const Scene& scene = m_document.scene();
    const std::vector<NodeId> ids = nodesAt(pixel);
    if (ids.empty()) {
        const bool closes = bool(m_document.openedPlacement());
        m_viewport.workspace().closePrefab();
        return closes;
    }
    const NodeId nearest = ids.front();
    if (wholeAround(scene, nearest, m_document.openedPlacement()) != nearest) {
        const NodeId whole = Wholes(m_document, m_activeBeforeClick).objectFor(nearest);
        m_document.select(Selection(wholeAround(scene, nearest, whole)));
        m_lastClick.reset();
        return true;
    }

    NodeId outermost = nearest;
    while (scene.nodes[outermost].parent != m_document.openedPlacement())
        outermost = scene.nodes[outermost].parent;
    if (outermost != nearest)
        m_document.select(Selection(outermost));
    return outermost != nearest;
}

void ClickSelector::selectForMenu(QPointF pixel) {
    const std::vector<NodeId> ids = nodesAt(pixel);
    if (!ids.empty() && !isAtOrBelowSelection(ids.front()))
        m_document.select(Selection(Wholes(m_document).objectFor(ids.front())));
}

} // namespace diorama
