#pragma once

#include "core/property/Links.h"
#include "core/scene/PrefabParts.h"

#include <functional>

namespace diorama {

/// Builds the next version of a prefab's contents. A node keeps the id that it had in the version before, as long as
/// it has the same key and kind. Parts know their originals by those ids.
class DefinitionBuilder {
public:
    /// `before` must outlive this.
    explicit DefinitionBuilder(const PrefabParts& before);

    /// `wanted`, changed if necessary into a key that has no slash and that neither version uses.
    QString freeKey(QString wanted) const;

    /// The node that was added under that key, or null.
    NodeId find(const QString& key) const { return m_byKey.value(key); }

    /// Adds a node as the last child of `parent`. Its key must not have been added yet. A part of a nested placement
    /// needs only some Node::origin that is not null.
    NodeId add(Node node, NodeId parent);

    /// Adds those nodes of other contents for which `takes` is true, with their tracks. Each goes under the nearest of
    /// its ancestors whose key has been added. `assets` gives the ids of their meshes, materials, prefabs and clips.
    void addFrom(const PrefabParts& other, IdMap assets, const std::function<bool(const Node&)>& takes);

    /// The tree so far. Change its nodes' properties and its tracks, but not its structure.
    Scene& tree() { return m_tree; }

    /// Clears the links to nodes that were left out, and returns the contents. Throws Error if a nested placement does
    /// not have the tree of its prefab.
    PrefabPartsPtr finish(const Table<Prefab>& prefabs);

private:
    void clearDanglingLinks();

    const PrefabParts& m_before;
    Scene m_tree;
    QHash<QString, NodeId> m_byKey;
};

} // namespace diorama
