#include "core/io/recovery/Delta.h"

namespace diorama {
namespace {

template <class Object>
void makeDistinct(std::vector<Id<Object>>& ids) {
    std::ranges::sort(ids);
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
}

/// Appends `more` to `ids`. A drag names the same ids again and again, so repeats are removed whenever the list is
/// full.
template <class Object>
void gather(std::vector<Id<Object>>& ids, const std::vector<Id<Object>>& more) {
    if (ids.size() + more.size() > ids.capacity()) {
        makeDistinct(ids);
        ids.reserve(2 * (ids.size() + more.size()));
    }
    ids.insert(ids.end(), more.begin(), more.end());
}

template <class Object>
Delta::Entries<Object> entriesOf(const Table<Object>& table, std::vector<Id<Object>> ids) {
    // Ids past the table's limit belonged to a preview that was taken back, and the journal never saw them.
    std::erase_if(ids, [&](Id<Object> id) { return id.value >= table.idLimit(); });
    makeDistinct(ids);
    Delta::Entries<Object> entries;
    reserveLarge(entries, ids.size());
    for (const Id<Object> id : ids)
        entries.emplace_back(id, table.contains(id) ? std::optional(table[id]) : std::nullopt);
    return entries;
}

/// Stores an object under a given id, or deletes the one there. The table grows if it has to.
template <class Object>
void put(Table<Object>& table, Id<Object> id, std::optional<Object> object) {
    while (table.idLimit() <= id.value)
        table.reserve();
    table.exchange(id, object);
}

template <class Object>
void putAll(Table<Object>& table, const Delta::Entries<Object>& entries) {
    for (const auto& [id, object] : entries)
        put(table, id, object);
}

/// Stores a node, or deletes it, but leaves the tree's links as the copy has them: only detach() and attach() may
/// change those.
void putNodeKeepingLinks(Scene& copy, NodeId id, std::optional<Node> node) {
    if (node && copy.nodes.contains(id)) {
        node->children = std::move(copy.nodes[id].children);
        node->row = copy.nodes[id].row;
    } else if (node) {
        node->children.clear();
        node->row = 0;
    }
    put(copy.nodes, id, std::move(node));
}

} // namespace

void DeltaCollector::note(const ChangeSet& changes) {
    if (changes.playback)
        return;
    gather(m_changes.nodes, changes.nodes);
    gather(m_changes.placed, changes.placed);
    gather(m_changes.meshes, changes.meshes);
    gather(m_changes.materials, changes.materials);
    gather(m_changes.textures, changes.textures);
    gather(m_changes.effects, changes.effects);
    gather(m_changes.animations, changes.animations);
    gather(m_changes.prefabs, changes.prefabs);
    m_changes.roles |= changes.roles;
    m_changes.world |= changes.world;
    m_changes.tree |= changes.tree;
    m_changes.everything |= changes.everything;
}

Delta DeltaCollector::take(const Scene& scene, const Animator& animator) {
    ChangeSet changes = std::exchange(m_changes, {});
    Delta delta;
    delta.animator = animator;
    if (changes.everything) {
        delta.whole = scene;
        return delta;
    }
    makeDistinct(changes.placed);
    for (const NodeId id : changes.placed)
        if (const Node* node = scene.nodes.find(id))
            delta.places.push_back({id, node->parent, node->row});
    gather(changes.nodes, changes.placed);
    delta.nodes = entriesOf(scene.nodes, std::move(changes.nodes));
    delta.meshes = entriesOf(scene.meshes, changes.meshes);
    delta.materials = entriesOf(scene.materials, changes.materials);
    delta.textures = entriesOf(scene.textures, changes.textures);
    delta.effects = entriesOf(scene.effects, changes.effects);
    delta.animations = entriesOf(scene.animations, changes.animations);
    delta.prefabs = entriesOf(scene.prefabs, changes.prefabs);
    delta.changesRoles = changes.roles;
    if (changes.world)
        delta.world = scene.world;
    return delta;
}

// The nodes that were moved or deleted are detached first. All the others keep their order, so attaching the moved and
// new ones at their final rows then gives the same tree as the original.
void Delta::applyTo(Scene& copy) const {
    if (whole)
        copy = *whole;
    std::vector<NodeId> leaving;
    for (const Place& place : places)
        if (copy.nodes.contains(place.node))
            leaving.push_back(place.node);
    for (const auto& [id, node] : nodes)
        if (!node && copy.nodes.contains(id))
            leaving.push_back(id);
    copy.detach(leaving);
    for (const auto& [id, node] : nodes)
        putNodeKeepingLinks(copy, id, node);
    copy.attach(places);
    putAll(copy.meshes, meshes);
    putAll(copy.materials, materials);
    putAll(copy.textures, textures);
    putAll(copy.effects, effects);
    putAll(copy.animations, animations);
    putAll(copy.prefabs, prefabs);
    if (world)
        copy.world = *world;
    animator.restore(copy);
}

} // namespace diorama
