#pragma once

#include "core/document/Naming.h"
#include "core/scene/Scene.h"

#include <optional>
#include <set>

namespace diorama {

/// What edits need to know about all of a scene's nodes. It is brought up to date node by node, so that adding or
/// deleting one object does not read every other.
class NodeIndex {
public:
    explicit NodeIndex(const Scene& scene);

    /// Reads these nodes again. They may have been added, changed or removed.
    void update(const Scene& scene, std::span<const NodeId> ids);

    /// The node whose Entry::key is `key`, or a null id. The first call reads every node, so that scenes in which
    /// nothing is looked up by key pay nothing for it.
    NodeId findByKey(const Scene& scene, const QString& key) const;
    const NameSet& names() const { return m_names; }
    const std::set<NodeId>& cameras() const { return m_cameras; }
    /// How many nodes show a mesh or a material.
    size_t userCount(MeshId id) const { return id.value < m_meshUsers.size() ? m_meshUsers[id.value] : 0; }
    size_t userCount(MaterialId id) const { return id.value < m_materialUsers.size() ? m_materialUsers[id.value] : 0; }

    /// How many placements a prefab has, nested or not.
    size_t userCount(PrefabId id) const { return id.value < m_prefabUsers.size() ? m_prefabUsers[id.value] : 0; }

private:
    /// What a node was last counted as. Any materials after the first are in m_furtherMaterials.
    struct Counted {
        QString name;
        MeshId mesh;
        MaterialId material;
        PrefabId prefab;
        bool exists = false;
    };

    /// The nodes' keys, in both directions.
    struct Keys {
        void update(const Scene& scene, std::span<const NodeId> ids);

        std::unordered_map<QString, NodeId> nodeOf;
        std::unordered_map<NodeId, QString> keyOf;
    };

    void count(NodeId id, const Node& node);
    void forget(NodeId id);

    std::vector<Counted> m_counted; ///< Indexed by id, as are the lists of users.
    std::unordered_map<NodeId, std::set<MaterialId>> m_furtherMaterials;
    std::vector<uint32_t> m_meshUsers, m_materialUsers, m_prefabUsers;
    NameSet m_names;
    std::set<NodeId> m_cameras;
    mutable std::optional<Keys> m_keys; ///< Empty until findByKey() is called.
};

} // namespace diorama
