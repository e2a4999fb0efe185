#include "core/edit/AddEdits.h"
#include "core/edit/AnimationEdits.h"
#include "core/edit/AssetEdits.h"
#include "core/edit/MergeEdits.h"
#include "core/edit/OverrideEdits.h"
#include "core/edit/PrefabEdits.h"
#include "core/edit/TreeEdits.h"
#include "core/io/SceneFile.h"
#include "core/prefab/Placement.h"
#include "core/property/KnownProperties.h"
#include "tests/support/PrefabScenes.h"
#include "tests/support/Suite.h"

#include <QSignalSpy>
#include <QTest>

namespace diorama::test {

class PrefabTest : public QObject {
    Q_OBJECT

    /// wheelsScene(), open for editing.
    struct Wheels {
        Document document{wheelsScene()};
        const Scene& scene = document.scene();
        QSignalSpy warnings{&document, &Document::warned};

        NodeId id(const QString& key) const { return keyed(scene, key); }
        std::vector<NodeId> one(const QString& key) const { return {id(key)}; }
        const Node& node(const QString& key) const { return scene.nodes[id(key)]; }
        QString materialOf(const QString& key) const { return scene.material(node(key).instance()->material(0)).key; }
        Vec3 placeOf(const QString& key) const { return document.poses().position(id(key)); }
        PrefabId prefab(const QString& key) const { return {findByKey(scene, Owner::Prefab, key)}; }
        MaterialId material(const QString& key) const { return {findByKey(scene, Owner::Material, key)}; }
        QString lastWarnings() const {
            return warnings.isEmpty() ? QString() : warnings.back()[0].toStringList().join('\n');
        }

        /// Makes one undo step, and returns its error if it is refused.
        QString edit(const std::function<void(Transaction&)>& change) {
            return errorFrom([&] {
                Transaction transaction(document, "Edit");
                change(transaction);
                gatherIntoOpenPlacement(transaction);
                transaction.commit();
            });
        }

        void move(const QString& key, const Vec3& position) {
            edit([&](Transaction& t) { t.set(properties::position(), id(key).value, position); });
        }
    };

    static Node groupCalled(const QString& name, const Vec3& position = Vec3(0)) {
        Node node;
        node.name = name;
        node.transform.position = position;
        return node;
    }

    static constexpr const char* wheelOutline = "tyre(bolt1(head) bolt2(head))";

private Q_SLOTS:
    void makingAPrefabMovesNothing() {
        Scene scene;
        const MeshInstance box = instanceOf(scene, {});
        const NodeId parent = addSkewedParent(scene);
        const NodeId plate = addInWorld(scene, "Plate", {.position = {4, 1, 0}}, box, parent);
        const NodeId cup = addNode(scene, "Cup", {.position = {6, 3, 2}}, box);
        Document document(scene);
        const Poses before = document.poses();
        Transaction edit(document, "Make");
        const NodeId placement = makePrefab(edit, std::vector{plate, cup}, "Setting");
        edit.commit();

        QCOMPARE(outline(document.scene()), "Setting(Plate Cup) Parent");
        QCOMPARE(document.scene().prefabs[document.scene().nodes[placement].prefab].name, "Setting");
        COMPARE_NEAR(document.poses().position(placement), Vec3(5, 0.5, 1), 1e-9);
        for (const NodeId id : {plate, cup})
            COMPARE_NEAR(document.poses().matrix(id), before.matrix(id), 1e-9);
        document.history().undo();
        QCOMPARE(describe(document.scene()), describe(scene));
    }

    void aSingleNodeGivesItsTransformAndMotionToThePlacement() {
        Scene scene;
        const NodeId box = addNode(scene, "Box 3", {.position = {1, 2, 3}}, instanceOf(scene, {}));
        Document document(scene);
        Transaction edit(document, "Make");
        addMotion(edit, {&box, 1}, Motion::Spin, "Spin");
        const NodeId placement = makePrefab(edit, {&box, 1});
        const PrefabId prefab = edit.scene().nodes[placement].prefab;
        const NodeId second = placePrefabs(edit, std::array{NewPlacement{prefab}}).front();
        edit.commit();
        QCOMPARE(outline(document.scene()), "Box 3(Box 3) Box(Box 3)");
        COMPARE_NEAR(document.poses().position(document.scene().children(second).front()), Vec3(0), 0);
        document.cue(cuesAt(document.scene(), 1));
        COMPARE_NEAR(transformPoint(document.poses().matrix(box), {1, 0, 0}), Vec3(1, 2, 2), 1e-9);
    }

    void placementsFollowTheOpenOneButKeepTheirOverrides() {
        Wheels w;
        w.move("back/bolt2/head", {0, 0, 5});
        w.document.openPlacement(w.id("front/bolt1"));
        Transaction drag(w.document, "Drag");
        for (const double height : {1.0, 2.0}) {
            drag.rewind();
            drag.set(properties::position(), w.id("front/bolt1/head").value, Vec3(0, height, 0));
            drag.preview();
            COMPARE_NEAR(w.placeOf("back/bolt1/head"), Vec3(-1.7, height, 0.6), 1e-12);
        }
        drag.commit();
        COMPARE_NEAR(w.placeOf("front/bolt2/head"), Vec3(1.7, 2, 0.6), 1e-12);
        COMPARE_NEAR(w.placeOf("back/bolt2/head"), Vec3(-2.3, 0, 5.6), 1e-12);
        QCOMPARE(w.materialOf("back/bolt1/head"), "brass");
        w.document.history().setIndex(0);
        QCOMPARE(describe(w.scene), describe(wheelsScene()));
    }

    void theOpenPlacementKeepsItsOwnOverridesAndAdditions() {
        Wheels w;
        w.edit([&](Transaction& edit) { edit.add(groupCalled("Mud"), w.id("back/tyre")); });
        w.document.openPlacement(w.id("back"));
        w.move("back/bolt1/head", {0, 1, 0});
        QCOMPARE(w.materialOf("front/bolt1/head"), "steel");
        QCOMPARE(outline(w.scene, w.id("front")), wheelOutline);
        COMPARE_NEAR(w.node("front/bolt1/head").transform.position, Vec3(0, 1, 0), 0);
    }

    void partsAreAddedMovedAndRemovedEverywhere() {
        Wheels w;
        w.edit([&](Transaction& edit) { edit.add(groupCalled("Mud"), w.id("back/tyre")); });
        w.document.openPlacement(w.id("front"));
        w.edit([&](Transaction& edit) { duplicateNodes(edit, w.one("front/bolt1")); });
        w.edit([&](Transaction& edit) { addShape(edit, ShapeKind::Box, {2, 3, 0}); });
        QCOMPARE(outline(w.scene, w.id("back")), "tyre(bolt1(head) bolt1 2(head) bolt2(head) Mud) Box");
        COMPARE_NEAR(w.document.poses().position(w.scene.children(w.id("back")).back()), Vec3(-2, 3.5, 0), 1e-12);
        QCOMPARE(w.document.userCount(w.prefab("bolt")), 6U);

        w.edit([&](Transaction& edit) { reparentNodes(edit, w.one("front/bolt2"), w.id("front"), 0); });
        QCOMPARE(outline(w.scene, w.id("back")), "bolt2(head) tyre(bolt1(head) bolt1 2(head) Mud) Box");
        w.edit([&](Transaction& edit) { reparentNodes(edit, w.one("front/bolt2"), {}); });
        VERIFY_CONTAINS(w.lastWarnings(), "“bolt2” is no longer part of the prefab “wheel”");
        QCOMPARE(outline(w.scene, w.id("back")), "tyre(bolt1(head) bolt1 2(head) Mud) Box");
        QCOMPARE(w.scene.nodes[w.scene.children({}).back()].prefab, w.prefab("bolt"));
    }

    void whatIsLostWithAPartIsToldAndAdditionsStay() {
        Wheels w;
        NodeId flag;
        w.edit([&](Transaction& edit) { flag = edit.add(groupCalled("Flag", {0, 1, 0}), w.id("back/bolt1/head")); });
        w.document.openPlacement(w.id("front"));
        w.edit([&](Transaction& edit) { deleteOrHideNodes(edit, w.one("front/bolt1")); });
        VERIFY_CONTAINS(w.lastWarnings(),
                        "The prefab “wheel” no longer has “head”, so what “back” overrode there is gone");
        VERIFY_CONTAINS(w.lastWarnings(), "“Flag” has moved up");
        QCOMPARE(outline(w.scene, w.id("back")), "tyre(bolt2(head) Flag)");
        COMPARE_NEAR(w.document.poses().position(flag), Vec3(-1.7, 1, 0.6), 1e-12);
    }

    void partsOfAClosedPrefabCannotBeRearranged() {
        Wheels w;
        const QString refusal = "“bolt1” is part of the prefab “wheel”";
        VERIFY_CONTAINS(w.edit([&](Transaction& edit) { deleteNodes(edit, w.one("front/bolt1")); }), refusal);
        VERIFY_CONTAINS(w.edit([&](Transaction& edit) { groupNodes(edit, w.one("front/bolt1")); }), refusal);
        VERIFY_CONTAINS(w.edit([&](Transaction& edit) { unpackPlacements(edit, w.one("front/bolt1")); }), refusal);
        VERIFY_CONTAINS(
            w.edit([&](Transaction& edit) { reparentNodes(edit, w.one("front/bolt1"), w.id("back/tyre")); }),
            "is part of");
        w.document.openPlacement(w.id("front"));
        VERIFY_CONTAINS(w.edit([&](Transaction& edit) { deleteNodes(edit, w.one("front/bolt1/head")); }),
                        "“head” is part of the prefab “bolt”");
        QCOMPARE(describe(w.scene), describe(wheelsScene()));

        w.edit([&](Transaction& edit) { deleteOrHideNodes(edit, w.one("back/bolt2")); });
        VERIFY_CONTAINS(w.lastWarnings(), "it was hidden in this placement");
        QVERIFY(!w.node("back/bolt2").visible);
        QVERIFY(w.node("front/bolt2").visible);

        w.document.openPlacement({});
        w.edit([&](Transaction& edit) { replaceWithPrefab(edit, w.one("back/bolt1"), w.prefab("bolt")); });
        QCOMPARE(outline(w.scene, w.id("back")), "tyre(bolt1(head) bolt2(head) bolt(head))");
        QVERIFY(!w.node("back/bolt1").visible);
        COMPARE_NEAR(w.document.poses().position(named(w.scene, "bolt")), w.placeOf("back/bolt1"), 0);
    }

    void everyPropertyOfANodeCanBeOverriddenRevertedAndApplied() {
        const Scene start = sceneFromText(
            "'meshes': [{'id': 'a', 'shape': 'box'}, {'id': 'b', 'shape': 'box'}], 'materials': [{'id': 'm'}],"
            "'prefabs': [{'id': 'p', 'nodes': [{'id': 'mesh', 'mesh': 'a'}, {'id': 'light', 'light': {'type': 'spot'}},"
            "  {'id': 'camera', 'camera': {}}, {'id': 'clip', 'clip': {}}]}],"
            "'nodes': [{'id': 'one', 'prefab': 'p'}, {'id': 'two', 'prefab': 'p'}]");
        Random random(1);
        for (const Property* property : nodeProperties()) {
            Document document(start);
            const Scene& scene = document.scene();
            const auto partWithIt = [&](const QString& placement) {
                return *std::ranges::find_if(scene.children(keyed(scene, placement)),
                                             [&](NodeId id) { return property->appliesTo(scene, id.value); });
            };
            const NodeId part = partWithIt("one"), twin = partWithIt("two");
            const Value inherited = property->get(scene, part.value);
            Value value = linksToNode(*property) ? Value(Link{keyed(scene, "one/mesh").value}) : inherited;
            while (value == inherited)
                value = random.valueFor(*property, scene);

            Transaction edit(document, "Edit");
            edit.set(*property, part.value, value);
            QCOMPARE(placementAround(scene, part).overrides(scene).size(), 1U);
            QCOMPARE(describe(unpackScene(packScene(scene, "a"), "a").scene), describe(scene));
            revertOverrides(edit, {&part, 1}, property);
            QCOMPARE(describe(scene), describe(start));

            edit.set(*property, part.value, value);
            applyOverrides(edit, {&part, 1}, property);
            edit.commit();
            QVERIFY(placementAround(scene, part).overrides(scene).empty());
            QVERIFY(property->get(scene, twin.value) ==
                    (linksToNode(*property) ? Link{keyed(scene, "two/mesh").value} : value));
        }
    }

    void applyingAPlacementTakesItsAdditionsAlong() {
        Wheels w;
        w.edit([&](Transaction& edit) { edit.add(groupCalled("Mud"), w.id("back/tyre")); });
        w.edit([&](Transaction& edit) { applyOverrides(edit, w.one("back")); });
        QCOMPARE(outline(w.scene), "front(tyre(bolt1(head) bolt2(head) Mud)) back(tyre(bolt1(head) bolt2(head) Mud))");
        QCOMPARE(w.materialOf("front/bolt1/head"), "brass");
        QCOMPARE(w.materialOf("front/bolt2/head"), "steel");
    }

    void unpackedAndUniquePlacementsStopFollowing() {
        Wheels w;
        NodeId third;
        w.edit([&](Transaction& edit) { third = duplicateNodes(edit, w.one("back")).front(); });
        w.edit([&](Transaction& edit) { unpackPlacements(edit, w.one("back")); });
        w.edit([&](Transaction& edit) { makePrefabsUnique(edit, {&third, 1}); });
        QCOMPARE(w.scene.prefabs[w.scene.nodes[third].prefab].name, "wheel 2");
        w.document.openPlacement(w.id("front"));
        w.edit([&](Transaction& edit) { addGroup(edit, Vec3(0)); });
        QCOMPARE(outline(w.scene, w.id("back")), wheelOutline);
        QCOMPARE(outline(w.scene, third), wheelOutline);

        // The bolts in all three are still placements.
        w.document.openPlacement(w.id("front/bolt1"));
        w.edit([&](Transaction& edit) {
            edit.set(properties::name(Owner::Node), w.id("front/bolt1/head").value, QString("nut"));
        });
        QCOMPARE(outline(w.scene).count("nut"), 6);
    }

    void replacingKeepsPoseRowMotionAndLinks() {
        Wheels w;
        NodeId camera;
        w.edit([&](Transaction& edit) {
            edit.add(groupCalled("Mud"), w.id("back/tyre"));
            addMotion(edit, w.one("back"), Motion::Spin, "Spin");
            camera = addCamera(edit, {.target = w.id("back")}, {});
        });
        NodeId placed;
        w.edit([&](Transaction& edit) { placed = replaceWithPrefab(edit, w.one("back"), w.prefab("bolt")).front(); });
        QCOMPARE(outline(w.scene), QString("front(%1) bolt(head Mud) Camera").arg(wheelOutline));
        VERIFY_CONTAINS(w.lastWarnings(), "The overrides of “back” went with its parts");
        QCOMPARE(w.scene.nodes[camera].camera()->target, placed);
        w.document.cue(cuesAt(w.scene, 1));
        COMPARE_NEAR(transformPoint(w.document.poses().matrix(placed), {1, 0, 0}), Vec3(-2, 0, -1), 1e-9);
    }

    void tracksAreInheritedAndCanBeOverridden() {
        Wheels w;
        const AnimationId roll = w.scene.animations.ids().front();
        w.document.cue({{roll, 1}});
        COMPARE_NEAR(w.placeOf("back/bolt1"), Vec3(-2, 0.3, 0.6), 1e-9);

        // With the clip shown, setting a value sets a keyframe: first in one placement, and then in the prefab.
        const auto turn = [&](const QString& key, double degrees) {
            w.edit([&](Transaction& edit) { edit.set(properties::rotation(), w.id(key).value, Vec3(0, 0, degrees)); });
        };
        turn("back/tyre", 10);
        NodeId third;
        w.edit([&](Transaction& edit) {
            third = placePrefabs(edit, std::array{NewPlacement{w.prefab("wheel")}}).front();
        });
        w.document.openPlacement(w.id("front"));
        turn("front/tyre", 20);
        QCOMPARE(w.node("back/tyre").transform.rotation.z, 10.0);
        QCOMPARE(w.scene.nodes[w.scene.children(third).front()].transform.rotation.z, 20.0);
        w.edit([&](Transaction& edit) { revertOverrides(edit, w.one("back")); });
        QCOMPARE(w.node("back/tyre").transform.rotation.z, 20.0);
    }

    void aPrefabCannotHoldItself() {
        Wheels w;
        w.document.openPlacement(w.id("front/bolt1"));
        for (const char* key : {"bolt", "wheel"})
            VERIFY_CONTAINS(
                w.edit([&](Transaction& edit) { placePrefabs(edit, std::array{NewPlacement{w.prefab(key)}}); }),
                "the prefab “bolt” cannot hold itself");
        QCOMPARE(describe(w.scene), describe(wheelsScene()));
    }

    void nestingAndGrowthStopAtTheLimits() {
        Wheels w;
        QString error;
        int levels = 2;
        for (NodeId outer = w.id("front"); error.isEmpty(); ++levels)
            error = w.edit(
                [&](Transaction& edit) { outer = makePrefab(edit, {&outer, 1}, QString("L%1x").arg(levels + 1)); });
        VERIFY_CONTAINS(error, "the prefab “L257x” passes a limit: prefabs may be nested at most 256 deep");

        const std::vector<NewPlacement> tooMany(900'000, {w.prefab("wheel")});
        VERIFY_CONTAINS(w.edit([&](Transaction& edit) { placePrefabs(edit, tooMany); }),
                        "the prefab “wheel” passes a limit");
    }

    void pastingSharesEqualPrefabsAndBringsOthers() {
        Wheels w;
        const auto copyOf = [&](const QString& key) {
            return unpackScene(packScene(sceneOfNodes(w.scene, w.one(key)), "a"), "a").scene;
        };
        const Scene bolt = copyOf("back/bolt1");
        QCOMPARE(bolt.prefabs.size(), 1U);
        NodeId pasted;
        w.edit([&](Transaction& edit) { pasted = mergeScene(edit, bolt, true).front(); });
        QCOMPARE(w.scene.nodes[pasted].prefab, w.prefab("bolt"));
        QCOMPARE(w.materialOf(w.scene.nodes[pasted].key + "/head"), "brass");

        Document other;
        Transaction paste(other, "Paste");
        const NodeId wheel = mergeScene(paste, copyOf("back"), true).front();
        placePrefabs(paste, std::array{NewPlacement{other.scene().nodes[wheel].prefab}});
        paste.commit();
        QCOMPARE(outline(other.scene()), QString("back(%1) wheel(%1)").arg(wheelOutline));
        QCOMPARE(placementAround(other.scene(), wheel).overrides(other.scene()).size(), 1U);
        other.cue(cuesAt(other.scene(), 1));
        QCOMPARE(
            other.scene().nodes[other.scene().children(named(other.scene(), "wheel")).front()].transform.rotation.z,
            90.0);
    }

    void anUnplacedPrefabKeepsItsAssets() {
        Wheels w;
        w.edit([&](Transaction& edit) {
            deleteNodes(edit, std::vector(w.scene.children({})));
            purgeUnused(edit);
        });
        QCOMPARE(w.scene.meshes.size(), 2U);
        QVERIFY(w.material("steel") && !w.material("brass"));
        w.edit([&](Transaction& edit) { deleteMaterial(edit, w.material("steel")); });
        QCOMPARE(describe(w.scene).filter("DANGLING"), QStringList());

        VERIFY_CONTAINS(w.edit([&](Transaction& edit) { deletePrefab(edit, w.prefab("bolt")); }),
                        "while the prefab “wheel” holds it");
        w.edit([&](Transaction& edit) { deletePrefab(edit, w.prefab("wheel")); });
        QCOMPARE(w.scene.meshes.size(), 1U);
    }
};

DIORAMA_SUITE(PrefabTest)

} // namespace diorama::test

#include "PrefabTest.moc"
