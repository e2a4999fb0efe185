#pragma once

#include "core/scene/Id.h"

#include <algorithm>
#include <memory>

namespace diorama {

/// An immutable set of nodes that remembers the order of picking. Copies are cheap.
class Selection {
public:
    /// An empty selection.
    Selection() : Selection(std::vector<NodeId>()) {}
    /// Selects the nodes in this order. Repeated and null ids are dropped.
    explicit Selection(const std::vector<NodeId>& ids) {
        auto data = std::make_shared<Data>();
        data->isMember.resize(ids.empty() ? 0 : std::ranges::max(ids).value + 1);
        for (const NodeId id : ids) {
            if (id && !data->isMember[id.value]) {
                data->isMember[id.value] = true;
                data->ids.push_back(id);
            }
        }
        m_data = std::move(data);
    }
    /// Selects one node, or none for the null id.
    explicit Selection(NodeId id) : Selection(std::vector{id}) {}

    /// The nodes, in the order in which they were picked.
    const std::vector<NodeId>& ids() const { return m_data->ids; }
    /// Whether no node is selected.
    bool isEmpty() const { return ids().empty(); }
    /// Whether a node is selected. It takes constant time.
    bool contains(NodeId id) const { return id.value < m_data->isMember.size() && m_data->isMember[id.value]; }
    /// The node that was picked last, or a null id.
    NodeId active() const { return isEmpty() ? NodeId() : ids().back(); }

    /// A copy without the node if it is selected, and otherwise with it as the active one.
    Selection toggled(NodeId id) const {
        std::vector<NodeId> result = ids();
        if (std::erase(result, id) == 0)
            result.push_back(id);
        return Selection(result);
    }

    /// Equal selections have the same nodes in the same order.
    bool operator==(const Selection& other) const { return m_data == other.m_data || ids() == other.ids(); }

private:
    struct Data {
        std::vector<NodeId> ids;
        std::vector<bool> isMember;
    };
    std::shared_ptr<const Data> m_data;
};

} // namespace diorama
