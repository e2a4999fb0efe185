#include "core/edit/TransformEdits.h"
#include "core/geometry/shapes/Openings.h"
#include "tests/support/Editor.h"

namespace diorama::test {

class RoomsTest : public QObject {
    Q_OBJECT

    static Shape shapeOf(Editor& editor, const QString& name) {
        return *editor.scene().meshes[editor.node(name).instance()->mesh].shape;
    }

    static QString nameSeenAt(Editor& editor, const Vec3& point) {
        const std::optional<Pick> hit = editor.window.viewport().meshAt(editor.pixelOf(point));
        return hit ? editor.scene().nodes[hit->node].name : QString();
    }

    static void dragBetween(Editor& editor, const Vec3& from, const Vec3& to) {
        Editor::move(&editor.controls(), editor.pixelOf(from));
        Editor::drag(&editor.controls(), editor.pixelOf(from), editor.pixelOf(to));
    }

    /// Tiles a metre wide, called A and B, that lie side by side on the grid, and a lamp that is not on it.
    static Scene tiles() {
        Scene scene;
        const MeshInstance tile = instanceOf(scene, {.size = {1, 0.1, 1}});
        addNode(scene, "A", {}, tile);
        addNode(scene, "B", {.position = {1, 0, 0}}, tile);
        addNode(scene, "Lamp", {.position = {1.3, 0.2, -0.3}}, instanceOf(scene, {.size = Vec3(0.1)}));
        return scene;
    }

    static void snapToMetres(Editor& editor) {
        editor.choose("snap.to.grid");
        editor.window.viewport().tools().distanceStep = 1;
    }

private Q_SLOTS:
    void oneCommandAddsARoomThatTheViewLooksInto() {
        Editor editor;
        editor.choose("add.room");
        QCOMPARE(outline(editor.scene()), "Room(Floor Back Wall Left Wall Right Wall Front Wall)");
        QCOMPARE(editor.stepCount(), 1);
        COMPARE_NEAR(editor.boundsOf("Room").min, Vec3(-5.2, -0.125, -4.2), 1e-6);
        COMPARE_NEAR(editor.boundsOf("Room").max, Vec3(5.2, 3, 4.2), 1e-6);
        for (const Vec3& point : {Vec3(0), Vec3(-4.5, 0, -3.5), Vec3(4, 0, -3.5), Vec3(-4.5, 0, 2), Vec3(3.5, 0, 2)})
            QCOMPARE(nameSeenAt(editor, point), "Floor");
        QCOMPARE(nameSeenAt(editor, {2, 1.8, -4}), "Back Wall");
        QCOMPARE(nameSeenAt(editor, {0, 2, -4}), "");
        QCOMPARE(shapeOf(editor, "Left Wall").openings, "door 0 1.2 2.4");
    }

    void openingsAreAddedSizedAndRemovedInThePanel() {
        Editor editor;
        editor.choose("add.shape.wall");
        editor.click("Add a door");
        editor.type("Door 1 Along", "-1");
        editor.choose("add.opening.window");
        editor.type("Window 1 Width", "1");
        editor.type("Window 1 Sill", "+=0.3");
        QCOMPARE(shapeOf(editor, "Wall").openings, "door -1 1.2 2.4\nwindow 0.8 1 1.2 1.5");
        editor.click("Remove Door 1");
        QCOMPARE(shapeOf(editor, "Wall").openings, "window 0.8 1 1.2 1.5");
        QCOMPARE(editor.stepCount(), 7);
        editor.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(editor.control("Door 1 Width"));
    }

    void gripsMoveAndSizeAWindowAndTheWallAroundIt() {
        Editor editor;
        editor.choose("add.shape.wall");
        editor.choose("add.opening.window");
        editor.choose("side.front");
        editor.choose("view.frame");
        const auto window = [&] { return readOpenings(shapeOf(editor, "Wall").openings).at(0); };

        dragBetween(editor, {0, 1.8, 0}, {-1, 1.5, 0});
        COMPARE_NEAR(Vec3(window().left(), window().sill, window().width), Vec3(-1.9, 0.9, 1.8), 0.02);
        dragBetween(editor, {window().right(), window().top(), 0}, {-0.9, 2.5, 0});
        COMPARE_NEAR(Vec3(window().left(), window().top(), window().width), Vec3(-1.9, 2.5, 1), 0.03);

        dragBetween(editor, {2, 1.5, 0}, {1, 1.5, 0});
        dragBetween(editor, {-1.25, 3, 0}, {-1.25, 2.8, 0});
        COMPARE_NEAR(editor.boundsOf("Wall").min, Vec3(-2, 0, -0.1), 1e-6);
        COMPARE_NEAR(editor.boundsOf("Wall").max, Vec3(1, 2.8, 0.1), 0.02);
        COMPARE_NEAR(editor.worldOf("Wall")[3].x + window().left(), -1.9, 0.02);
        QCOMPARE(editor.stepCount(), 6);
    }

    void stairsHaveStepsAndGrips() {
        Editor editor;
        editor.choose("add.shape.stairs");
        editor.type("Step count", "4");
        QCOMPARE(shapeOf(editor, "Stairs").steps, 4);
        dragBetween(editor, {-0.6, 0, 1.8}, {-0.6, 0, 1.2});
        COMPARE_NEAR(editor.boundsOf("Stairs").min, Vec3(-0.6, 0, -1.8), 1e-6);
        COMPARE_NEAR(editor.boundsOf("Stairs").max, Vec3(0.6, 2.4, 1.2), 0.03);
    }

    void tilesThatAreDraggedTogetherStayOnTheGrid_data() {
        QTest::addColumn<QStringList>("names");
        QTest::addColumn<QString>("command");
        QTest::newRow("two") << QStringList{"A", "B"} << "";
        QTest::newRow("with something that is off it") << QStringList{"A", "B", "Lamp"} << "";
        QTest::newRow("in a group") << QStringList{"A", "B"} << "edit.group";
    }

    void tilesThatAreDraggedTogetherStayOnTheGrid() {
        QFETCH(QStringList, names);
        QFETCH(QString, command);
        Editor editor(tiles());
        editor.select(names);
        if (!command.isEmpty())
            editor.choose(command);
        snapToMetres(editor);
        const Vec3 middle = pivotOf(editor.scene(), editor.document().poses(), editor.document().selection().ids());
        const QPoint arrow = editor.gizmoPixel({0.9, 0, 0});
        Editor::drag(&editor.controls(), arrow,
                     arrow + editor.pixelOf(middle + Vec3(1, 0, 0)) - editor.pixelOf(middle));
        COMPARE_NEAR(Vec3(editor.worldOf("A")[3]), Vec3(1, 0, 0), 1e-9);
        COMPARE_NEAR(Vec3(editor.worldOf("B")[3]), Vec3(2, 0, 0), 1e-9);
    }

    void tilesThatAreOffTheGridLandOnIt() {
        Scene scene = tiles();
        for (const char* name : {"A", "B"})
            scene.nodes[named(scene, name)].transform.position += Vec3(0.2, 0, 0.1);
        Editor editor(scene);
        editor.select({"A", "B"});
        snapToMetres(editor);
        dragBetween(editor, {-0.2, 0.05, 0.4}, {-1.2, 0.05, 1.4});
        COMPARE_NEAR(Vec3(editor.worldOf("A")[3]), Vec3(-1, 0, 1), 1e-9);
        COMPARE_NEAR(Vec3(editor.worldOf("B")[3]), Vec3(0, 0, 1), 1e-9);
    }

    void aPictureThatIsDraggedOntoAWallHangsFlat() {
        Scene scene;
        addNode(scene, "Picture", {.position = {0, 0.6, 0}}, instanceOf(scene, {.size = {1, 1.2, 0.1}}));
        Editor editor(scene);
        editor.choose("add.room");
        editor.clickRow("Picture");
        editor.choose("snap.to.surface");
        editor.choose("snap.align");
        Editor::drag(&editor.controls(), editor.gizmoPixel(Vec3(0)), editor.pixelOf({-5, 1.8, -2}));
        COMPARE_NEAR(editor.boundsOf("Picture").size(), Vec3(0.1, 1.2, 1), 1e-6);
        COMPARE_NEAR(editor.boundsOf("Picture").min.x, -5, 1e-6);
        COMPARE_NEAR(Vec3(editor.worldOf("Picture")[2]), Vec3(1, 0, 0), 1e-6);
    }

    void theMeshMenuSplitsAndSaysWhenItCannot() {
        Scene scene;
        addNode(scene, "Sign", {}, instanceOf(scene, {.kind = ShapeKind::Text, .text = "I L"}));
        Editor editor(scene);
        editor.clickRow("Sign");
        editor.choose("mesh.splitByMaterial");
        VERIFY_CONTAINS(editor.problems().join(' '), "nothing to split");
        editor.choose("mesh.splitByLooseParts");
        QCOMPARE(outline(editor.scene()), "Sign(Sign 1 Sign 2)");
        QCOMPARE(editor.selectedNames(), QStringList("Sign"));
        QVERIFY(editor.rowOf("Sign").isValid());
        editor.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(describe(editor.scene()), describe(scene));
    }
};

DIORAMA_SUITE(RoomsTest)

} // namespace diorama::test

#include "RoomsTest.moc"
