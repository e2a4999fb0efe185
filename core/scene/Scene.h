#pragma once

#include "core/scene/Animation.h"
#include "core/scene/Effect.h"
#include "core/scene/Material.h"
#include "core/scene/Mesh.h"
#include "core/scene/Node.h"
#include "core/scene/Prefab.h"
#include "core/scene/Table.h"
#include "core/scene/Texture.h"
#include "core/scene/World.h"

#include <span>

namespace diorama {

/// Where a node is in the tree.
struct Place {
    NodeId node;
    NodeId parent;    ///< Null for the top level.
    uint32_t row = 0; ///< The node's index among the parent's children.

    bool operator==(const Place&) const = default;
};

/// Everything that a scene file holds: a tree of nodes, the assets that they use, and the world around them.
/// Lengths are in metres, angles in degrees, and +Y is up.
///
/// It is a plain value: copying a scene shares its geometry and images. An open scene changes only through a
/// Transaction.
class Scene {
public:
    Table<Node> nodes{"node"};
    Table<Mesh> meshes{"mesh"};
    Table<Material> materials{"material"};
    Table<Texture> textures{"texture"};
    Table<Effect> effects{"effect"}; ///< They are applied in the order of their ids.
    Table<Animation> animations{"clip"};
    World world;
    Table<Prefab> prefabs{"prefab"};

    /// The children of a node, in order. The null id gives the top level.

    const std::vector<NodeId>& children(NodeId parent) const { return parent ? nodes[parent].children : m_topLevel; }

    /// Adds a node as the last child of `parent`. It is neither a placement nor a part, even if it is a copy of one.
    NodeId addNode(Node node, NodeId parent = {});

    /// Takes nodes out of the tree, but not out of `nodes`, and returns the places that they had. The time that it
    /// takes grows with the number of siblings after them.
    std::vector<Place> detach(std::span<const NodeId> ids);
    /// Puts detached nodes into the tree. Each row is the one that the node has once all of them are in.
    void attach(std::vector<Place> places);
    /// Allocates what attach() will need for these places, so that it then cannot fail halfway.
    void reserveRows(std::vector<Place> places);

    /// The material of that id, or the default material.
    const Material& material(MaterialId id) const;
    /// Whether some material or effect is drawn by the user's own GLSL.
    bool hasUserShaders() const;
    /// The geometry that a node shows, or null if it has no mesh.
    const Geometry* geometry(const Node& node) const;

    /// Calls `visit(NodeId, const Node&)` for each root and its descendants, in the order of the tree.
    template <class Visitor>
    void walk(std::span<const NodeId> roots, const Visitor& visit) const {
        std::vector<NodeId> waiting(roots.rbegin(), roots.rend());
        while (!waiting.empty()) {
            const NodeId id = waiting.back();
            waiting.pop_back();
            const Node& node = nodes[id];
            if (!node.children.empty())
                waiting.insert(waiting.end(), node.children.rbegin(), node.children.rend());
            visit(id, node);
        }
    }
    /// The same for every node of the scene.
    template <class Visitor>
    void walk(const Visitor& visit) const {
        walk(m_topLevel, visit);
    }

    /// Those of `ids` that exist and have no ancestor among `ids`, each once, in the given order.
    std::vector<NodeId> topmost(std::span<const NodeId> ids) const;
    /// `ids` sorted as walk() visits them. All must exist. With more than one, it reads the whole tree.
    std::vector<NodeId> inTreeOrder(std::span<const NodeId> ids) const;

private:
    std::vector<NodeId>& childList(NodeId parent) { return parent ? nodes[parent].children : m_topLevel; }

    std::vector<NodeId> m_topLevel;
};

} // namespace diorama
