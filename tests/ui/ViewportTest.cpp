#include "tests/support/Editor.h"

#include <glm/gtc/matrix_transform.hpp>

namespace diorama::test {

class ViewportTest : public QObject {
    Q_OBJECT

    /// A box under a turned, unevenly scaled parent, with a ball and a lamp beside it.
    static Scene skewedScene() {
        Scene scene;
        const NodeId parent = addNode(scene, "Parent", {.rotation = {10, 30, 20}, .scale = {1, 1.5, 0.7}});
        addNode(scene, "Box", {.rotation = {0, 20, 0}}, instanceOf(scene, {}), parent);
        addNode(scene, "Ball", {.position = {3, 0, -2}}, instanceOf(scene, {.kind = ShapeKind::Sphere}));
        addNode(scene, "Lamp", {.position = {-1, 1.5, 1}}, Light());
        return scene;
    }

    static void turnWheel(Editor& editor, QPoint at, int notches) {
        QWheelEvent event(at, editor.controls().mapToGlobal(at), {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase,
                          false);
        QApplication::sendEvent(&editor.controls(), &event);
    }

private Q_SLOTS:
    void clicksSelect() {
        Editor editor(skewedScene());
        editor.press(Qt::Key_Q);
        const QImage plain = editor.picture();
        editor.clickAt({3, 0, -2});
        QVERIFY(editor.picture() != plain);
        editor.clickAt({-1, 1.5, 1}, Qt::ShiftModifier);
        editor.clickAt({0, 0, 0}, Qt::ShiftModifier);
        editor.clickAt({3, 0, -2}, Qt::ControlModifier);
        QCOMPARE(editor.selectedNames(), QStringList({"Lamp", "Box"}));
        QTest::mouseDClick(&editor.controls(), Qt::LeftButton, {}, editor.pixelOf(Vec3(0)));
        QCOMPARE(editor.selectedNames(), QStringList{"Parent"});
        editor.clickAt({3, 0.7, -2});
        QCOMPARE(editor.selectedNames(), QStringList());
        QCOMPARE(editor.picture(), plain);
    }

    void movingFollowsTheCursorAsOneStep() {
        Editor editor(skewedScene());
        editor.clickAt(Vec3(0));
        const Mat4 before = editor.worldOf("Box");
        const double arm = editor.controls().gizmo()->radius();
        Editor::drag(&editor.controls(), editor.pixelOf({0, 0.7 * arm, 0}), editor.pixelOf({0, 0.7 * arm + 0.5, 0}));
        COMPARE_NEAR(editor.worldOf("Box"), glm::translate(Mat4(1), {0, 0.5, 0}) * before, 0.02);
        COMPARE_NEAR(editor.worldOf("Box")[3].x, 0, 1e-9);
        QCOMPARE(editor.stepCount(), 1);

        editor.press(Qt::Key_Z, Qt::ControlModifier);
        const Vec3 square = Vec3(0.4, 0, 0.4) * arm;
        Editor::drag(&editor.controls(), editor.pixelOf(square), editor.pixelOf(square + Vec3(1, 0, -0.5)),
                     Qt::ControlModifier);
        COMPARE_NEAR(editor.worldOf("Box"), glm::translate(Mat4(1), {1, 0, -0.5}) * before, 1e-9);
    }

    void rotatingTurnsAboutTheWorldAxis() {
        Editor editor(skewedScene());
        editor.clickAt(Vec3(0));
        editor.press(Qt::Key_E);
        const Mat4 before = editor.worldOf("Box");
        const auto onRing = [&](double degrees) {
            return editor.gizmoPixel(Vec3(std::sin(glm::radians(degrees)), 0, std::cos(glm::radians(degrees))) * 0.85);
        };
        Editor::drag(&editor.controls(), onRing(30), onRing(75), Qt::ControlModifier);
        COMPARE_NEAR(editor.worldOf("Box"), glm::rotate(Mat4(1), glm::radians(45.0), {0, 1, 0}) * before, 1e-9);
        QCOMPARE(editor.stepCount(), 1);
    }

    void scalingStretchesTheObjectsOwnAxis() {
        Editor editor(skewedScene());
        editor.clickAt({3, 0, -2});
        editor.press(Qt::Key_R);
        const QPoint center = editor.gizmoPixel(Vec3(0)), tip = editor.gizmoPixel({0, 1, 0});
        Editor::drag(&editor.controls(), tip, center + (tip - center) * 2, Qt::ControlModifier);
        COMPARE_NEAR(editor.node("Ball").transform.scale, Vec3(1, 2, 1), 0);
        Editor::drag(&editor.controls(), center, center - QPoint(90, 0));
        COMPARE_NEAR(editor.node("Ball").transform.scale, Vec3(0.5, 1, 0.5), 0);
    }

    void escapeCancelsADragThatShowedLive() {
        Editor editor(skewedScene());
        editor.clickAt(Vec3(0));
        const QStringList before = describe(editor.scene());
        Editor::drag(&editor.controls(), editor.gizmoPixel({0.8, 0, 0}), editor.gizmoPixel({2, 0, 0}), {},
                     Qt::LeftButton, [&] {
                         QVERIFY(editor.worldOf("Box")[3].x > 0.5);
                         editor.press(Qt::Key_Escape);
                     });
        QCOMPARE(describe(editor.scene()), before);
        QCOMPARE(editor.stepCount(), 0);
        QCOMPARE(editor.selectedNames(), QStringList{"Box"});
    }

    void deletingInTheMiddleOfADragEndsIt() {
        Editor editor(skewedScene());
        editor.clickAt(Vec3(0));
        Editor::drag(&editor.controls(), editor.gizmoPixel({0.8, 0, 0}), editor.gizmoPixel({2, 0, 0}), {},
                     Qt::LeftButton, [&] { editor.press(Qt::Key_Delete); });
        QCOMPARE(outline(editor.scene()), "Parent Ball Lamp");
        editor.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(describe(editor.scene()), describe(skewedScene()));
    }

    void navigationKeepsWhatItShould() {
        Editor editor(skewedScene());
        const OrbitCamera& camera = editor.window.viewport().camera();
        const Vec3 target = camera.target(), eye = editor.window.viewport().view().eye;
        Editor::drag(&editor.controls(), {100, 100}, {200, 100}, Qt::AltModifier);
        const Vec3 orbited = editor.window.viewport().view().eye;
        COMPARE_NEAR(glm::distance(orbited, target), glm::distance(eye, target), 1e-9);
        COMPARE_NEAR(orbited.y, eye.y, 1e-9);
        QVERIFY(glm::distance(orbited, eye) > 1);

        const QPoint before = editor.pixelOf(target);
        Editor::drag(&editor.controls(), {100, 100}, {180, 60}, Qt::ShiftModifier, Qt::MiddleButton);
        QVERIFY((editor.pixelOf(target) - before - QPoint(80, -40)).manhattanLength() <= 2);

        const double distance = camera.distance();
        const QPoint anchor = editor.pixelOf(target);
        turnWheel(editor, anchor, 3);
        QVERIFY(camera.distance() < distance * 0.7);
        QVERIFY((editor.pixelOf(target) - anchor).manhattanLength() <= 2);
        QCOMPARE(editor.stepCount(), 0);
    }

    void keysFrameAndTurnTheView() {
        Editor editor(skewedScene());
        Viewport& viewport = editor.window.viewport();
        editor.clickRow("Ball");
        editor.press(Qt::Key_F);
        COMPARE_NEAR(viewport.camera().target(), Vec3(3, 0, -2), 1e-6);
        editor.press(Qt::Key_1);
        const int height = editor.pixelOf({3, -0.5, -2}).y() - editor.pixelOf({3, 0.5, -2}).y();
        QVERIFY(height > viewport.height() / 3 && height < viewport.height());
        editor.press(Qt::Key_7);
        editor.press(Qt::Key_5);
        COMPARE_NEAR(viewport.view().forward(), Vec3(0, -1, 0), 1e-12);
        QVERIFY(!viewport.view().isPerspective());
        // From above, the X knob of the axis widget is to the right of its hub.
        QTest::mouseClick(&editor.controls(), Qt::LeftButton, {}, {viewport.width() - 21, 54});
        COMPARE_NEAR(viewport.view().forward(), Vec3(-1, 0, 0), 1e-12);
    }
};

DIORAMA_SUITE(ViewportTest)

} // namespace diorama::test

#include "ViewportTest.moc"
