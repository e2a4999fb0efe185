#include "core/edit/AddEdits.h"
#include "core/edit/AnimationEdits.h"
#include "core/edit/AssetEdits.h"
#include "core/edit/MergeEdits.h"
#include "core/edit/TreeEdits.h"
#include "core/io/SceneFile.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

namespace diorama::test {

/// What must come along, or stay behind, when things are copied or added.
class CopyingTest : public QObject {
    Q_OBJECT

    static void animate(Transaction& edit, const Property& property, uint32_t id) {
        addKeys(edit, addEmptyClip(edit), property, {&id, 1}, 0);
    }

private Q_SLOTS:
    void anAnimatedNodeUnderATurnedParentReachesTheClipboard() {
        Scene scene;
        const NodeId wheel = addNode(scene, "Wheel", {}, instanceOf(scene, {}), addSkewedParent(scene));
        Document document(scene);
        Transaction edit(document, {});
        animate(edit, propertyAt(Owner::Node, "rotation"), wheel.value);
        const Scene copied = sceneOfNodes(edit.scene(), {&wheel, 1});
        QCOMPARE(outline(copied), "Wheel Base(Wheel)");
        COMPARE_NEAR(Poses(copied).matrix(wheel), edit.poses().matrix(wheel), 1e-9);
    }

    void aCopiedRigAimsAtItsOwnTarget() {
        Scene scene;
        const NodeId rig = addNode(scene, "Rig"), inner = addNode(scene, "Inner", {}, {}, rig),
                     outer = addNode(scene, "Outer");
        addNode(scene, "First", {}, Camera{.target = inner}, rig);
        addNode(scene, "Second", {}, Camera{.target = outer}, rig);
        Document document(scene);
        Transaction edit(document, {});
        for (const NodeId copy : copyNodes(edit, {&rig, 1}, 2)) {
            const std::vector<NodeId>& parts = edit.scene().children(copy);
            QCOMPARE(edit.scene().nodes[parts[1]].camera()->target, parts[0]);
            QCOMPARE(edit.scene().nodes[parts[2]].camera()->target, outer);
        }
    }

    void aCopiedMaterialIsAnimatedToo() {
        Document document;
        Transaction edit(document, {});
        const MaterialId original = addMaterial(edit, plainMaterial("Paint"));
        animate(edit, propertyAt(Owner::Material, "diffuse"), original.value);
        const MaterialId copy = duplicateMaterial(edit, original);
        QCOMPARE(edit.scene().animations[AnimationId{1}].tracks.back().target, copy.value);
    }

    void aMaterialThatWasRenamedOnImportIsSharedNextTime() {
        Scene model;
        addNode(model, "Chair", {}, instanceOf(model, {}, plainMaterial("Wood", {0.5, 0.3, 0.1})));
        Document document;
        Transaction edit(document, {});
        addMaterial(edit, plainMaterial("Wood"));
        for (int i = 0; i < 3; ++i)
            mergeScene(edit, model);
        QCOMPARE(edit.scene().materials.size(), 2U);
    }

    void aLightAddedAtAnyScaleCanBeOpenedAgain() {
        Document document;
        Transaction edit(document, {});
        addLight(edit, LightType::Point, Vec3(2e15), 1e-6);
        QCOMPARE(describe(unpackScene(packScene(edit.scene(), {}), {}).scene), describe(edit.scene()));
    }
};

DIORAMA_SUITE(CopyingTest)

} // namespace diorama::test

#include "CopyingTest.moc"
