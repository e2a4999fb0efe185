#pragma once

#include "core/property/Links.h"
#include "core/scene/PrefabParts.h"

namespace diorama {

/// The rows of the property table that belong to a node or its content. These are what a placement can override.
const std::vector<const Property*>& nodeProperties();

/// Whether a property links to another node, as a camera's target does.
bool linksToNode(const Property& property);

/// A property in which a part differs from its original.
struct Override {
    NodeId part;
    const Property* property = nullptr;
};

/// Pairs the nodes of a prefab, its *originals*, with the parts of one outermost placement. Overrides are not stored
/// anywhere: they are found by comparing the two. `definition` must outlive this.
class Placement {
public:
    /// A placement that has no parts yet.
    Placement(NodeId root, const PrefabParts& definition);
    /// Finds the parts that a placement has in `tree`.
    Placement(const Scene& tree, NodeId root, const PrefabParts& definition);

    NodeId root() const { return m_root; }
    const PrefabParts& definition() const { return m_definition; }

    /// The part for an original, or null if there is none. The null id, as the parent of the prefab's top level, gives
    /// the placement itself.
    NodeId partFor(NodeId original) const { return original ? m_parts[original] : m_root; }
    void setPart(NodeId original, NodeId part) { m_parts.set(original, part); }

    /// A fresh part for an original, whose parent, children and links are the parts that have been set for those.
    /// `rootKey` is the placement's key.
    Node newPart(NodeId original, const QString& rootKey) const;

    /// The value that a part has when its original has `value`. They differ only for a link to another node.
    Value translated(const Property& property, Value value) const;
    /// The value that the part for an original has unless it is overridden.
    Value inherited(const Property& property, NodeId original) const;

    bool isOverridden(const Scene& tree, NodeId part, const Property& property) const;
    bool hasOverrides(const Scene& tree, NodeId part) const;
    /// All the overrides, in the order of the tree and the property table.
    std::vector<Override> overrides(const Scene& tree) const;

private:
    NodeId m_root;
    const PrefabParts& m_definition;
    IdMap m_parts{IdMap::Unlisted::Keep};
};

/// The outermost placement that `id` is, or is a part of.
Placement placementAround(const Scene& scene, NodeId id);

} // namespace diorama
