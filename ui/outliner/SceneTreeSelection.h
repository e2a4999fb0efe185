#pragma once

#include "ui/outliner/SceneTreeModel.h"

#include <QItemSelectionModel>

class QTreeView;

namespace diorama {

/// Keeps a tree view's selected rows and the document's selection in step.
///
/// Qt slows to a crawl with thousands of separate ranges of rows. For such a selection, Qt is told only of the selected
/// rows that are in sight.
class SceneTreeSelection : public QItemSelectionModel {
public:
    SceneTreeSelection(Document& document, SceneTreeModel& model, QTreeView& view);

    using QItemSelectionModel::select;
    void select(const QItemSelection& rows, SelectionFlags command) override;

    /// Selects the rows of the document's selection, and scrolls to its active node.
    void showDocument();
    /// Call it whenever other rows come into sight.
    void showRowsInSight();
    /// Runs `work` with the two selections kept apart, so that a change to one is not passed on to the other.
    void whileDetached(const std::function<void()>& work);

private:
    /// The nodes' rows, with neighbours merged into ranges. It is empty if there would be too many ranges.
    std::optional<QItemSelection> rangesOf(std::span<const NodeId> ids) const;

    Document& m_document;
    SceneTreeModel& m_model;
    QTreeView& m_view;
    bool m_isSyncing = false;
    std::optional<Selection> m_inSight; ///< The nodes in sight. It is set only while Qt is told of no others.
};

} // namespace diorama
