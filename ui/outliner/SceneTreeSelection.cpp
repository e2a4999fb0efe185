#include "ui/outliner/SceneTreeSelection.h"

#include <QScopedValueRollback>
#include <QTreeView>

namespace diorama {

SceneTreeSelection::SceneTreeSelection(Document& document, SceneTreeModel& model, QTreeView& view)
    : QItemSelectionModel(&model, &view), m_document(document), m_model(model), m_view(view) {
    connect(&document, &Document::selectionChanged, this, &SceneTreeSelection::showDocument);
}

void SceneTreeSelection::whileDetached(const std::function<void()>& work) {
    const QScopedValueRollback syncing(m_isSyncing, true);
    work();
}

void SceneTreeSelection::select(const QItemSelection& rows, SelectionFlags command) {
    QItemSelectionModel::select(rows, command);
    if (m_isSyncing || command == NoUpdate)
        return;
    std::vector<NodeId> ids;
    if (command.testFlag(Clear))
        m_inSight.reset();
    if (m_inSight)
        std::ranges::copy_if(m_document.selection().ids(), std::back_inserter(ids),
                             [this](NodeId id) { return !m_inSight->contains(id); });
    for (const QItemSelectionRange& range : selection()) {
        const std::vector<NodeId>& siblings = m_model.rowsUnder(m_model.nodeAt(range.parent()));
        ids.insert(ids.end(), siblings.begin() + range.top(), siblings.begin() + range.bottom() + 1);
    }
    if (const NodeId current = m_model.nodeAt(currentIndex()); std::erase(ids, current) > 0)
        ids.push_back(current);
    whileDetached([&] { m_document.select(Selection(ids)); });
}

std::optional<QItemSelection> SceneTreeSelection::rangesOf(std::span<const NodeId> ids) const {
    constexpr qsizetype maxRanges = 500;
    std::vector<std::pair<NodeId, int>> places;
    for (const NodeId id : ids)
        if (const auto place = m_model.placeOf(id); place.second >= 0)
            places.push_back(place);
    std::sort(places.begin(), places.end());

    QItemSelection ranges;
    for (size_t first = 0, last = 0; first < places.size(); first = ++last) {
        if (ranges.size() == maxRanges)
            return {};
        while (last + 1 < places.size() && places[last + 1] == std::pair(places[last].first, places[last].second + 1))
            ++last;
        const std::vector<NodeId>& rows = m_model.rowsUnder(places[first].first);
        ranges.append({m_model.indexOf(rows[places[first].second], 0),
                       m_model.indexOf(rows[places[last].second], SceneTreeModel::ColumnCount - 1)});
    }
    return ranges;
}

void SceneTreeSelection::showDocument() {
    if (m_isSyncing)
        return;
    whileDetached([this] {
        const std::optional<QItemSelection> ranges = rangesOf(m_document.selection().ids());
        m_inSight = ranges ? std::nullopt : std::optional(Selection());
        reset();
        select(ranges.value_or(QItemSelection()), Select);
        const QModelIndex active = m_model.indexOf(m_document.selection().active(), SceneTreeModel::NameColumn);
        setCurrentIndex(active, NoUpdate);
        m_view.scrollTo(active);
    });
    showRowsInSight();
    m_view.viewport()->update();
}

void SceneTreeSelection::showRowsInSight() {
    if (!m_inSight || m_isSyncing)
        return;
    std::vector<NodeId> ids;
    for (QModelIndex row = m_view.indexAt({0, 0});
         row.isValid() && m_view.visualRect(row).top() < m_view.viewport()->height(); row = m_view.indexBelow(row))
        ids.push_back(m_model.nodeAt(row));
    m_inSight = Selection(ids);
    std::erase_if(ids, [this](NodeId id) { return !m_document.selection().contains(id); });
    whileDetached([&] { select(rangesOf(ids).value_or(QItemSelection()), ClearAndSelect); });
}

} // namespace diorama
