#include "tests/support/PrefabScenes.h"

#include "core/Error.h"
#include "core/edit/AddEdits.h"
#include "core/edit/AnimationEdits.h"
#include "core/edit/MergeEdits.h"
#include "core/edit/OverrideEdits.h"
#include "core/edit/PrefabEdits.h"
#include "core/edit/PrefabFileEdits.h"
#include "core/edit/TreeEdits.h"
#include "core/io/format/ArchiveAssets.h"
#include "core/io/format/SceneReader.h"
#include "core/platform/Files.h"
#include "core/prefab/Placement.h"
#include "tests/support/RandomEdits.h"

#include <QRegularExpression>

namespace diorama::test {

Scene sceneFromText(const QByteArray& members, QStringList* warnings) {
    const QByteArray text = QByteArray("{'format': 'diorama', 'version': 2, " + members + '}').replace('\'', '"');
    const ArchiveAssets::Entries none;
    ArchiveAssets assets(none);
    Progress unwatched;
    Warnings found;
    Scene scene = readScene(viewOf(text), "test.diorama.json", assets, unwatched, found);
    if (warnings)
        *warnings = found.messages();
    return scene;
}

Scene wheelsScene() {
    return sceneFromText(
        "'meshes': [{'id': 'ring', 'shape': 'box'}, {'id': 'hexagon', 'shape': 'box', 'size': [0.2, 0.2, 0.2]}],"
        "'materials': [{'id': 'steel'}, {'id': 'brass', 'diffuse': [1, 0.8, 0]}],"
        "'prefabs': ["
        "  {'id': 'wheel', 'nodes': ["
        "    {'id': 'tyre', 'mesh': 'ring'},"
        "    {'id': 'bolt1', 'parent': 'tyre', 'prefab': 'bolt', 'position': [0.3, 0, 0.6]},"
        "    {'id': 'bolt2', 'parent': 'tyre', 'prefab': 'bolt', 'position': [-0.3, 0, 0.6]}],"
        "   'animations': [{'clip': 'roll', 'tracks': [{'node': 'tyre', 'property': 'rotation',"
        "     'interpolation': 'linear', 'keys': [[0, [0, 0, 0]], [4, [0, 0, 360]]]}]}]},"
        "  {'id': 'bolt', 'nodes': [{'id': 'head', 'mesh': 'hexagon', 'material': 'steel'}]}],"
        "'nodes': ["
        "  {'id': 'front', 'prefab': 'wheel', 'position': [2, 0, 0]},"
        "  {'id': 'back', 'prefab': 'wheel', 'position': [-2, 0, 0], 'overrides': {'bolt1/head': {'material': "
        "'brass'}}}],"
        "'animations': [{'id': 'roll'}]");
}

Scene variedSceneWithPrefabs() {
    Document document(variedScene());
    Transaction edit(document, {});
    mergeScene(edit, wheelsScene());
    edit.commit();
    return document.scene();
}

NodeId keyed(const Scene& scene, const QString& key) {
    return {findByKey(scene, Owner::Node, key)};
}

namespace {

std::vector<NodeId> allPlacementsIn(const Scene& scene) {
    std::vector<NodeId> ids = scene.nodes.ids();
    std::erase_if(ids, [&](NodeId id) { return !scene.nodes[id].prefab; });
    return ids;
}

/// A reading of a file that holds some of a model's nodes.
PrefabModel someOfModel(const Scene& model, Random& random) {
    const std::vector<NodeId> some{random.among(model.nodes.ids()), random.among(model.nodes.ids())};
    return {sceneOfNodes(model, some), "Model", "/models/a.obj", QString::number(random.below(1000)), false};
}

} // namespace

void openAtRandom(Document& document, Random& random) {
    document.openPlacement(random.below(3) == 0 ? NodeId() : random.among(allPlacementsIn(document.scene())));
}

void editPrefabsAtRandom(Transaction& edit, Random& random, const Scene& model) {
    const Scene& scene = edit.scene();
    std::vector<NodeId> candidates;
    const bool staysInside = scene.nodes.contains(edit.openedPlacement()) && random.below(4) > 0;
    scene.walk(scene.children(staysInside ? edit.openedPlacement() : NodeId()),
               [&](NodeId id, const Node&) { candidates.push_back(id); });
    std::vector<NodeId> some;
    for (int i = random.below(2); i >= 0 && !candidates.empty(); --i)
        some.push_back(random.among(candidates));
    std::vector<NodeId> placements{random.among(allPlacementsIn(scene))};
    std::erase(placements, NodeId());
    const PrefabId prefab = random.among(scene.prefabs.ids());
    const Property& property = *random.among(nodeProperties());

    // Nesting multiplies the nodes, so a large scene is made smaller again.
    constexpr size_t manyNodes = 150;
    switch (scene.nodes.size() > manyNodes ? 0 : random.below(26)) {
    case 0:
        deleteOrHideNodes(edit, scene.nodes.size() > manyNodes ? std::vector{random.among(scene.children({}))} : some);
        break;
    case 1: deleteOrHideNodes(edit, some); break;
    case 2: makePrefab(edit, some); break;
    case 3:
    case 4:
        if (prefab)
            placePrefabs(edit, std::array{NewPlacement{prefab, random.transform(), random.among(some)}});
        break;
    case 5: unpackPlacements(edit, placements); break;
    case 6: makePrefabsUnique(edit, placements); break;
    case 7:
        if (prefab)
            replaceWithPrefab(edit, some, prefab);
        break;
    case 8: revertOverrides(edit, random.below(2) == 0 ? some : placements); break;
    case 9: applyOverrides(edit, random.below(2) == 0 ? some : placements); break;
    case 10:
        if (prefab && random.below(3) == 0)
            deletePrefab(edit, prefab);
        break;
    case 11: duplicateNodes(edit, some); break;
    case 12: groupNodes(edit, some); break;
    case 13:
        if (const NodeId parent = random.among(candidates); canReparent(scene, some, parent))
            reparentNodes(edit, some, random.below(4) == 0 ? NodeId() : parent, random.below(3) - 1);
        break;
    case 14: addMotion(edit, some, Motion(random.below(4)), "Motion"); break;
    case 15: addCamera(edit, {.target = random.among(some)}, random.transform()); break;
    case 16: placePrefabs(edit, std::array{NewPlacement{addPrefabFromFile(edit, someOfModel(model, random))}}); break;
    case 17:
        if (const PrefabId fromFile = findPrefabOfFile(scene, "/models/a.obj"))
            updatePrefabFromFile(edit, fromFile, someOfModel(model, random));
        break;
    case 18:
        if (const AnimationId clip = random.among(scene.animations.ids()); clip && random.below(3) == 0)
            edit.apply(swapAsset(clip, std::nullopt));
        else
            alterTracks(edit, [&](std::vector<Track>& tracks) {
                std::erase_if(tracks, [&](const Track&) { return random.below(4) == 0; });
            });
        break;
    case 19:
    case 20:
    case 21: edit.set(property, random.among(some).value, random.valueFor(property, scene)); break;
    default: editAtRandom(edit, random, model);
    }
    gatherIntoOpenPlacement(edit);
}

bool isAllowedByPrefabs(const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const Error& error) {
        static const QRegularExpression refusal("is part of (a|the) prefab|cannot hold itself|while the prefab");
        if (!error.message().contains(refusal))
            throw;
        return false;
    }
}

} // namespace diorama::test
