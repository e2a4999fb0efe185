#pragma once

#include "core/animation/Animator.h"

namespace diorama {

/// The new state of every object that some edits touched. It holds copies, so it can be handed to another thread.
struct Delta {
    /// Objects under their ids. An id with no value is that of an object that was deleted.
    template <class Object>
    using Entries = std::vector<std::pair<Id<Object>, std::optional<Object>>>;

    std::optional<Scene> whole; ///< If set, it replaces everything, and the lists are empty.
    Entries<Node> nodes;
    std::vector<Place> places; ///< Of the nodes that were added or moved in the tree.
    Entries<Mesh> meshes;
    Entries<Material> materials;
    Entries<Texture> textures;
    Entries<Effect> effects;
    Entries<Animation> animations;
    Entries<Prefab> prefabs;
    bool changesRoles = false; ///< As ChangeSet::roles.
    std::optional<World> world;
    Animator animator; ///< The objects may hold animated values. This puts their own values back.

    /// Updates a copy of the scene from before those edits, so that it equals the edited scene at rest, ids included.
    void applyTo(Scene& copy) const;
};

/// Gathers change sets until an edit is finished, and then makes one Delta of them. The cost depends on how much the
/// edit touched, and not on the size of the scene.
class DeltaCollector {
public:
    /// Changes that come from playing an animation are ignored.
    void note(const ChangeSet& changes);
    bool isEmpty() const { return m_changes.isEmpty(); }
    /// Copies all that was noted out of the scene, and leaves this collector empty.
    Delta take(const Scene& scene, const Animator& animator);

private:
    ChangeSet m_changes;
};

} // namespace diorama
