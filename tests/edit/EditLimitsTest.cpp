#include "core/edit/AddEdits.h"
#include "core/edit/MeshEdits.h"
#include "core/edit/TreeEdits.h"
#include "core/io/SceneFile.h"
#include "core/scene/Limits.h"
#include "tests/support/FailingMemory.h"
#include "tests/support/Files.h"
#include "tests/support/RandomEdits.h"
#include "tests/support/Suite.h"

namespace diorama::test {

/// What edits do at the limits of the history, of the scene and of memory.
class EditLimitsTest : public QObject {
    Q_OBJECT

    static void moveFirst(Document& document, double x) {
        Transaction edit(document, "move");
        edit.set(propertyAt(Owner::Node, "position"), 1, Vec3(x, 0, 0));
        edit.commit();
    }

private Q_SLOTS:
    void theHistoryKeepsItsNewestSteps() {
        Document document(variedScene());
        QUndoStack& history = document.history();
        document.setHistoryLimits({.steps = 5});
        int warnings = 0;
        connect(&document, &Document::warned, this, [&] { ++warnings; });
        for (int x = 1; x <= 12; ++x) {
            moveFirst(document, x);
            if (x == 9)
                history.setClean();
        }
        QCOMPARE(history.count(), 5);
        QCOMPARE(warnings, 1);
        for (int x = 11; x >= 7; --x) {
            history.undo();
            QCOMPARE(document.scene().nodes[NodeId{1}].transform.position.x, double(x));
            QCOMPARE(history.isClean(), x == 9);
        }
        history.setIndex(history.count());
        for (int x = 13; x <= 15; ++x)
            moveFirst(document, x);
        history.setIndex(0);
        QCOMPARE(history.cleanIndex(), -1);
    }

    void theHistoryLetsGoOfOldGeometry() {
        Scene scene;
        const NodeId scan =
            addNode(scene, "Scan", {}, instanceOf(scene, {.kind = ShapeKind::Sphere, .segments = 128, .rings = 128}));
        Document document(std::move(scene));
        // Each copy has 16,641 vertices of 32 bytes and 97,536 indices of 4, which is 0.92 MB.
        document.setHistoryLimits({.bytes = 3'000'000});
        std::vector<std::weak_ptr<const Geometry>> copies;
        for (int flip = 0; flip < 10; ++flip) {
            copies.emplace_back(document.scene().meshes[MeshId{1}].geometry);
            Transaction edit(document, "flip");
            flipNormals(edit, {&scan, 1});
            edit.commit();
        }
        QCOMPARE(document.history().count(), 3);
        QCOMPARE(std::ranges::count_if(copies, [](const auto& copy) { return !copy.expired(); }), 3);
    }

    void aCommitPastALimitIsRefusedAlsoAfterAPreview() {
        Scene scene;
        NodeId last;
        for (size_t depth = 0; depth < maxTreeDepth; ++depth)
            last = scene.addNode({}, last);
        Document document(scene);
        Transaction edit(document, "Add");
        edit.add(Node(), last);
        edit.preview();
        VERIFY_CONTAINS(errorFrom([&] { edit.commit(); }), "nested at most");
        QCOMPARE(document.scene().nodes.size(), maxTreeDepth);
        QCOMPARE(document.history().count(), 0);

        scene.addNode({}, last);
        VERIFY_CONTAINS(errorFrom([&] { packScene(scene, "a.diorama"); }), "a.diorama: objects may be nested at most");
    }

    void aNumberThatCouldNotBeOpenedIsNotSaved() {
        const Scratch scratch;
        Scene scene = variedScene();
        scene.nodes[named(scene, "Lamp")].transform.position.y = std::nan("");
        VERIFY_CONTAINS(errorFrom([&] { saveScene(scene, scratch.filePath("a.diorama")); }),
                        "position of “Lamp” must be a finite number");
        QVERIFY(!QFile::exists(scratch.filePath("a.diorama")));
    }

    // Each allocation of an edit fails in turn.
    void anEditThatRunsOutOfMemoryChangesNothing() {
        const Scene model = loadFile(dataPath("props/table.obj")).scene;
        Document document(variedScene());
        int failures = 0;
        for (unsigned seed = 1; seed <= 60; ++seed) {
            const QStringList before = describe(document.scene());
            for (size_t allowed = 0;; allowed += 1 + allowed / 8) {
                Random random(seed);
                Transaction edit(document, "edit");
                if (!runsOutOfMemory(allowed, [&] { editAtRandom(edit, random, model); })) {
                    edit.commit();
                    break;
                }
                edit.cancel();
                ++failures;
                QCOMPARE(describe(document.scene()), before);
            }
        }
        QVERIFY(failures > 500);
    }

    void aCommitThatRunsOutOfMemoryKeepsTheHistoryWhole() {
        Document document(variedScene());
        document.setHistoryLimits({.steps = 3});
        const auto x = [&] { return document.scene().nodes[NodeId{1}].transform.position.x; };
        for (int step = 1; step <= 4; ++step)
            moveFirst(document, step);
        for (size_t allowed = 0; runsOutOfMemory(allowed, [&] { moveFirst(document, 5); }); ++allowed) {
            QCOMPARE(x(), 4.0);
            document.history().undo();
            QCOMPARE(x(), 3.0);
            document.history().redo();
        }
        document.history().undo();
        QCOMPARE(x(), 4.0);
    }

    void anUndoThatFailsHalfwayChangesNothing() {
        struct FailsOnce : Edit {
            int swaps = 0;
            void swap(Scene&, ChangeSet&) override {
                if (++swaps == 2)
                    throw std::bad_alloc();
            }
        };
        Document document;
        Transaction edit(document, "edit");
        addGroup(edit, Vec3(0));
        edit.apply(std::make_unique<FailsOnce>());
        addGroup(edit, Vec3(0));
        edit.commit();
        QVERIFY_THROWS_EXCEPTION(std::bad_alloc, document.history().undo());
        QCOMPARE(outline(document.scene()), "Group Group 2");
        document.history().undo();
        QCOMPARE(outline(document.scene()), "");
    }
};

DIORAMA_SUITE(EditLimitsTest)

} // namespace diorama::test

#include "EditLimitsTest.moc"
