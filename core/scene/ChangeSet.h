#pragma once

#include "core/scene/Id.h"

#include <vector>

namespace diorama {

/// What an edit touched. An id may be listed twice, or name something that has since been removed.
struct ChangeSet {
    std::vector<NodeId> nodes; ///< Some property changed.
    std::vector<NodeId> posed; ///< These and their descendants may have a new world matrix or visibility.
    std::vector<NodeId>
        placed; ///< Added, removed or given another place. Of an added or removed subtree, all its nodes.
    std::vector<MeshId> meshes; ///< Changed, added or removed, like the next four.
    std::vector<MaterialId> materials;
    std::vector<TextureId> textures;
    std::vector<EffectId> effects;
    std::vector<AnimationId> animations;
    bool world = false;
    bool tree = false;       ///< Nodes were added, removed or given another place.
    bool references = false; ///< A node was shown or hidden, a link changed, or a node shows its mesh differently.
    bool playback = false;   ///< All of it comes from showing another moment of the clips.
    bool everything = false; ///< The whole scene was replaced.

    bool isEmpty() const {
        return nodes.empty() && posed.empty() && meshes.empty() && materials.empty() && textures.empty() &&
               effects.empty() && animations.empty() && !world && !tree && !references && !everything;
    }

    static ChangeSet ofEverything() {
        ChangeSet changes;
        changes.world = changes.tree = changes.references = changes.everything = true;
        return changes;
    }
};

} // namespace diorama
