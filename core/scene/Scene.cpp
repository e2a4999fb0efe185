#include "core/scene/Scene.h"

#include <algorithm>

namespace diorama {
namespace {

/// Calls `handle` once for each parent, with that parent's places in order of row.
template <class Handler>
void forEachFamily(std::vector<Place>& places, const Handler& handle) {
    std::ranges::sort(places, {}, [](const Place& place) { return std::pair(place.parent.value, place.row); });
    for (auto begin = places.begin(); begin != places.end();) {
        const auto end = std::find_if(begin, places.end(), [&](const Place& p) { return p.parent != begin->parent; });
        handle(begin->parent, std::span<const Place>(begin, end));
        begin = end;
    }
}

} // namespace

NodeId Scene::addNode(Node node, NodeId parent) {
    node.parent = parent;
    node.row = uint32_t(children(parent).size());
    node.children.clear();
    node.prefab = {};
    node.origin = {};
    const NodeId id = nodes.add(std::move(node));
    childList(parent).push_back(id);
    return id;
}

std::vector<Place> Scene::detach(std::span<const NodeId> ids) {
    std::vector<Place> places;
    places.reserve(ids.size());
    for (const NodeId id : ids) {
        Node& node = nodes[id];
        places.push_back({id, node.parent, node.row});
        node.parent = {};
    }
    forEachFamily(places, [this](NodeId parent, std::span<const Place> leaving) {
        std::vector<NodeId>& siblings = childList(parent);
        for (const Place& place : leaving)
            siblings[place.row] = {};
        siblings.erase(std::remove(siblings.begin() + leaving.front().row, siblings.end(), NodeId()), siblings.end());
        for (uint32_t row = leaving.front().row; row < siblings.size(); ++row)
            nodes[siblings[row]].row = row;
    });
    return places;
}

void Scene::reserveRows(std::vector<Place> places) {
    forEachFamily(places, [this](NodeId parent, std::span<const Place> arriving) {
        reserveMore(childList(parent), arriving.size());
    });
}

void Scene::attach(std::vector<Place> places) {
    forEachFamily(places, [this](NodeId parent, std::span<const Place> arriving) {
        std::vector<NodeId>& siblings = childList(parent);
        size_t waiting = arriving.size();
        siblings.resize(siblings.size() + waiting);
        assert(arriving.back().row < siblings.size());
        // Filled from the back, so that each old sibling moves down once, by the number that arrive before it.
        for (auto row = uint32_t(siblings.size() - 1); waiting > 0; --row) {
            const Place& lastWaiting = arriving[waiting - 1];
            if (lastWaiting.row == row) {
                siblings[row] = lastWaiting.node;
                --waiting;
            } else {
                siblings[row] = siblings[row - waiting];
            }
            nodes[siblings[row]].parent = parent;
            nodes[siblings[row]].row = row;
        }
    });
}

const Material& Scene::material(MaterialId id) const {
    static const Material fallback = plainMaterial({});
    return materials.contains(id) ? materials[id] : fallback;
}

bool Scene::hasUserShaders() const {
    return std::ranges::any_of(materials.ids(),
                               [this](MaterialId id) { return materials[id].shading == Shading::Custom; }) ||
           std::ranges::any_of(effects.ids(), [this](EffectId id) { return effects[id].kind == EffectKind::Shader; });
}

const Geometry* Scene::geometry(const Node& node) const {
    const Mesh* mesh = node.instance() ? meshes.find(node.instance()->mesh) : nullptr;
    return mesh ? mesh->geometry.get() : nullptr;
}

std::vector<NodeId> Scene::topmost(std::span<const NodeId> ids) const {
    std::vector<NodeId> result;
    if (ids.size() < 2) {
        std::ranges::copy_if(ids, std::back_inserter(result), [this](NodeId id) { return nodes.contains(id); });
        return result;
    }
    // Each ancestor is marked once it has been looked at, so that a deep tree is climbed only once.
    enum class Mark : uint8_t {
        Unknown,
        Free,    ///< Neither it nor any ancestor is among `ids`.
        Covered, ///< It or an ancestor is among `ids`.
        Taken,   ///< It is in the result.
    };
    std::vector<Mark> marks(nodes.idLimit());
    for (const NodeId id : ids)
        if (nodes.contains(id))
            marks[id.value] = Mark::Covered;
    marks[0] = Mark::Free;

    std::vector<NodeId> path;
    for (const NodeId id : ids) {
        if (!nodes.contains(id) || marks[id.value] == Mark::Taken)
            continue;
        NodeId ancestor = nodes[id].parent;
        path.clear();
        while (marks[ancestor.value] == Mark::Unknown) {
            path.push_back(ancestor);
            ancestor = nodes[ancestor].parent;
        }
        const bool isCovered = marks[ancestor.value] != Mark::Free;
        for (const NodeId step : path)
            marks[step.value] = isCovered ? Mark::Covered : Mark::Free;
        if (!isCovered) {
            marks[id.value] = Mark::Taken;
            result.push_back(id);
        }
    }
    return result;
}

std::vector<NodeId> Scene::inTreeOrder(std::span<const NodeId> ids) const {
    if (ids.size() < 2)
        return {ids.begin(), ids.end()};
    std::vector<bool> wanted(nodes.idLimit());
    for (const NodeId id : ids)
        wanted[id.value] = true;
    std::vector<NodeId> result;
    walk([&](NodeId id, const Node&) {
        if (wanted[id.value])
            result.push_back(id);
    });
    return result;
}

} // namespace diorama
