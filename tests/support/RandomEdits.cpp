#include "tests/support/RandomEdits.h"

#include "core/edit/AddEdits.h"
#include "core/edit/AnimationEdits.h"
#include "core/edit/ArrangeEdits.h"
#include "core/edit/ArrayEdits.h"
#include "core/edit/AssetEdits.h"
#include "core/edit/EffectEdits.h"
#include "core/edit/MergeEdits.h"
#include "core/edit/MeshEdits.h"
#include "core/edit/TransformEdits.h"
#include "core/edit/TreeEdits.h"

namespace diorama::test {

void editAtRandom(Transaction& edit, Random& random, const Scene& model) {
    const Scene& scene = edit.scene();
    std::vector<NodeId> some;
    for (int i = random.below(3); i >= 0 && scene.nodes.size() > 0; --i)
        some.push_back(random.among(scene.nodes.ids()));
    const NodeId other = random.among(scene.nodes.ids());
    const MaterialId material = random.among(scene.materials.ids());
    switch (random.below(36)) {
    case 0: addShape(edit, ShapeKind(random.below(14)), random.vector(-3, 3)); break;
    case 1: addLight(edit, LightType(random.below(3)), random.vector(-3, 3), 2); break;
    case 2: addCamera(edit, {}, random.transform()); break;
    case 3: mergeScene(edit, model); break;
    case 4:
    case 5: deleteNodes(edit, some); break;
    case 6: duplicateNodes(edit, some); break;
    case 7: groupNodes(edit, some); break;
    case 8: reparentNodes(edit, some, canReparent(scene, some, other) ? other : NodeId(), random.below(4) - 1); break;
    case 9: transformNodes(edit, some, rotationMatrix(random.vector(-90, 90)), Vec3(1)); break;
    case 10: scaleNodes(edit, some, random.vector(0.5, 2), Mat3(1), Vec3(0)); break;
    case 11: assignMaterial(edit, some, material); break;
    case 12:
        if (material)
            deleteMaterial(edit, material);
        else
            addMaterial(edit, {});
        break;
    case 13: makeMeshesUnique(edit, some); break;
    case 14: moveEffect(edit, addEffect(edit, EffectKind(random.below(9))), -1); break;
    case 15: ungroupNodes(edit, some); break;
    case 16: arrayNodes(edit, some, {.kind = ArrayLayout::Kind(random.below(3)), .counts = {2, 1, 1}}); break;
    case 17: dropNodes(edit, some); break;
    case 18: alignNodes(edit, some, random.below(3), Side(random.below(3))); break;
    case 19: setOrigins(edit, some, [&](NodeId) { return random.vector(-2, 2); }); break;
    case 20:
        if (random.below(2) == 1)
            flipNormals(edit, some);
        else
            recomputeNormals(edit, some, 30);
        break;
    case 21:
        if (random.below(2) == 1)
            purgeUnused(edit);
        else
            makeMaterialsUnique(edit, some);
        break;
    case 22: mergeScene(edit, sceneOfNodes(scene, some), true); break;
    case 23:
    case 24: addMotion(edit, some, Motion(random.below(4)), "Motion"); break;
    default: {
        const Property& property = allProperties()[random.below(allProperties().size())];
        const Value value = random.valueFor(property, scene);
        edit.set(property, random.among(idsOf(scene, property.owner)), value);
    }
    }
}

} // namespace diorama::test
