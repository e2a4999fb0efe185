#pragma once

#include "ui/workspace/Workspace.h"

#include <QAbstractItemModel>

namespace diorama {

/// The scene's nodes, read straight from the document. An index holds its node's id.
class SceneTreeModel : public QAbstractItemModel {
    Q_OBJECT

public:
    enum Column { NameColumn, VisibleColumn, LockColumn, ColumnCount };

    SceneTreeModel(Workspace& workspace, QObject* parent) : QAbstractItemModel(parent), m_workspace(workspace) {}

    /// No id if the node is gone.
    NodeId nodeAt(const QModelIndex& index) const;
    QModelIndex indexOf(NodeId id, int column = NameColumn) const;
    /// With a filter, the rows are a flat list of the nodes that match. It takes effect at reload().
    void setFilter(const QString& text, std::optional<NodeKind> kind);
    bool isFiltered() const { return !m_text.isEmpty() || m_kind; }
    const std::vector<NodeId>& rowsUnder(NodeId parent) const;
    /// The node's parent and row in this model; row -1 if it is filtered out.
    std::pair<NodeId, int> placeOf(NodeId id) const;
    /// The row that shows an open lock to click.
    NodeId hovered;

    /// Tells the views that the tree has changed shape.
    void reload();

    QModelIndex index(int row, int column, const QModelIndex& parent) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent) const override;
    bool hasChildren(const QModelIndex& parent) const override { return rowCount(parent) > 0; }
    int columnCount(const QModelIndex& /*parent*/) const override { return ColumnCount; }
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    Workspace& m_workspace;
    QString m_text;
    std::optional<NodeKind> m_kind;
    std::vector<NodeId> m_matches;
    std::vector<int> m_rowOfMatch; ///< By id.
};

} // namespace diorama
