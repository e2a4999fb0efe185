#pragma once

#include "core/io/format/MemberReader.h"
#include "core/prefab/Placement.h"

#include <functional>

namespace diorama {

/// Reads one list of nodes, which is either the scene's or a prefab's, and fills in the placements among them.
/// The listed nodes get the ids 1, 2, 3 and so on, and the parts get those after them.
class NodeListReader {
public:
    /// `members` must read into `tree`. `prefabs` is null for a file of version 1, in which the keys of placements have
    /// no meaning. Otherwise every prefab that the list places must have been read.
    NodeListReader(json::Item::List list, Scene& tree, MemberReader& members, const Table<Prefab>* prefabs)
        : m_list(std::move(list)), m_tree(tree), m_members(members), m_prefabs(prefabs) {}

    /// Adds all the nodes, so that links may name them. Throws Error, or what `onEach` throws.
    void declare(const std::function<void()>& onEach);

    /// Reads the nodes' members and overrides, and builds the tree. Throws Error, or what `onEach` throws.
    void read(const std::function<void()>& onEach);

private:
    void chooseKind(Node& node, const json::Item& json) const;
    void refuseTooManyParts() const;
    void addParts(NodeId root);
    /// The part that a path such as "front/bolt1/head" names, or null.
    NodeId findPart(const QString& path) const;
    void readOverrides(NodeId root, const json::Item& json);
    void buildTree();
    void refuseParentCycles();

    json::Item::List m_list;
    Scene& m_tree;
    MemberReader& m_members;
    const Table<Prefab>* m_prefabs;
    std::unordered_map<NodeId, Placement> m_placements;
};

} // namespace diorama
