#include "core/scatter/Survey.h"

#include "core/Text.h"
#include "core/document/NodeIndex.h"

#include <map>
#include <set>

namespace diorama {

namespace {

constexpr QStringView scatterKeyStem = u"scatter";

bool isScatteredPlacement(const Scene& scene, const Node& node, const ScatterSettings& settings) {
    return node.prefab && (settings.lists(node.prefab) || (node.parent && isScatterGroup(scene.nodes[node.parent])));
}

QString freeScatterKey(const Scene& scene) {
    std::set<QString> taken;
    for (const NodeId id : scene.nodes.ids())
        if (const QString& key = scene.nodes[id].key; key.startsWith(scatterKeyStem))
            taken.insert(key.section('/', 0, 0));
    for (int number = 1;; ++number)
        if (QString key = scatterKeyStem.toString() + QString::number(number); !taken.contains(key))
            return key;
}

} // namespace

bool isScatterGroup(const Node& node) {
    // In a prefab, the key follows that of the placement and a slash.
    const QStringView ownKey = QStringView(node.key).mid(node.key.lastIndexOf('/') + 1);
    return node.kind() == NodeKind::Group && !node.prefab && ownKey.startsWith(scatterKeyStem) &&
           ownKey.mid(scatterKeyStem.size()).toUInt() > 0;
}

NodeId addScatterGroup(Transaction& edit, const ScatterSettings& settings) {
    const Scene& scene = edit.scene();
    const QString name = Text::tr("Scattered %1").arg(scene.prefabs[settings.prefabs.front().prefab].name);
    Node group;
    group.key = freeScatterKey(scene);
    group.name = UniqueNames(edit.nodeIndex().names()).take(name);
    // addKeepingKey() would index the key of every node, which would slow each later edit of a large scene.
    const NodeId id = edit.reserveNode();
    edit.apply(insertNode(std::move(group), {id, {}, uint32_t(scene.children({}).size())}));
    return id;
}

bool liesInScattered(const Scene& scene, NodeId id, const ScatterSettings& settings) {
    for (; id; id = scene.nodes[id].parent)
        if (isScatteredPlacement(scene, scene.nodes[id], settings))
            return true;
    return false;
}

Survey::Survey(const Scene& scene, const Poses& poses, const ScatterSettings& settings) {
    std::map<PrefabId, Vec3> feet;
    std::vector<NodeId> waiting(scene.children({}).rbegin(), scene.children({}).rend());
    while (!waiting.empty()) {
        const NodeId id = waiting.back();
        waiting.pop_back();
        const Node& node = scene.nodes[id];
        if (!node.visible)
            continue;
        const Mat4& matrix = poses.matrix(id);
        if (isScatteredPlacement(scene, node, settings)) {
            if (!feet.contains(node.prefab))
                feet[node.prefab] = PrefabExtent::of(scene, node.prefab).foot;
            scattered.push_back({id, transformPoint(matrix, feet[node.prefab])});
            continue;
        }
        waiting.insert(waiting.end(), node.children.rbegin(), node.children.rend());

        const Geometry* geometry = scene.geometry(node);
        if (!geometry || !poses.isShown(id))
            continue;
        const Box bounds = geometry->bounds().transformed(matrix);
        if (!bounds.isEmpty() && isFinite(bounds.size()))
            meshes.push_back({id, scene.meshes[node.instance()->mesh].geometry, matrix, bounds});
    }
}

} // namespace diorama
