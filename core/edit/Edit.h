#pragma once

#include "core/scene/ChangeSet.h"
#include "core/scene/Property.h"

#include <memory>

namespace diorama {

/// A primitive change that is its own inverse: swap() exchanges the state that it holds with the scene's.
class Edit {
public:
    virtual ~Edit() = default;
    virtual void swap(Scene& scene, ChangeSet& changes) = 0;
};

using EditPtr = std::unique_ptr<Edit>;

struct Assignment {
    uint32_t id = 0;
    Value value;
};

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
