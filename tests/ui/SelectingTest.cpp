#include "tests/support/Editor.h"

#include <QtWidgets>

namespace diorama::test {

class SelectingTest : public QObject {
    Q_OBJECT

    /// Parent(Near Far) Side Lamp. From the front, Near hides Far. Near and Side share a material.
    static Scene yard() {
        Scene scene;
        const NodeId parent = addSkewedParent(scene);
        const MeshInstance box = instanceOf(scene, {});
        addInWorld(scene, "Near", {.position = {0, 0, 1}}, box, parent);
        addInWorld(scene, "Far", {.position = {0, 0, -2}}, instanceOf(scene, {}), parent);
        addNode(scene, "Side", {.position = {3, 0, 0}},
                MeshInstance{scene.meshes.add(meshOf(Shape{.kind = ShapeKind::Sphere})), box.materials});
        addNode(scene, "Lamp", {.position = {-1, 1, 0}}, Light());
        return scene;
    }

    static void lookFromTheFront(Editor& editor) {
        for (const Qt::Key key : {Qt::Key_1, Qt::Key_5, Qt::Key_Q})
            editor.press(key);
    }

    static void box(Editor& editor, const Vec2& from, const Vec2& to, Qt::KeyboardModifiers modifiers = {}) {
        Editor::drag(&editor.controls(), editor.pixelOf({from, 0}), editor.pixelOf({to, 0}), modifiers);
    }

private Q_SLOTS:
    void aBoxTakesWhatItTouches() {
        Editor editor(yard());
        lookFromTheFront(editor);
        box(editor, {-1.3, 1.3}, {-0.3, 0.3});
        QCOMPARE(editor.selectedNames(), QStringList({"Lamp", "Near", "Far"}));
        // This is inside the ball's bounds, but off the ball.
        box(editor, {3.8, 0.8}, {3.42, 0.42}, Qt::ShiftModifier);
        QCOMPARE(editor.selectedNames().size(), 3);
        box(editor, {3.8, 0.8}, {3.2, 0.2}, Qt::ShiftModifier);
        box(editor, {-0.1, -0.1}, {0.2, 0.2}, Qt::ControlModifier);
        QCOMPARE(editor.selectedNames(), QStringList({"Lamp", "Side"}));
    }

    void clickingAgainGoesDeeper() {
        Editor editor(yard());
        lookFromTheFront(editor);
        for (const char* name : {"Near", "Far", "Near"}) {
            editor.clickAt({0.2, 0.2, 0});
            QCOMPARE(editor.selectedNames(), QStringList{name});
        }
    }

    void hoveringMarksTheMeshUnderTheCursor() {
        Editor editor(yard());
        Editor::move(&editor.controls(), editor.pixelOf({3, 0, 0}));
        QTRY_COMPARE(editor.controls().hovered(), named(editor.scene(), "Side"));
        Editor::move(&editor.controls(), {3, 3});
        QTRY_VERIFY(!editor.controls().hovered());
    }

    void theSelectMenuFollowsTreeAndMaterials() {
        Editor editor(yard());
        const std::pair<const char*, QStringList> steps[] = {{"select.sameMaterial", {"Near", "Side"}},
                                                             {"select.invert", {"Far", "Lamp"}},
                                                             {"select.parent", {"Parent", "Lamp"}},
                                                             {"select.children", {"Near", "Far", "Lamp"}},
                                                             {"select.none", {}},
                                                             {"select.all", {"Parent", "Near", "Far", "Side", "Lamp"}}};
        editor.clickRow("Near");
        for (const auto& [command, names] : steps) {
            editor.choose(command);
            QCOMPARE(editor.selectedNames(), names);
        }
    }

    void whatIsLockedIsNotPickedMovedOrDeleted() {
        Editor editor(yard());
        QTest::mouseClick(editor.tree().viewport(), Qt::LeftButton, {},
                          editor.rowOf("Parent", SceneTreeModel::LockColumn).center());
        editor.clickAt({0, 0, 1});
        QCOMPARE(editor.selectedNames(), QStringList());
        editor.clickRow("Near");
        QVERIFY(!editor.controls().gizmo());
        const int steps = editor.stepCount();
        editor.press(Qt::Key_Delete);
        VERIFY_CONTAINS(editor.window.statusBar()->currentMessage(), "Locked objects are left");
        QCOMPARE(editor.stepCount(), steps);
        editor.clickRow("Side", Qt::ControlModifier);
        editor.press(Qt::Key_Delete);
        QCOMPARE(outline(editor.scene()), "Parent(Near Far) Lamp");
        editor.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(editor.selectedNames(), QStringList({"Near", "Side"}));
        editor.choose("edit.unlockAll");
        editor.clickAt({0, 0, 1});
        QCOMPARE(editor.selectedNames(), QStringList{"Near"});
    }

    void isolatingAndHidingLeaveOnlyTheRestToPick() {
        Editor editor(yard());
        lookFromTheFront(editor);
        const QImage whole = editor.picture();
        editor.clickRow("Far");
        editor.choose("edit.isolate");
        editor.clickAt({3, 0, 0});
        QVERIFY(editor.picture() != whole);
        editor.clickAt({0.2, 0.2, 0});
        QCOMPARE(editor.selectedNames(), QStringList{"Far"});
        QCOMPARE(editor.stepCount(), 0);
        editor.choose("edit.isolate");
        editor.clickRow("Near");
        editor.press(Qt::Key_H);
        editor.clickAt({-0.2, 0.2, 0});
        QCOMPARE(editor.selectedNames(), QStringList{"Far"});
        editor.choose("edit.showAll");
        editor.choose("select.none");
        QCOMPARE(editor.picture(), whole);
    }

    void theTreeIsFilteredByNameAndKind() {
        Editor editor(yard());
        const auto rows = [&] {
            QStringList names;
            for (int row = 0; row < editor.tree().model()->rowCount(); ++row)
                names.append(editor.tree().model()->index(row, 0).data().toString());
            return names.join(' ');
        };
        editor.type("Filter by name", "AR");
        QCOMPARE(rows(), "Parent Near Far");
        editor.pickItem("Filter by kind", "Meshes");
        QCOMPARE(rows(), "Near Far");
        editor.clickRow("Far");
        editor.press(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(rows(), "Near Far Far 2");
        editor.click("Clear the filter");
        editor.pickItem("Filter by kind", "All");
        QCOMPARE(rows(), "Parent Side Lamp");
        QCOMPARE(editor.selectedNames(), QStringList{"Far 2"});
    }
};

DIORAMA_SUITE(SelectingTest)

} // namespace diorama::test

#include "SelectingTest.moc"
