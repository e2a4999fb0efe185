#include "core/document/NodeIndex.h"

namespace diorama {
namespace {

/// The null id is not counted.
void addUser(std::vector<uint32_t>& users, uint32_t id) {
    if (id >= users.size())
        users.resize(id + 1);
    if (id != 0)
        ++users[id];
}

void removeUser(std::vector<uint32_t>& users, uint32_t id) {
    if (id != 0)
        --users[id];
}

} // namespace

NodeIndex::NodeIndex(const Scene& scene) {
    // The spare room lets nodes be added without moving the whole list.
    m_counted.reserve(scene.nodes.idLimit() + scene.nodes.idLimit() / 8);
    update(scene, scene.nodes.ids());
}

void NodeIndex::update(const Scene& scene, std::span<const NodeId> ids) {
    m_counted.resize(std::max(m_counted.size(), scene.nodes.idLimit()));
    for (const NodeId id : ids) {
        if (id.value < m_counted.size() && m_counted[id.value].exists)
            forget(id);
        if (const Node* node = scene.nodes.find(id))
            count(id, *node);
    }
    if (m_keys)
        m_keys->update(scene, ids);
}

NodeId NodeIndex::findByKey(const Scene& scene, const QString& key) const {
    if (!m_keys) {
        Keys keys;
        keys.update(scene, scene.nodes.ids());
        m_keys = std::move(keys);
    }
    const auto found = m_keys->nodeOf.find(key);
    return found == m_keys->nodeOf.end() ? NodeId() : found->second;
}

void NodeIndex::Keys::update(const Scene& scene, std::span<const NodeId> ids) {
    for (const NodeId id : ids) {
        if (const auto old = keyOf.extract(id)) {
            // The key may already have passed to a node that was read before this one.
            const auto owner = nodeOf.find(old.mapped());
            if (owner != nodeOf.end() && owner->second == id)
                nodeOf.erase(owner);
        }
        if (const Node* node = scene.nodes.find(id)) {
            keyOf[id] = node->key;
            nodeOf[node->key] = id;
        }
    }
}

void NodeIndex::count(NodeId id, const Node& node) {
    Counted& counted = m_counted[id.value];
    counted = {node.name, {}, {}, node.prefab, true};
    addUser(m_prefabUsers, node.prefab.value);
    m_names.add(node.name);
    if (node.camera())
        m_cameras.insert(id);
    const MeshInstance* instance = node.instance();
    if (!instance)
        return;
    counted.mesh = instance->mesh;
    counted.material = instance->material(0);
    addUser(m_meshUsers, counted.mesh.value);
    addUser(m_materialUsers, counted.material.value);
    for (const MaterialId material : instance->materials)
        if (material != counted.material && m_furtherMaterials[id].insert(material).second)
            addUser(m_materialUsers, material.value);
}

void NodeIndex::forget(NodeId id) {
    const Counted counted = std::exchange(m_counted[id.value], {});
    m_names.remove(counted.name);
    m_cameras.erase(id);
    removeUser(m_prefabUsers, counted.prefab.value);
    removeUser(m_meshUsers, counted.mesh.value);
    removeUser(m_materialUsers, counted.material.value);
    if (const auto further = m_furtherMaterials.extract(id))
        for (const MaterialId material : further.mapped())
            removeUser(m_materialUsers, material.value);
}

} // namespace diorama
