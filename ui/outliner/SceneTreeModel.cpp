#include "ui/outliner/SceneTreeModel.h"

#include "ui/theme/NodeIcons.h"
#include "ui/theme/Theme.h"

#include <QApplication>
#include <QPalette>

namespace diorama {
namespace {

// Qt hashes an index by little more than its id, and a long run of consecutive ids makes every lookup walk the run.
constexpr uint32_t scatter = 0x9E3779B1, unscatter = 0x0E8B2F51;
static_assert(scatter * unscatter == 1);

} // namespace

NodeId SceneTreeModel::nodeAt(const QModelIndex& index) const {
    const NodeId id{uint32_t(index.internalId()) * unscatter};
    return m_workspace.scene().nodes.contains(id) ? id : NodeId();
}

QModelIndex SceneTreeModel::indexOf(NodeId id, int column) const {
    const int row = placeOf(id).second;
    return row >= 0 ? createIndex(row, column, quintptr{id.value * scatter}) : QModelIndex();
}

void SceneTreeModel::setFilter(const QString& text, std::optional<NodeKind> kind) {
    m_text = text.trimmed();
    m_kind = kind;
}

const std::vector<NodeId>& SceneTreeModel::rowsUnder(NodeId parent) const {
    static const std::vector<NodeId> none;
    return isFiltered() ? (parent ? none : m_matches) : m_workspace.scene().children(parent);
}

std::pair<NodeId, int> SceneTreeModel::placeOf(NodeId id) const {
    const Node* node = m_workspace.scene().nodes.find(id);
    if (node && !isFiltered())
        return {node->parent, int(node->row)};
    return {{}, node && id.value < m_rowOfMatch.size() ? m_rowOfMatch[id.value] : -1};
}

void SceneTreeModel::reload() {
    beginResetModel();
    m_matches.clear();
    m_rowOfMatch.assign(isFiltered() ? m_workspace.scene().nodes.idLimit() : 0, -1);
    if (isFiltered()) {
        m_workspace.scene().walk([this](NodeId id, const Node& node) {
            if (node.kind() != m_kind.value_or(node.kind()) || !node.name.contains(m_text, Qt::CaseInsensitive))
                return;
            m_rowOfMatch[id.value] = int(m_matches.size());
            m_matches.push_back(id);
        });
    }
    endResetModel();
}

QModelIndex SceneTreeModel::index(int row, int column, const QModelIndex& parent) const {
    // The view asks for every row in sight whenever the tree changes, so this does not read the node itself.
    if (row < 0 || row >= rowCount(parent) || column < 0 || column >= ColumnCount)
        return {};
    return createIndex(row, column, quintptr{rowsUnder(nodeAt(parent))[row].value * scatter});
}

QModelIndex SceneTreeModel::parent(const QModelIndex& child) const {
    return indexOf(placeOf(nodeAt(child)).first);
}

int SceneTreeModel::rowCount(const QModelIndex& parent) const {
    const NodeId id = nodeAt(parent);
    return parent.isValid() && (!id || parent.column() != NameColumn) ? 0 : int(rowsUnder(id).size());
}

Qt::ItemFlags SceneTreeModel::flags(const QModelIndex& index) const {
    if (!index.isValid())
        return {};
    const Qt::ItemFlags common = Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsDragEnabled;
    return index.column() == NameColumn ? common | Qt::ItemIsEditable : common;
}

QVariant SceneTreeModel::data(const QModelIndex& index, int role) const {
    const NodeId id = nodeAt(index);
    if (!id)
        return {};
    const Node& node = m_workspace.scene().nodes[id];
    const bool isShown = m_workspace.document.poses().isShown(id);
    const QColor dim = QApplication::palette().color(QPalette::PlaceholderText);
    if (index.column() == VisibleColumn) {
        if (role == Qt::ToolTipRole || role == Qt::AccessibleTextRole)
            return node.visible ? tr("Hide") : tr("Show");
        return role == Qt::DecorationRole ? themedIcon(node.visible ? "shown" : "hidden", dim) : QVariant();
    }
    if (index.column() == LockColumn) {
        if (role == Qt::ToolTipRole || role == Qt::AccessibleTextRole)
            return node.locked ? tr("Unlock") : tr("Lock");
        if (role != Qt::DecorationRole || (!node.locked && id != hovered))
            return {};
        return node.locked ? themedIcon("locked") : themedIcon("unlocked", dim);
    }
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole: return node.name;
    case Qt::DecorationRole: return themedIcon(iconNameOf(m_workspace.scene(), node), isShown ? QColor() : dim);
    case Qt::ForegroundRole: return isShown ? QVariant() : dim;
    case Qt::SizeHintRole: return QSize(0, QFontMetrics(QApplication::font()).height() + 8);
    default: return {};
    }
}

bool SceneTreeModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || value.toString().trimmed().isEmpty())
        return false;
    m_workspace.edit(tr("Rename"), [&](Transaction& edit) {
        edit.set(propertyAt(Owner::Node, "name"), nodeAt(index).value, value.toString());
    });
    return true;
}

} // namespace diorama
