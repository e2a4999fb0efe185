#pragma once

#include "core/scene/Id.h"

#include <vector>

namespace diorama {

/// What an edit touched, so that panels and caches need only catch up with that.
/// An id may be listed twice, or name something that has since been removed.
struct ChangeSet {
    std::vector<NodeId> nodes; ///< The nodes of which some property changed.
    std::vector<NodeId> posed; ///< These nodes and their descendants may have a new world matrix or visibility.
    /// The nodes that were added, removed, or moved to another parent or row. An added or removed subtree lists all its
    /// nodes.
    std::vector<NodeId> placed;
    std::vector<MeshId> meshes;          ///< The meshes that were changed, added or removed.
    std::vector<MaterialId> materials;   ///< The materials that were changed, added or removed.
    std::vector<TextureId> textures;     ///< The textures that were changed, added or removed.
    std::vector<EffectId> effects;       ///< The effects that were changed, added or removed.
    std::vector<AnimationId> animations; ///< The clips that were changed, added or removed.
    bool world = false;                  ///< A setting of Scene::world changed.
    bool tree = false;                   ///< Nodes were added, removed, or moved to another parent or row.
    bool references = false; ///< A node was shown or hidden, a link changed, or a node shows its mesh differently.
    bool playback = false;   ///< Nothing was edited: all of this comes from showing another moment of the clips.
    bool everything = false; ///< The whole scene was replaced. The lists may then be empty.

    std::vector<PrefabId> prefabs = {}; ///< The prefabs that were changed, added or removed.
    /// The former parents of the parts that were moved, removed or freed from their placements.
    std::vector<NodeId> deserted = {};
    /// Some of `nodes` have become placements or parts, or ceased to be, and may have new keys.
    bool roles = false;
    /// With `everything`: it is still the same document, in which an archived step was undone or redone.
    bool archivedStep = false;

    /// Whether nothing changed.
    bool isEmpty() const {
        return nodes.empty() && posed.empty() && meshes.empty() && materials.empty() && textures.empty() &&
               effects.empty() && animations.empty() && prefabs.empty() && !world && !tree && !references &&
               !everything;
    }

    /// The change set that says that the whole scene was replaced.
    static ChangeSet ofEverything() {
        ChangeSet changes;
        changes.world = changes.tree = changes.references = changes.everything = true;
        return changes;
    }
};

} // namespace diorama
