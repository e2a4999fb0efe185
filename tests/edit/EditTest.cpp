#include "core/document/Naming.h"
#include "core/edit/AddEdits.h"
#include "core/edit/AssetEdits.h"
#include "core/edit/MergeEdits.h"
#include "core/edit/TransformEdits.h"
#include "core/edit/TreeEdits.h"
#include "core/io/SceneFile.h"
#include "tests/support/Files.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

namespace diorama::test {

class EditTest : public QObject {
    Q_OBJECT

    /// a(b c) d e
    static Scene letters() {
        Scene scene;
        const NodeId a = addNode(scene, "a");
        addNode(scene, "b", {}, {}, a);
        addNode(scene, "c", {}, {}, a);
        addNode(scene, "d");
        addNode(scene, "e");
        return scene;
    }

    static std::vector<NodeId> all(const Document& document, const QString& names) {
        std::vector<NodeId> ids;
        for (const QString& name : names.split(' '))
            ids.push_back(named(document.scene(), name));
        return ids;
    }

    static void step(Document& document, const std::function<void(Transaction&)>& change) {
        Transaction edit(document, "step");
        change(edit);
        edit.commit();
    }

private Q_SLOTS:
    void newNamesTakeTheFirstFreeNumber() {
        Scene scene;
        for (const char* name : {"Box", "Box 2", "Box 4", "Box 03", "Ball 7", "5", "%2"})
            addNode(scene, name);
        UniqueNames names(scene.nodes);
        QStringList given;
        for (const char* wanted : {"Box", "Ball 7", "Box 2", "Ball", "Box 03", "Box 1", "Box 6", "5", "%2", "Box 04"})
            given.append(names.take(wanted));
        QCOMPARE(given.join(','), "Box 3,Ball 2,Box 5,Ball,Box 6,Box 1,Box 7,5 2,%2 2,Box 04");
    }

    void rearranging_data() {
        QTest::addColumn<QString>("moved");
        QTest::addColumn<QString>("parent");
        QTest::addColumn<int>("row");
        QTest::addColumn<QString>("expected");
        QTest::newRow("up") << "e"
                            << "" << 0 << "e a(b c) d";
        QTest::newRow("down") << "a"
                              << "" << 2 << "d a(b c) e";
        QTest::newRow("into") << "e d"
                              << "a" << 1 << "a(b d e c)";
        QTest::newRow("out") << "b"
                             << "" << -1 << "a(c) d e b";
        QTest::newRow("with its own child") << "b a"
                                            << "e" << -1 << "d e(a(b c))";
        QTest::newRow("from both sides") << "e c a"
                                         << "" << 2 << "d a(b c) e";
    }

    void rearranging() {
        QFETCH(QString, moved);
        QFETCH(QString, parent);
        QFETCH(int, row);
        Document document(letters());
        step(document, [&](Transaction& edit) {
            reparentNodes(edit, all(document, moved), named(document.scene(), parent), row);
        });
        QTEST(outline(document.scene()), "expected");
        document.history().undo();
        QCOMPARE(outline(document.scene()), "a(b c) d e");
    }

    void nodeCannotGoInsideItself() {
        Document document(letters());
        VERIFY_CONTAINS(errorFrom([&] {
                            step(document, [&](Transaction& edit) {
                                reparentNodes(edit, all(document, "a"), all(document, "b")[0]);
                            });
                        }),
                        "inside itself");
        QCOMPARE(document.history().count(), 0);
    }

    void reparentingKeepsWorldPoses() {
        Random random(1);
        Scene scene;
        for (int i = 0; i < 12; ++i)
            addNode(scene, "n", random.transform(), {}, i < 4 ? NodeId() : random.among(scene.nodes.ids()));
        const Poses before(scene);
        Document document(scene);
        for (int round = 0; round < 60; ++round) {
            const std::vector moved{random.among(scene.nodes.ids()), random.among(scene.nodes.ids())};
            if (const NodeId parent = random.among(scene.nodes.ids()); canReparent(document.scene(), moved, parent))
                step(document, [&](Transaction& edit) {
                    if (round % 4 == 0)
                        groupNodes(edit, moved);
                    else
                        reparentNodes(edit, moved, parent);
                });
            for (const NodeId id : scene.nodes.ids())
                COMPARE_NEAR(document.poses().matrix(id), before.matrix(id), 1e-7);
        }
        QVERIFY(document.history().count() > 20);
    }

    void flattenedParentIsRefusedWhole() {
        Scene scene = letters();
        scene.nodes[named(scene, "e")].transform.scale.y = 0;
        Document document(scene);
        VERIFY_CONTAINS(
            errorFrom([&] {
                step(document, [&](Transaction& edit) { reparentNodes(edit, all(document, "d"), named(scene, "e")); });
            }),
            "scale is zero");
        QCOMPARE(describe(document.scene()), describe(scene));
    }

    void copiesFollowTheirOriginalsAndGroupsTakeTheirPlace() {
        Document document(letters());
        step(document, [&](Transaction& edit) { duplicateNodes(edit, all(document, "d b a")); });
        QCOMPARE(outline(document.scene()), "a(b c) a 2(b c) d d 2 e");
        QCOMPARE(document.selection().ids().size(), size_t(2));
        document.history().undo();
        step(document, [&](Transaction& edit) { groupNodes(edit, all(document, "e c")); });
        QCOMPARE(outline(document.scene()), "Group(c e) a(b) d");
    }

    void deletingTakesOnlyWhatNothingElseUses() {
        Document document(variedScene());
        step(document, [&](Transaction& edit) {
            edit.set(propertyAt(Owner::World, "activeCamera"), 0, Link{all(document, "Eye")[0].value});
            duplicateNodes(edit, all(document, "Top"));
        });
        step(document, [&](Transaction& edit) { deleteNodes(edit, all(document, "Top Foot Eye")); });
        QCOMPARE(document.scene().meshes.size(), size_t(2));
        QCOMPARE(document.scene().materials.size(), size_t(3));
        QVERIFY(!document.scene().world.activeCamera);
    }

    void importsShareEqualMaterials() {
        Document document;
        for (const char* file : {"props/crate.obj", "props/table.obj", "props/crate.obj"})
            step(document, [&](Transaction& edit) { mergeScene(edit, loadFile(dataPath(file)).scene); });
        QCOMPARE(outline(document.scene()), "Crate table(Top Foot) Crate 2");
        QCOMPARE(document.scene().materials.size(), size_t(2));
        QCOMPARE(document.scene().textures.size(), size_t(1));
    }

    void whatChangesNothingPushesNothing() {
        Document document(letters());
        step(document, [&](Transaction& edit) {
            edit.set(propertyAt(Owner::Node, "name"), all(document, "a")[0].value, QString("a"));
            reparentNodes(edit, all(document, "d"), {}, 2);
            translateNodes(edit, all(document, "e"), Vec3(0));
            deleteNodes(edit, {});
        });
        QCOMPARE(document.history().count(), 0);
    }

    void undoingCancelsAnOpenGesture() {
        Document document(letters());
        step(document, [&](Transaction& edit) { addGroup(edit, Vec3(0)); });
        Transaction drag(document, "drag");
        translateNodes(drag, document.selection().ids(), Vec3(1));
        document.history().undo();
        QVERIFY(!drag.isOpen());
        drag.commit();
        QCOMPARE(describe(document.scene()), describe(letters()));
        QVERIFY(document.selection().isEmpty());
    }

    void oneStepSendsOneChangeSetOfWhatChanged() {
        Document document(letters());
        std::vector<ChangeSet> sent;
        connect(&document, &Document::changed, this, [&](const ChangeSet& changes) { sent.push_back(changes); });
        step(document, [&](Transaction& edit) { translateNodes(edit, all(document, "a b"), {1, 0, 0}); });
        QCOMPARE(sent.size(), size_t(1));
        QVERIFY(sent[0].posed == all(document, "a") && !sent[0].tree && !sent[0].references);
        COMPARE_NEAR(document.poses().position(all(document, "b")[0]), Vec3(1, 0, 0), 0);
    }

    void deepTreesNeedNoDeepStack() {
        Scene scene;
        NodeId tip;
        for (int i = 0; i < 50'000; ++i)
            tip = addNode(scene, "link", {.position = {1, 0, 0}}, {}, tip);
        Document document(scene);
        step(document, [&](Transaction& edit) { duplicateNodes(edit, scene.nodes.ids()); });
        step(document, [&](Transaction& edit) { deleteNodes(edit, scene.nodes.ids()); });
        document.history().undo();
        QCOMPARE(document.scene().nodes.size(), size_t(100'000));
        QCOMPARE(document.poses().position(tip).x, 50'000.0);
    }
};

DIORAMA_SUITE(EditTest)

} // namespace diorama::test

#include "EditTest.moc"
