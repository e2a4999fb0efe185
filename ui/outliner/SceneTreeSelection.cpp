#include "ui/outliner/SceneTreeSelection.h"

#include <QScopedValueRollback>
#include <QTreeView>
#include <tuple>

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
    // Qt does not know of the selected nodes that are out of sight, so they are carried over.
    if (m_inSight)
        std::ranges::copy_if(m_document.selection().ids(), std::back_inserter(ids),
                             [this](NodeId id) { return !m_inSight->contains(id); });
    for (const QItemSelectionRange& range : selection()) {
        const std::vector<NodeId>& siblings = m_model.rowsUnder(m_model.nodeAt(range.parent()));
        ids.insert(ids.end(), siblings.begin() + range.top(), siblings.begin() + range.bottom() + 1);
    }
    // The current row's node goes last, which makes it the active one.
    const NodeId current = m_model.nodeAt(currentIndex());
    if (std::ranges::find(ids, current) != ids.end()) {
        std::erase(ids, current);
        ids.push_back(current);
    }
    whileDetached([&] { m_document.select(Selection(ids)); });
}

std::optional<QItemSelection> SceneTreeSelection::rangesOf(std::span<const NodeId> ids) const {
    constexpr qsizetype maxRanges = 500;
    using Place = SceneTreeModel::Place;
    std::vector<Place> places;
    for (const NodeId id : ids)
        if (const Place place = m_model.placeOf(id); place.row >= 0)
            places.push_back(place);
    std::sort(places.begin(), places.end(), [](const Place& left, const Place& right) {
        return std::tie(left.parent, left.row) < std::tie(right.parent, right.row);
    });

    QItemSelection ranges;
    size_t next = 0;
    while (next < places.size()) {
        if (ranges.size() == maxRanges)
            return {};
        // Takes a run of consecutive rows under one parent.
        const Place first = places[next];
        int lastRow = first.row;
        ++next;
        while (next < places.size() && places[next] == Place{first.parent, lastRow + 1}) {
            ++lastRow;
            ++next;
        }
        const std::vector<NodeId>& rows = m_model.rowsUnder(first.parent);
        ranges.append(
            {m_model.indexOf(rows[first.row], 0), m_model.indexOf(rows[lastRow], SceneTreeModel::ColumnCount - 1)});
    }
    return ranges;
}

void SceneTreeSelection::showDocument() {
    if (m_isSyncing)
        return;
    whileDetached([this] {
        const std::optional<QItemSelection> ranges = rangesOf(m_document.selection().ids());
        if (ranges)
            m_inSight.reset();
        else
            m_inSight = Selection(); // showRowsInSight() fills it in.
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
    QModelIndex row = m_view.indexAt({0, 0});
    while (row.isValid() && m_view.visualRect(row).top() < m_view.viewport()->height()) {
        ids.push_back(m_model.nodeAt(row));
        row = m_view.indexBelow(row);
    }
    m_inSight = Selection(ids);
    std::erase_if(ids, [this](NodeId id) { return !m_document.selection().contains(id); });
    whileDetached([&] { select(rangesOf(ids).value_or(QItemSelection()), ClearAndSelect); });
}

} // namespace diorama
