#include "core/io/SceneFile.h"
#include "tests/support/Editor.h"
#include "tests/support/Files.h"

#include <QtWidgets>

#include <glm/gtc/matrix_transform.hpp>

namespace diorama::test {

class ArrangingTest : public QObject {
    Q_OBJECT

    /// Parent(a b c), boxes 1, 2 and 1 wide that share a mesh.
    static Scene row() {
        Scene scene;
        const NodeId parent = addSkewedParent(scene);
        const MeshInstance box = instanceOf(scene, {});
        addInWorld(scene, "a", {.position = {0, 3, 0}}, box, parent);
        addInWorld(scene, "b", {.position = {2, 1.5, 0.2}, .scale = {2, 1, 1}}, box, parent);
        addInWorld(scene, "c", {.position = {9, 5, -1}}, box, parent);
        return scene;
    }

    static Vec3 placeOf(Editor& editor, const QString& name) { return {editor.worldOf(name)[3]}; }

private Q_SLOTS:
    void boundsAreAlignedAndDistributed() {
        Editor editor(row());
        editor.select({"a", "c", "b"});
        editor.choose("distribute.x");
        COMPARE_NEAR(placeOf(editor, "b"), Vec3(4.5, 1.5, 0.2), 1e-7);
        editor.choose("align.x.low");
        editor.choose("align.y.high");
        editor.choose("align.z.middle");
        for (const char* name : {"a", "c"})
            COMPARE_NEAR(placeOf(editor, name), Vec3(4, 1.5, 0.2), 1e-7);
        QCOMPARE(editor.stepCount(), 4);
    }

    void droppedObjectsStackOrReachTheGround() {
        Editor editor(row());
        editor.select({"a", "b"});
        editor.choose("align.x.middle");
        editor.select({"a", "b", "c"});
        editor.press(Qt::Key_End);
        COMPARE_NEAR(placeOf(editor, "b"), Vec3(2, 0.5, 0.2), 1e-7);
        COMPARE_NEAR(placeOf(editor, "a"), Vec3(2, 1.5, 0), 1e-7);
        COMPARE_NEAR(placeOf(editor, "c"), Vec3(9, 0.5, -1), 1e-7);
    }

    void mirroringReflectsAboutThePivot() {
        Editor editor(row());
        editor.select({"a", "b"});
        const Mat4 before = editor.worldOf("a");
        editor.choose("mirror.x");
        COMPARE_NEAR(editor.worldOf("a"), glm::scale(glm::translate(Mat4(1), {2, 0, 0}), {-1, 1, 1}) * before, 1e-7);
    }

    void aLinearArrayShowsLiveAndIsOneStep() {
        Editor editor(row());
        editor.clickRow("b");
        editor.choose("array.linear");
        QCOMPARE(outline(editor.scene()), "Parent(a b b 2 b 3 c)");
        COMPARE_NEAR(placeOf(editor, "b 3"), Vec3(6, 1.5, 0.2), 1e-7);
        editor.pickItem("Along", "+Z");
        COMPARE_NEAR(placeOf(editor, "b 3"), Vec3(2, 1.5, 2.2), 1e-7);
        editor.click("Cancel");
        QCOMPARE(describe(editor.scene()), describe(row()));

        editor.choose("array.linear");
        editor.type("Count", "4");
        editor.type("Step Y", "1/2");
        editor.click("OK");
        COMPARE_NEAR(editor.worldOf("b 4"), glm::translate(Mat4(1), {6, 1.5, 0}) * editor.worldOf("b"), 1e-7);
        QCOMPARE(editor.scene().meshes.size(), 1U);
        QCOMPARE(editor.stepCount(), 1);
    }

    void draggingAnArraysStepUsesNoIdsUp() {
        Editor editor(row());
        editor.clickRow("b");
        const size_t before = editor.scene().nodes.idLimit();
        editor.choose("array.linear");
        editor.type("Count", "101");
        Editor::drag(editor.control("Step X"), {20, 8}, {170, 8});
        QVERIFY(placeOf(editor, "b 2").x > 5);
        QCOMPARE(editor.scene().nodes.idLimit(), before + 100);
        editor.click("Cancel");
        QCOMPARE(editor.scene().nodes.idLimit(), before);
    }

    void theRulerPassesOverWhatIsCutAway() {
        Scene scene;
        addNode(scene, "Floor", {}, instanceOf(scene, {.kind = ShapeKind::Plane, .size = Vec3(4)}));
        addNode(scene, "Roof", {.position = {0, 2, 0}},
                instanceOf(scene, {.kind = ShapeKind::Plane, .size = Vec3(4), .divisions = 40}));
        addNode(scene, "Knife", {.position = {0, 1, 0}}, ClipPlane());
        Editor editor(scene);
        editor.press(Qt::Key_7);
        editor.press(Qt::Key_M);
        Editor::drag(&editor.controls(), editor.pixelOf({-1, 0, 0.5}), editor.pixelOf({0.65, 0, 0.5}));
        const Vec3 from(editor.worldOf("Point 1")[3]), to(editor.worldOf("Point 2")[3]);
        COMPARE_NEAR(from, Vec3(-1, 0, 0.5), 0.03);
        COMPARE_NEAR(to, Vec3(0.65, 0, 0.5), 0.03);
    }

    void gridsAndRingsPlaceEveryCopy() {
        Editor editor(row());
        editor.clickRow("a");
        editor.choose("array.grid");
        editor.type("Count X", "100000");
        QVERIFY(!editor.control("OK")->isEnabled());
        editor.type("Count X", "2");
        editor.type("Count Y", "2");
        editor.click("OK");
        QCOMPARE(editor.selectedNames().size(), 12);
        COMPARE_NEAR(placeOf(editor, "a 12"), Vec3(1, 4, 2), 1e-7);

        editor.press(Qt::Key_Z, Qt::ControlModifier);
        editor.clickRow("b");
        editor.choose("array.radial");
        editor.type("Count", "4");
        editor.click("OK");
        COMPARE_NEAR(editor.worldOf("b 2"), glm::rotate(Mat4(1), pi / 2, {0, 1, 0}) * editor.worldOf("b"), 1e-7);
    }

    void anotherEditEndsThePreview() {
        Editor editor(row());
        editor.clickRow("b");
        editor.choose("array.linear");
        editor.choose("add.group");
        QCOMPARE(outline(editor.scene()), "Parent(a b c) Group");
        QTRY_VERIFY(!editor.window.findChild<QDialog*>());
        editor.clickRow("b");
        editor.choose("array.linear");
        editor.choose("clip.key");
        QCOMPARE(editor.scene().animations[AnimationId{1}].tracks.size(), 3U);
    }

    void aNewOriginLeavesEverythingWhereItWas() {
        Scene scene = row();
        addInWorld(scene, "child", {.position = {1, 1, 1}}, {}, named(scene, "b"));
        Editor editor(scene);
        editor.clickRow("b");
        editor.choose("origin.bottom");
        COMPARE_NEAR(placeOf(editor, "b"), Vec3(2, 1, 0.2), 1e-7);
        COMPARE_NEAR(editor.boundsOf("b").center(), Vec3(2, 1.5, 0.2), 1e-7);
        COMPARE_NEAR(editor.boundsOf("a").center(), Vec3(0, 3, 0), 1e-7);
        COMPARE_NEAR(placeOf(editor, "child"), Vec3(1), 1e-7);
        QCOMPARE(describe(unpackScene(packScene(editor.scene(), {}), {}).scene), describe(editor.scene()));
    }

    void dimensionsSetTheScale() {
        Scene scene;
        addNode(scene, "a", {.rotation = {0, 0, 90}}, instanceOf(scene, {.size = {2, 1, 1}}), addSkewedParent(scene));
        Editor editor(scene);
        editor.clickRow("a");
        // Its X lies along its parent's Y, which is stretched by a half.
        QCOMPARE(qobject_cast<QLineEdit*>(editor.control("Dimensions X"))->text(), "3");
        editor.type("Dimensions X", "6");
        COMPARE_NEAR(editor.node("a").transform.scale, Vec3(2, 1, 1), 1e-9);
    }

    void ungroupingKeepsThePoses() {
        Editor editor(row());
        const Mat4 before = editor.worldOf("b");
        editor.clickRow("Parent");
        editor.choose("edit.ungroup");
        QCOMPARE(outline(editor.scene()), "a b c");
        COMPARE_NEAR(editor.worldOf("b"), before, 1e-7);
        QCOMPARE(editor.selectedNames(), QStringList({"a", "b", "c"}));
    }

    void pastingSharesWhatIsThereAndBringsWhatIsNot() {
        Scene scene = row();
        scene.materials[MaterialId{1}].map(MapSlot::Diffuse) = scene.textures.add(textureOf(imageOf(1, {0xFF123456})));
        scene.materials.add(plainMaterial("Unused"));
        Mat4 pose;
        {
            Editor editor(scene);
            pose = editor.worldOf("b");
            editor.clickRow("b");
            editor.press(Qt::Key_X, Qt::ControlModifier);
            editor.press(Qt::Key_V, Qt::ControlModifier);
            QCOMPARE(outline(editor.scene()), "Parent(a c) b");
            QVERIFY(*editor.node("b").instance() == *editor.node("a").instance());
        }
        Editor other;
        other.choose("edit.paste");
        QCOMPARE(outline(other.scene()), "b");
        COMPARE_NEAR(other.worldOf("b"), pose, 1e-7);
        QCOMPARE(other.scene().materials.size(), 1U);
        const Material& material = other.scene().material(other.node("b").instance()->material(0));
        QCOMPARE(other.scene().textures[material.map(MapSlot::Diffuse)].image->pixels.pixel(0, 0), 0xFF123456);

        auto* junk = new QMimeData;
        junk->setData("application/x-diorama", "RES\1 junk");
        QApplication::clipboard()->setMimeData(junk);
        other.choose("edit.paste");
        VERIFY_CONTAINS(other.problems().join(' '), "The clipboard: the archive is damaged");
    }

    void normalsAreRecomputedAndFlipped() {
        Editor editor(row());
        editor.clickRow("a");
        const auto check = [&](double outward, double winding) {
            const MeshData& mesh = editor.scene().geometry(editor.node("b"))->data();
            const auto corner = [&](int i) { return mesh.position(mesh.indices[i]); };
            COMPARE_NEAR(glm::dot(Vec3(mesh.normals[mesh.indices[0]]), corner(0)), outward, 1e-6);
            COMPARE_NEAR(glm::dot(glm::cross(corner(1) - corner(0), corner(2) - corner(0)), corner(0)), winding, 1e-6);
        };
        editor.choose("mesh.recomputeNormals");
        check(0.5, 0.5);
        editor.type("Crease angle", "100");
        editor.click("OK");
        check(std::sqrt(0.75), 0.5);
        editor.choose("mesh.flipNormals");
        check(-std::sqrt(0.75), -0.5);
    }
};

DIORAMA_SUITE(ArrangingTest)

} // namespace diorama::test

#include "ArrangingTest.moc"
