#include "ui/outliner/SceneTreeModel.h"

#include "core/prefab/Membership.h"
#include "core/property/KnownProperties.h"
#include "ui/theme/NodeIcons.h"
#include "ui/theme/ThemedIcon.h"
#include "ui/workspace/StepTitles.h"

#include <QApplication>
#include <QPalette>

namespace diorama {
namespace {

// Qt hashes an index by little more than its internal id, so consecutive ids crowd together in its hash tables and make
// every look-up slow. Node ids are therefore scattered, by multiplying them by an odd number modulo 2^32. Multiplying
// by that number's inverse gives them back.
constexpr uint32_t scatter = 0x9E3779B1;
constexpr uint32_t unscatter = 0x0E8B2F51;
static_assert(scatter * unscatter == 1);

QColor dimRowColor() {
    return QApplication::palette().color(QPalette::PlaceholderText);
}

/// The id that an index holds, whether or not the node still exists.
NodeId idInIndex(const QModelIndex& index) {
    return {uint32_t(index.internalId()) * unscatter};
}

} // namespace

SceneTreeModel::SceneTreeModel(Workspace& workspace, QObject* parent)
    : QAbstractItemModel(parent), m_workspace(workspace) {
    noteMoves(ChangeSet::ofEverything());
}

NodeId SceneTreeModel::nodeAt(const QModelIndex& index) const {
    const NodeId id = idInIndex(index);
    return m_workspace.scene().nodes.contains(id) ? id : NodeId();
}

QModelIndex SceneTreeModel::indexOf(NodeId id, int column) const {
    const int row = placeOf(id).row;
    return row >= 0 ? createIndex(row, column, quintptr{id.value * scatter}) : QModelIndex();
}

void SceneTreeModel::setFilter(const QString& text, std::optional<NodeKind> kind) {
    m_text = text.trimmed();
    m_kind = kind;
}

const std::vector<NodeId>& SceneTreeModel::rowsUnder(NodeId parent) const {
    static const std::vector<NodeId> none;
    if (!isFiltered())
        return m_workspace.scene().children(parent);
    return parent ? none : m_matches;
}

SceneTreeModel::Place SceneTreeModel::placeOf(NodeId id) const {
    const Node* node = m_workspace.scene().nodes.find(id);
    if (!node)
        return {};
    if (!isFiltered())
        return {node->parent, int(node->row)};
    if (id.value >= m_rowOfMatch.size())
        return {};
    return {NodeId(), m_rowOfMatch[id.value]};
}

void SceneTreeModel::noteMoves(const ChangeSet& changes) {
    const Table<Node>& nodes = m_workspace.scene().nodes;
    if (changes.everything) {
        m_childCounts.clear();
        m_countedUnder.clear();
    }
    // They never shrink, since a cancelled edit gives back ids that are still counted here.
    m_childCounts.resize(std::max(m_childCounts.size(), nodes.idLimit()));
    m_countedUnder.resize(m_childCounts.size());

    for (const NodeId id : changes.everything ? nodes.ids() : changes.placed) {
        if (id.value >= m_countedUnder.size())
            continue;
        NodeId& parent = m_countedUnder[id.value];
        if (parent)
            --m_childCounts[parent.value];
        parent = nodes.contains(id) ? nodes[id].parent : NodeId();
        if (parent)
            ++m_childCounts[parent.value];
    }
}

void SceneTreeModel::reload() {
    beginResetModel();
    m_matches.clear();
    m_rowOfMatch.assign(isFiltered() ? m_workspace.scene().nodes.idLimit() : 0, -1);
    if (isFiltered()) {
        m_workspace.scene().walk([this](NodeId id, const Node& node) {
            const bool isOfKind = !m_kind || node.kind() == *m_kind;
            if (!isOfKind || !node.name.contains(m_text, Qt::CaseInsensitive))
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
    return indexOf(placeOf(nodeAt(child)).parent);
}

int SceneTreeModel::rowCount(const QModelIndex& parent) const {
    const NodeId id = nodeAt(parent);
    const bool isRoot = !parent.isValid();
    const bool isNameOfNode = id && parent.column() == NameColumn;
    return isRoot || isNameOfNode ? int(rowsUnder(id).size()) : 0;
}

bool SceneTreeModel::hasChildren(const QModelIndex& parent) const {
    if (!parent.isValid())
        return rowCount(parent) > 0;
    const NodeId id = idInIndex(parent);
    return !isFiltered() && parent.column() == NameColumn && id.value < m_childCounts.size() &&
           m_childCounts[id.value] > 0;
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
    switch (index.column()) {
    case VisibleColumn: return visibilityData(id, role);
    case LockColumn: return lockData(id, role);
    default: return nameData(id, role);
    }
}

QVariant SceneTreeModel::nameData(NodeId id, int role) const {
    const Node& node = m_workspace.scene().nodes[id];
    const auto isDim = [&] {
        const NodeId opened = m_workspace.document.openedPlacement();
        const bool isOutside = opened && id != opened && !liesBelow(m_workspace.scene(), id, opened);
        return isOutside || !m_workspace.document.poses().isShown(id);
    };
    // The accent colour tells placements and their parts from the nodes that were added to them.
    const QColor iconColor = node.prefab || node.origin ? QApplication::palette().color(QPalette::Link) : QColor();
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole: return node.name;
    case Qt::DecorationRole:
        return themedIcon(iconNameOf(m_workspace.scene(), node), isDim() ? dimRowColor() : iconColor);
    case Qt::ForegroundRole: return isDim() ? dimRowColor() : QVariant();
    case Qt::SizeHintRole: return QSize(0, QFontMetrics(QApplication::font()).height() + 8);
    default: return {};
    }
}

QVariant SceneTreeModel::visibilityData(NodeId id, int role) const {
    const bool isVisible = m_workspace.scene().nodes[id].visible;
    switch (role) {
    case Qt::ToolTipRole:
    case Qt::AccessibleTextRole: return isVisible ? tr("Hide") : tr("Show");
    case Qt::DecorationRole: return themedIcon(isVisible ? "shown" : "hidden", dimRowColor());
    default: return {};
    }
}

QVariant SceneTreeModel::lockData(NodeId id, int role) const {
    const bool isLocked = m_workspace.scene().nodes[id].locked;
    if (role == Qt::ToolTipRole || role == Qt::AccessibleTextRole)
        return isLocked ? tr("Unlock") : tr("Lock");
    if (role == Qt::DecorationRole && isLocked)
        return themedIcon("locked");
    if (role == Qt::DecorationRole && id == hovered)
        return themedIcon("unlocked", dimRowColor());
    return {};
}

bool SceneTreeModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || value.toString().trimmed().isEmpty())
        return false;
    m_workspace.edit(stepTitle(tr("Rename"), m_workspace.scene(), std::vector{nodeAt(index)}), [&](Transaction& edit) {
        edit.set(properties::name(Owner::Node), nodeAt(index).value, value.toString());
    });
    return true;
}

} // namespace diorama
