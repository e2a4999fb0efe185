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

using EditPtr = std::unique_ptr<Edit>;

// Where GCC inlines a move of this struct, it warns of the variant's other alternatives, which are never read.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif
struct Assignment {
    uint32_t id = 0;
    Value value;
};
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic pop
#endif

EditPtr setProperty(const Property& property, std::vector<Assignment> assignments);
/// `place.node` is an id that the scene has reserved.
EditPtr insertNode(Node node, const Place& place);
/// Nodes under ids that the scene has reserved. They are linked to each other already; `roots` places the others.
using HeldNodes = std::vector<std::pair<NodeId, std::optional<Node>>>;
EditPtr insertSubtrees(HeldNodes nodes, std::vector<Place> roots);
/// No root may be a descendant of another.
EditPtr removeSubtrees(std::vector<NodeId> roots);
/// Each row is the one that the node has afterwards.
EditPtr moveNodes(std::vector<Place> places);

// These add, replace or, given nothing, remove an asset.
EditPtr swapAsset(MeshId id, std::optional<Mesh> mesh);
EditPtr swapAsset(MaterialId id, std::optional<Material> material);
EditPtr swapAsset(TextureId id, std::optional<Texture> texture);
EditPtr swapAsset(EffectId id, std::optional<Effect> effect);
EditPtr swapAsset(AnimationId id, std::optional<Animation> clip);

} // namespace diorama
