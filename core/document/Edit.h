#pragma once

#include "core/property/Property.h"
#include "core/scene/ChangeSet.h"

#include <memory>

namespace diorama {

/// A primitive change that is its own inverse: swap() exchanges the state that it holds with the scene's.
class Edit {
public:
    virtual ~Edit() = default;
    /// If it throws, as when memory runs out, it must leave the scene and itself as they were.
    virtual void swap(Scene& scene, ChangeSet& changes) = 0;
    /// About how much memory it holds now. The history adds these up to stay within its limit.
    virtual size_t heldBytes() const { return 0; }
};

/// An edit, owned by a transaction and then by the history.
using EditPtr = std::unique_ptr<Edit>;

// Where GCC inlines a move of this struct, it warns of the variant's other alternatives, which are never read.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif
/// A new value of some property for one object.
struct Assignment {
    uint32_t id = 0; ///< The value of the object's Id. It is zero for the world.
    Value value;
};
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic pop
#endif

// The primitives, for Transaction::apply(). They trust their caller, and check nothing: prefer Transaction::set(),
// Transaction::add() and the functions in core/edit, which do.

/// Sets a property of several objects. Each must have the property, and each value must be valid.
EditPtr setProperty(const Property& property, std::vector<Assignment> assignments);

/// Adds one node, with no children. `place.node` is an id from Transaction::reserveNode().
EditPtr insertNode(Node node, const Place& place);
/// Nodes that are outside the scene, each with the id that it will have.
using HeldNodes = std::vector<std::pair<NodeId, std::optional<Node>>>;
/// Adds whole subtrees under ids from Transaction::reserveNode(). The nodes' parents and children are already set
/// among themselves, and `roots` says where each subtree goes.
EditPtr insertSubtrees(HeldNodes nodes, std::vector<Place> roots);
/// Removes nodes with all their descendants. No root may lie below another, and nothing may still link to them.
EditPtr removeSubtrees(std::vector<NodeId> roots);
/// Moves nodes to other parents or rows, keeping their transforms. Each row is the one that the node has afterwards.
EditPtr moveNodes(std::vector<Place> places);

/// What a node is to the prefabs.
struct NodeRole {
    NodeId node;
    QString key;     ///< Its Entry::key, which for a part says what it is a part of.
    PrefabId prefab; ///< As Node::prefab.
    NodeId origin;   ///< As Node::origin.
};

/// Makes nodes into placements or parts, or frees them. No node may be listed twice.
EditPtr setRoles(std::vector<NodeRole> roles);

/// Adds or replaces the mesh under `id`, or removes it if given std::nullopt. A replacement should have the same key.
EditPtr swapAsset(MeshId id, std::optional<Mesh> mesh);
/// The same for a material.
EditPtr swapAsset(MaterialId id, std::optional<Material> material);
/// The same for a texture.
EditPtr swapAsset(TextureId id, std::optional<Texture> texture);
/// The same for an effect.
EditPtr swapAsset(EffectId id, std::optional<Effect> effect);
/// The same for a clip.
EditPtr swapAsset(AnimationId id, std::optional<Animation> clip);
/// The same for a prefab. Its placements are not changed.
EditPtr swapAsset(PrefabId id, std::optional<Prefab> prefab);

} // namespace diorama
