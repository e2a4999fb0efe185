#pragma once

#include "ui/outliner/SceneTreeModel.h"

#include <QItemSelectionModel>

class QTreeView;

namespace diorama {

/// Keeps a tree view's selected rows and the document's selection in step.
/// Qt slows to a crawl with thousands of separate ranges, so it is then told only of the rows in sight.
class SceneTreeSelection : public QItemSelectionModel {
public:
    SceneTreeSelection(Document& document, SceneTreeModel& model, QTreeView& view);

    using QItemSelectionModel::select;
    void select(const QItemSelection& rows, SelectionFlags command) override;

    /// Follows the document, and scrolls to its active node.
    void showDocument();
    /// To be called when other rows come into sight.
    void showRowsInSight();
    /// Runs something that disturbs the rows, with no effect on the document.
    void whileDetached(const std::function<void()>& work);

private:
    /// Nothing if there would be too many.
    std::optional<QItemSelection> rangesOf(std::span<const NodeId> ids) const;

    Document& m_document;
    SceneTreeModel& m_model;
    QTreeView& m_view;
    bool m_isSyncing = false;
    std::optional<Selection> m_inSight; ///< Set while only these are mirrored.
};

} // namespace diorama
