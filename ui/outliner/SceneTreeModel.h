#pragma once

#include "ui/workspace/Workspace.h"

#include <QAbstractItemModel>

namespace diorama {

/// Presents the scene's nodes to a tree view. It reads them straight from the document, and each index holds its node's
/// id.
class SceneTreeModel : public QAbstractItemModel {
    Q_OBJECT

public:
    enum Column { NameColumn, VisibleColumn, LockColumn, ColumnCount };

    /// Where a node is in this model.
    struct Place {
        NodeId parent;
        int row = -1; ///< -1 if the node is gone, or is filtered out.

        bool operator==(const Place&) const = default;
    };

    SceneTreeModel(Workspace& workspace, QObject* parent);

    /// It is no id for an invalid index, or if the node is gone.
    NodeId nodeAt(const QModelIndex& index) const;
    QModelIndex indexOf(NodeId id, int column = NameColumn) const;
    /// With a filter, the rows are a flat list of the nodes that match. It takes effect at reload().
    void setFilter(const QString& text, std::optional<NodeKind> kind);
    bool isFiltered() const { return !m_text.isEmpty() || m_kind; }
    const std::vector<NodeId>& rowsUnder(NodeId parent) const;
    Place placeOf(NodeId id) const;
    /// The node under the cursor. Its row shows an open lock, which can be clicked.
    NodeId hovered;

    /// Call it for each change to the tree, before reload().
    void noteMoves(const ChangeSet& changes);
    /// Tells the views that the tree has changed shape.
    void reload();

    QModelIndex index(int row, int column, const QModelIndex& parent) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent) const override;
    bool hasChildren(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& /*parent*/) const override { return ColumnCount; }
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    QVariant nameData(NodeId id, int role) const;
    QVariant visibilityData(NodeId id, int role) const;
    QVariant lockData(NodeId id, int role) const;

    Workspace& m_workspace;
    QString m_text;
    std::optional<NodeKind> m_kind;
    std::vector<NodeId> m_matches; ///< The rows while there is a filter.
    std::vector<int> m_rowOfMatch; ///< By node id. It is -1 for a node that does not match.

    // Whenever the tree changes, the view asks every row of the open branches whether it has children. Fetching 100,000
    // nodes from memory takes longer than all the rest of an edit, so the answers are kept side by side, by node id.
    std::vector<uint32_t> m_childCounts;
    std::vector<NodeId> m_countedUnder; ///< The parent in whose count each node is.
};

} // namespace diorama
