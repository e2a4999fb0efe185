#pragma once

#include "ui/Workspace.h"

#include <QAbstractItemModel>

namespace diorama {

/// The scene's nodes, read straight from the document. An index holds its node's id.
class SceneTreeModel : public QAbstractItemModel {
    Q_OBJECT

public:
    enum Column { NameColumn, VisibleColumn, ColumnCount };

    SceneTreeModel(Workspace& workspace, QObject* parent) : QAbstractItemModel(parent), m_workspace(workspace) {}

    /// No id if the node is gone.
    NodeId nodeAt(const QModelIndex& index) const;
    QModelIndex indexOf(NodeId id, int column = NameColumn) const;
    /// Tells the views that the tree has changed shape.
    void reload();

    QModelIndex index(int row, int column, const QModelIndex& parent) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& /*parent*/) const override { return ColumnCount; }
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    Workspace& m_workspace;
};

} // namespace diorama
