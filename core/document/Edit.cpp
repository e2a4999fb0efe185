#include "core/document/Edit.h"
#include "core/scene/PrefabParts.h"

#include <algorithm>

namespace diorama {
namespace {

template <class Item>
size_t bytesIn(const std::vector<Item>& list) {
    return list.size() * sizeof(Item);
}

/// The memory that an asset holds outside its struct.
size_t bytesOwnedBy(const Entry&) {
    return 0;
}

size_t bytesOwnedBy(const Mesh& mesh) {
    const MeshData& data = mesh.geometry->data();
    return bytesIn(data.positions) + bytesIn(data.normals) + bytesIn(data.uvs) + bytesIn(data.colors) +
           bytesIn(data.indices);
}

size_t bytesOwnedBy(const Texture& texture) {
    const Image* image = texture.image.get();
    return image ? size_t(image->bytes.size() + image->pixels.sizeInBytes()) + bytesIn(image->radiance) : 0;
}

size_t bytesOwnedBy(const Animation& clip) {
    size_t bytes = bytesIn(clip.tracks);
    for (const Track& track : clip.tracks)
        bytes += bytesIn(track.keys);
    return bytes;
}

size_t bytesOwnedBy(const Prefab& prefab) {
    return prefab.parts->order.size() * sizeof(Node);
}

/// Notes the parents that the parts among these nodes are about to leave.
void noteDeserted(const Scene& scene, std::span<const NodeId> ids, ChangeSet& changes) {
    for (const NodeId id : ids)
        if (scene.nodes[id].origin)
            changes.deserted.push_back(scene.nodes[id].parent);
}

/// Holds the values that the objects do not have at present: the new ones before it is applied, and then the old ones.
class SetProperty final : public Edit {
public:
    SetProperty(const Property& property, std::vector<Assignment> assignments)
        : m_property(property), m_assignments(std::move(assignments)) {}

    void swap(Scene& scene, ChangeSet& changes) override {
        size_t done = 0;
        try {
            for (; done < m_assignments.size(); ++done) {
                m_property.noteChange(changes, m_assignments[done].id);
                swapOne(scene, m_assignments[done]);
            }
        } catch (...) {
            // Put back the ones that were swapped, latest first.
            for (; done > 0; --done)
                swapOne(scene, m_assignments[done - 1]);
            throw;
        }
        // The next swap goes in the opposite order, so that an id that is listed twice ends with its first value.
        std::ranges::reverse(m_assignments);
    }

    size_t heldBytes() const override { return bytesIn(m_assignments); }

private:
    void swapOne(Scene& scene, Assignment& assignment) const {
        Value previous = m_property.get(scene, assignment.id);
        try {
            m_property.set(scene, assignment.id, assignment.value);
            rebuild(scene, m_property.owner, assignment.id);
        } catch (...) {
            m_property.set(scene, assignment.id, previous);
            throw;
        }
        assignment.value = std::move(previous);
    }

    const Property& m_property;
    std::vector<Assignment> m_assignments;
};

/// Takes whole subtrees out of the scene and holds them, or puts back those that it holds.
class SwapSubtrees final : public Edit {
public:
    explicit SwapSubtrees(std::vector<NodeId> roots) : m_roots(std::move(roots)) {}
    SwapSubtrees(HeldNodes nodes, std::vector<Place> roots) : m_places(std::move(roots)), m_held(std::move(nodes)) {
        for (const Place& place : m_places)
            m_roots.push_back(place.node);
    }

    void swap(Scene& scene, ChangeSet& changes) override {
        if (m_held.empty())
            takeOut(scene, changes);
        else
            putIn(scene, changes);
        changes.tree = true;
    }

    size_t heldBytes() const override { return bytesIn(m_held) + bytesIn(m_places) + bytesIn(m_roots); }

private:
    // Both allocate all that they need before they change anything.

    void takeOut(Scene& scene, ChangeSet& changes) {
        std::vector<NodeId> ids;
        scene.walk(m_roots, [&](NodeId id, const Node&) { ids.push_back(id); });
        reserveLarge(m_held, ids.size());
        reserveMore(changes.placed, ids.size());
        noteDeserted(scene, m_roots, changes);
        m_places = scene.detach(m_roots);
        for (const NodeId id : ids) {
            std::optional<Node> node;
            scene.nodes.exchange(id, node);
            m_held.emplace_back(id, std::move(node));
            changes.placed.push_back(id);
        }
    }

    void putIn(Scene& scene, ChangeSet& changes) {
        reserveMore(changes.placed, m_held.size());
        reserveMore(changes.posed, m_roots.size());
        scene.reserveRows(m_places);
        for (auto& [id, node] : m_held)
            scene.nodes.giveKey(node.value());
        for (auto& [id, node] : m_held) {
            scene.nodes.exchange(id, node);
            changes.placed.push_back(id);
        }
        scene.attach(std::move(m_places));
        m_held = HeldNodes();
        changes.posed.insert(changes.posed.end(), m_roots.begin(), m_roots.end());
    }

    std::vector<NodeId> m_roots;
    std::vector<Place> m_places;
    HeldNodes m_held;
};

/// Holds the places that the nodes do not have at present.
class MoveNodes final : public Edit {
public:
    explicit MoveNodes(std::vector<Place> places) : m_places(std::move(places)) {}

    void swap(Scene& scene, ChangeSet& changes) override {
        std::vector<NodeId> ids(m_places.size());
        std::ranges::transform(m_places, ids.begin(), &Place::node);
        changes.posed.insert(changes.posed.end(), ids.begin(), ids.end());
        changes.placed.insert(changes.placed.end(), ids.begin(), ids.end());
        changes.tree = true;
        noteDeserted(scene, ids, changes);
        scene.reserveRows(m_places);
        std::vector<Place> formerPlaces = scene.detach(ids);
        scene.attach(std::move(m_places));
        m_places = std::move(formerPlaces);
    }

    size_t heldBytes() const override { return bytesIn(m_places); }

private:
    std::vector<Place> m_places;
};

/// Holds the roles that the nodes do not have at present.
class SetRoles final : public Edit {
public:
    explicit SetRoles(std::vector<NodeRole> roles) : m_roles(std::move(roles)) {}

    void swap(Scene& scene, ChangeSet& changes) override {
        // All that can run out of memory comes first.
        for (const NodeRole& role : m_roles) {
            changes.nodes.push_back(role.node);
            noteDeserted(scene, {&role.node, 1}, changes);
        }
        changes.roles = true;
        for (NodeRole& role : m_roles) {
            Node& node = scene.nodes[role.node];
            std::swap(node.key, role.key);
            std::swap(node.prefab, role.prefab);
            std::swap(node.origin, role.origin);
        }
    }

    size_t heldBytes() const override { return bytesIn(m_roles); }

private:
    std::vector<NodeRole> m_roles;
};

/// `table` points to the member of Scene that holds such assets, and `changed` to the list of them in a ChangeSet.
template <class Asset, auto table, auto changed>
class SwapAsset final : public Edit {
public:
    SwapAsset(Id<Asset> id, std::optional<Asset> asset) : m_id(id), m_asset(std::move(asset)) {}

    void swap(Scene& scene, ChangeSet& changes) override {
        (changes.*changed).push_back(m_id);
        (scene.*table).exchange(m_id, m_asset);
    }

    size_t heldBytes() const override { return sizeof *this + (m_asset ? bytesOwnedBy(*m_asset) : 0); }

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

EditPtr setRoles(std::vector<NodeRole> roles) {
    return std::make_unique<SetRoles>(std::move(roles));
}

EditPtr swapAsset(PrefabId id, std::optional<Prefab> prefab) {
    return std::make_unique<SwapAsset<Prefab, &Scene::prefabs, &ChangeSet::prefabs>>(id, std::move(prefab));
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
