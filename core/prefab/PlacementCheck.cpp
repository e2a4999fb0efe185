#include "core/prefab/PlacementCheck.h"

#include "core/Error.h"
#include "core/Text.h"
#include "core/prefab/Membership.h"

#include <algorithm>

namespace diorama {

namespace {

class PlacementChecker {
public:
    PlacementChecker(const Scene& tree, const Table<Prefab>& prefabs)
        : m_tree(tree), m_prefabs(prefabs), m_isChecked(tree.nodes.idLimit()) {}

    /// Checks the placement that a node is, or is a part of, if there is one.
    void checkAround(NodeId id) {
        const Node* node = m_tree.nodes.find(id);
        if (!node || m_isChecked[id.value] || (!node->origin && !node->prefab))
            return;
        const NodeId root = outermostPlacementOf(m_tree, id);
        if (!m_isChecked[root.value] && m_tree.nodes[root].prefab && !m_tree.nodes[root].origin)
            checkPlacement(root);
        if (!m_isChecked[id.value])
            m_strays.push_back(id);
    }

    std::vector<Place> finish() {
        // These come last, since the placement that a stray has left gives the better message.
        if (!m_strays.empty())
            throw Error(Text::tr("“%1” is part of a prefab, and cannot leave its placement.")
                            .arg(m_tree.nodes[m_strays.front()].name));
        return std::move(m_moves);
    }

private:
    void checkPlacement(NodeId root) {
        m_waiting.assign(1, root);
        while (!m_waiting.empty()) {
            const NodeId id = m_waiting.back();
            m_waiting.pop_back();
            m_isChecked[id.value] = true;
            checkChildren(m_tree.nodes[root], id);
        }
    }

    void checkChildren(const Node& root, NodeId parent) {
        const Scene& definition = m_prefabs[root.prefab].parts->tree;
        const std::vector<NodeId>& expected = definition.children(m_tree.nodes[parent].origin);
        uint32_t found = 0;
        for (const NodeId id : m_tree.children(parent)) {
            const Node& node = m_tree.nodes[id];
            if (!isPartOf(node, root)) {
                if (node.origin)
                    m_strays.push_back(id);
                continue;
            }
            if (found == expected.size() || node.origin != expected[found] ||
                node.prefab != definition.nodes[node.origin].prefab) {
                const bool isReordered = found < expected.size() && std::ranges::count(expected, node.origin) > 0;
                refuse(root.prefab, isReordered ? expected[found] : node.origin);
            }
            if (node.row != found)
                m_moves.push_back({id, parent, found});
            ++found;
            m_waiting.push_back(id);
        }
        if (found < expected.size())
            refuse(root.prefab, expected[found]);
    }

    /// Names an original that is out of place, and the innermost prefab that has it.
    [[noreturn]] void refuse(PrefabId prefab, NodeId original) const {
        const Scene& definition = m_prefabs[prefab].parts->tree;
        const Node* node = definition.nodes.find(original);
        if (const NodeId nested = node ? definingPlacementOf(definition, original) : NodeId())
            prefab = definition.nodes[nested].prefab;
        throw Error(Text::tr("“%1” is part of the prefab “%2”. To rearrange its parts, open the prefab or unpack the "
                             "placement.")
                        .arg(node ? node->name : QString(), m_prefabs[prefab].name));
    }

    const Scene& m_tree;
    const Table<Prefab>& m_prefabs;
    std::vector<bool> m_isChecked;
    std::vector<NodeId> m_waiting;
    std::vector<NodeId> m_strays; ///< Parts that are not in their placements.
    std::vector<Place> m_moves;
};

} // namespace

std::vector<Place> checkPlacements(const Scene& tree, const Table<Prefab>& prefabs, std::span<const NodeId> touched) {
    PlacementChecker checker(tree, prefabs);
    for (const NodeId id : touched) {
        checker.checkAround(id);
        // A node that has come into a placement may stand before its parts.
        if (const Node* node = tree.nodes.find(id))
            checker.checkAround(node->parent);
    }
    return checker.finish();
}

} // namespace diorama
