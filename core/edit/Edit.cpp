#include "core/edit/Edit.h"

#include <algorithm>

namespace diorama {
namespace {

class SetProperty final : public Edit {
public:
    SetProperty(const Property& property, std::vector<Assignment> assignments)
        : m_property(property), m_assignments(std::move(assignments)) {}

    void swap(Scene& scene, ChangeSet& changes) override {
        for (auto& [id, value] : m_assignments) {
            m_property.set(scene, id, std::exchange(value, m_property.get(scene, id)));
            rebuild(scene, m_property.owner, id);
            m_property.noteChange(changes, id);
        }
        // Reversed, an id that is listed twice also gets its first value back.
        std::ranges::reverse(m_assignments);
    }

private:
    const Property& m_property;
    std::vector<Assignment> m_assignments;
};

/// Holds whole subtrees while they are out of the scene.
class SwapSubtrees final : public Edit {
public:
    explicit SwapSubtrees(std::vector<NodeId> roots) : m_roots(std::move(roots)) {}
    SwapSubtrees(HeldNodes nodes, std::vector<Place> roots) : m_places(std::move(roots)), m_held(std::move(nodes)) {
        for (const Place& place : m_places)
            m_roots.push_back(place.node);
    }

    void swap(Scene& scene, ChangeSet& changes) override {
        const bool removing = m_held.empty();
        if (removing) {
            std::vector<NodeId> ids;
            scene.walk(m_roots, [&](NodeId id, const Node&) { ids.push_back(id); });
            reserveLarge(m_held, ids.size());
            for (const NodeId id : ids)
                m_held.emplace_back(id, std::nullopt);
            m_places = scene.detach(m_roots);
        }
        for (auto& [id, node] : m_held) {
            scene.nodes.exchange(id, node);
            changes.placed.push_back(id);
        }
        if (!removing) {
            scene.attach(std::move(m_places));
            m_held = decltype(m_held)();
            changes.posed.insert(changes.posed.end(), m_roots.begin(), m_roots.end());
        }
        changes.tree = true;
    }

private:
    std::vector<NodeId> m_roots;
    std::vector<Place> m_places;
    HeldNodes m_held;
};

class MoveNodes final : public Edit {
public:
    explicit MoveNodes(std::vector<Place> places) : m_places(std::move(places)) {}

    void swap(Scene& scene, ChangeSet& changes) override {
        std::vector<NodeId> ids(m_places.size());
        std::ranges::transform(m_places, ids.begin(), &Place::node);
        scene.attach(std::exchange(m_places, scene.detach(ids)));
        changes.posed.insert(changes.posed.end(), ids.begin(), ids.end());
        changes.placed.insert(changes.placed.end(), ids.begin(), ids.end());
        changes.tree = true;
    }

private:
    std::vector<Place> m_places;
};

template <class Asset, auto table, auto changed>
class SwapAsset final : public Edit {
public:
    SwapAsset(Id<Asset> id, std::optional<Asset> asset) : m_id(id), m_asset(std::move(asset)) {}

    void swap(Scene& scene, ChangeSet& changes) override {
        (scene.*table).exchange(m_id, m_asset);
        (changes.*changed).push_back(m_id);
    }

private:
    Id<Asset> m_id;
    std::optional<Asset> m_asset;
};

} // namespace

EditPtr setProperty(const Property& property, std::vector<Assignment> assignments) {
    return std::make_unique<SetProperty>(property, std::move(assignments));
}

EditPtr insertNode(Node node, const Place& place) {
    node.children.clear();
    HeldNodes nodes;
    nodes.emplace_back(place.node, std::move(node));
    return insertSubtrees(std::move(nodes), {place});
}

EditPtr insertSubtrees(HeldNodes nodes, std::vector<Place> roots) {
    return std::make_unique<SwapSubtrees>(std::move(nodes), std::move(roots));
}

EditPtr removeSubtrees(std::vector<NodeId> roots) {
    return std::make_unique<SwapSubtrees>(std::move(roots));
}

EditPtr moveNodes(std::vector<Place> places) {
    return std::make_unique<MoveNodes>(std::move(places));
}

EditPtr swapAsset(MeshId id, std::optional<Mesh> mesh) {
    return std::make_unique<SwapAsset<Mesh, &Scene::meshes, &ChangeSet::meshes>>(id, std::move(mesh));
}

EditPtr swapAsset(MaterialId id, std::optional<Material> material) {
    return std::make_unique<SwapAsset<Material, &Scene::materials, &ChangeSet::materials>>(id, std::move(material));
}

EditPtr swapAsset(TextureId id, std::optional<Texture> texture) {
    return std::make_unique<SwapAsset<Texture, &Scene::textures, &ChangeSet::textures>>(id, std::move(texture));
}

EditPtr swapAsset(EffectId id, std::optional<Effect> effect) {
    return std::make_unique<SwapAsset<Effect, &Scene::effects, &ChangeSet::effects>>(id, std::move(effect));
}

EditPtr swapAsset(AnimationId id, std::optional<Animation> clip) {
    return std::make_unique<SwapAsset<Animation, &Scene::animations, &ChangeSet::animations>>(id, std::move(clip));
}

} // namespace diorama
