#include "core/prefab/PrefabLimits.h"

#include "core/Text.h"
#include "core/prefab/Membership.h"
#include "core/scene/Limits.h"

#include <algorithm>

namespace diorama {

ExpandedSize ExpandedSize::of(const PrefabParts& parts) {
    return {double(parts.order.size()), double(parts.keyCharacters), parts.nesting - 1};
}

void ExpandedSize::addParts(const ExpandedSize& prefab, qsizetype keyLength) {
    nodes += prefab.nodes;
    keyCharacters += prefab.keyCharacters + prefab.nodes * double(keyLength + 1);
    nesting = std::max(nesting, prefab.nesting + 1);
}

void ExpandedSize::add(const ExpandedSize& other) {
    nodes += other.nodes;
    keyCharacters += other.keyCharacters;
    // The other list is a prefab's, which is one level itself.
    nesting = std::max(nesting, other.nesting + 1);
}

QString ExpandedSize::limitError() const {
    if (nesting > maxPrefabNesting)
        return Text::tr("prefabs may be nested at most %L1 deep").arg(maxPrefabNesting);
    if (nodes > double(maxNodes))
        return nodeLimitError(maxNodes + 1);
    if (keyCharacters > maxPartKeyCharacters)
        return Text::tr("the ids of all the parts of prefabs may have at most %L1 characters")
            .arg(maxPartKeyCharacters, 0, 'f', 0);
    return {};
}

QString prefabPastLimit(const QString& name, const QString& limitError) {
    return Text::tr("the prefab “%1” passes a limit: %2").arg(name, limitError);
}

QString prefabHoldsItself(const QString& name) {
    return Text::tr("the prefab “%1” cannot hold itself").arg(name);
}

QString treeErrorNamingPrefab(const Scene& scene) {
    QString error = treeLimitError(scene);
    if (error.isEmpty())
        return error;
    NodeId tooDeep;
    std::vector<size_t> depths(scene.nodes.idLimit());
    scene.walk([&](NodeId id, const Node& node) {
        depths[id.value] = depths[node.parent.value] + 1;
        if (depths[id.value] > maxTreeDepth && node.origin && !tooDeep)
            tooDeep = id;
    });
    if (!tooDeep)
        return error;
    return prefabPastLimit(scene.prefabs[scene.nodes[outermostPlacementOf(scene, tooDeep)].prefab].name, error);
}

QString prefabLimitError(const Scene& scene) {
    ExpandedSize total;
    for (const PrefabId id : prefabsInnermostFirst(scene)) {
        total.add(ExpandedSize::of(*scene.prefabs[id].parts));
        if (const QString error = total.limitError(); !error.isEmpty())
            return prefabPastLimit(scene.prefabs[id].name, error);
    }
    return {};
}

} // namespace diorama
