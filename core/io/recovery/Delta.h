#pragma once

#include "core/animation/Animator.h"

namespace diorama {

/// The present state of all that some edits touched. It shares nothing that changes, so another thread may take it.
struct Delta {
    /// No value means that the object is gone.
    template <class Object>
    using Entries = std::vector<std::pair<Id<Object>, std::optional<Object>>>;

    std::optional<Scene> whole; ///< If set, it replaces everything, and the lists are empty.
    Entries<Node> nodes;
    std::vector<Place> places;
    Entries<Mesh> meshes;
    Entries<Material> materials;
    Entries<Texture> textures;
    Entries<Effect> effects;
    Entries<Animation> animations;
    std::optional<World> world;
    Animator animator; ///< What must be taken off the values to leave the scene at rest.

    /// Brings a copy of the scene as it was before those edits up to date, under the same ids.
    void applyTo(Scene& copy) const;
};

/// Gathers change sets until the edits are finished. The cost follows what they touched, not the scene.
class DeltaCollector {
public:
    void note(const ChangeSet& changes);
    bool isEmpty() const { return m_changes.isEmpty(); }
    Delta take(const Scene& scene, const Animator& animator);

private:
    ChangeSet m_changes;
};

} // namespace diorama
