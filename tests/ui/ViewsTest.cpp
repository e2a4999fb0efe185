#include "tests/support/Editor.h"

#include <QtWidgets>

namespace diorama::test {

class ViewsTest : public QObject {
    Q_OBJECT

    static Scene set() {
        Scene scene;
        const NodeId parent = addSkewedParent(scene);
        addNode(scene, "Box", {}, instanceOf(scene, {}, plainMaterial("Red", {1, 0, 0})));
        addNode(scene, "Ball", {.position = {3, 0, -2}}, instanceOf(scene, {.kind = ShapeKind::Sphere}));
        scene.world.activeCamera = addInWorld(scene, "Eye", {.position = {0, 1, 8}}, Camera(), parent);
        return scene;
    }

private Q_SLOTS:
    void orbitingKeepsThePointUnderTheCursorInPlace() {
        Editor editor(set());
        const Vec3 point(3, 0.5, -2);
        const QPoint at = editor.pixelOf({0.3, 0.5, 0.3}), ball = editor.pixelOf(point);
        Editor::drag(&editor.controls(), at, at + QPoint(120, 30), {}, Qt::MiddleButton);
        QVERIFY((editor.pixelOf({0.3, 0.5, 0.3}) - at).manhattanLength() <= 3);
        QVERIFY((editor.pixelOf(point) - ball).manhattanLength() > 30);
    }

    void theRightButtonFliesOrOpensAMenu() {
        Editor editor(set());
        const View before = editor.window.viewport().view();
        Editor::drag(&editor.controls(), {50, 50}, {50, 50}, {}, Qt::RightButton, [&] {
            QTest::keyPress(&editor.controls(), Qt::Key_E);
            QTRY_VERIFY(editor.window.viewport().view().eye.y > before.eye.y + 0.2);
            QTest::keyRelease(&editor.controls(), Qt::Key_E);
        });
        COMPARE_NEAR(editor.window.viewport().view().eye.x, before.eye.x, 1e-9);
        QCOMPARE(editor.window.viewports().tools().tool, Tool::Move);
        QVERIFY(!QApplication::activePopupWidget());

        QTest::mouseClick(&editor.controls(), Qt::RightButton, {}, editor.pixelOf({3, 0, -2}));
        editor.pickFromMenu("De&lete");
        QCOMPARE(outline(editor.scene()), "Parent(Eye) Box");
    }

    void flyModeNeedsNoButtonHeld() {
        Editor editor(set());
        const View before = editor.window.viewport().view();
        editor.choose("view.fly");
        Editor::drag(&editor.controls(), {100, 100}, {240, 100});
        const View turned = editor.window.viewport().view();
        COMPARE_NEAR(turned.eye, before.eye, 1e-9);
        COMPARE_NEAR(turned.orientation[0], Vec3(1, 0, 0), 1e-9);
        QTest::keyPress(&editor.controls(), Qt::Key_D);
        QTRY_VERIFY(editor.window.viewport().view().eye.x > before.eye.x + 0.2);
        editor.press(Qt::Key_Escape);
        QVERIFY(!editor.controls().isFlying());
    }

    void pilotingMovesTheCameraAsOneStep() {
        Editor editor(set());
        editor.choose("view.pilot");
        Editor::drag(&editor.controls(), {100, 100}, {200, 100}, Qt::ShiftModifier, Qt::MiddleButton);
        const Vec3 place(editor.worldOf("Eye")[3]);
        QVERIFY(place.x < -0.5);
        COMPARE_NEAR(editor.worldOf("Eye"), translation({place.x, 1, 8}), 1e-7);
        COMPARE_NEAR(editor.window.viewport().view().eye, place, 0);
        QCOMPARE(editor.stepCount(), 1);
    }

    void aCameraIsSetFromTheView() {
        Editor editor(set());
        const View before = editor.window.viewport().view();
        editor.choose("view.setCamera");
        COMPARE_NEAR(editor.worldOf("Eye"), translation(before.eye) * Mat4(before.orientation), 1e-7);
        QCOMPARE(editor.node("Eye").camera()->fov, before.camera.fov);
        // Looking through it shows all of its wide picture, so the picture's right edge is the viewport's.
        editor.choose("view.camera");
        const Vec3 edge =
            before.eye + before.orientation * Vec3(std::tan(glm::radians(before.camera.fov) / 2) * 16 / 9, 0, -1);
        QCOMPARE(editor.pixelOf(edge).x(), editor.window.viewport().width());
    }

    void clipDistancesSuitMillimetresAndKilometres() {
        for (const double size : {0.001, 5000.0}) {
            Scene scene;
            addNode(scene, "Box", {.scale = Vec3(size)}, instanceOf(scene, {}, plainMaterial("Red", {1, 0, 0})));
            Editor editor(scene);
            const QColor middle = editor.picture().pixelColor(editor.pixelOf({0, size / 2, 0}));
            QVERIFY(middle.red() > 100 && middle.green() < 30);
        }
    }

    void fourViewportsShareTheSceneAndTakeTurns() {
        Editor editor(set());
        Viewport& first = editor.window.viewport();
        editor.choose("view.four");
        const QList<Viewport*> all = editor.window.findChildren<Viewport*>();
        QCOMPARE(all.size(), 4);
        Viewport* top = *std::ranges::find_if(all, [](const Viewport* each) { return each->view().forward().y == -1; });
        const Vec2 ball = top->view().toPixel({3, 0, -2});
        QTest::mouseClick(&controlsOf(*top), Qt::LeftButton, {}, QPointF(ball.x, ball.y).toPoint());
        QCOMPARE(editor.selectedNames(), QStringList{"Ball"});
        editor.choose("side.back");
        COMPARE_NEAR(top->view().forward(), Vec3(0, 0, 1), 1e-12);
        QVERIFY(first.view().forward().y < 0);
        editor.choose("view.four");
        QTRY_COMPARE(first.size(), editor.window.viewports().size());
    }

    void modesChangeWhatIsDrawn() {
        Editor editor(set());
        editor.press(Qt::Key_G);
        const auto colorAt = [&](const Vec3& point) { return editor.picture().pixelColor(editor.pixelOf(point)); };
        const Vec3 face(0.2, -0.1, 0.5), edge(0.5, 0, 0.5);
        QCOMPARE(colorAt(face).green(), 0);
        editor.choose("mode.solid");
        const QColor clay = colorAt(face);
        QVERIFY(clay.green() > 100 && std::abs(clay.red() - clay.green()) < 10);
        editor.choose("mode.wireOverSolid");
        QCOMPARE(colorAt(face), clay);
        QVERIFY(std::min(colorAt(edge).green(),
                         editor.picture().pixelColor(editor.pixelOf(edge) - QPoint(1, 0)).green()) < clay.green() - 40);
        editor.choose("mode.wireframe");
        QCOMPARE(colorAt(face), editor.picture().pixelColor(2, 2));

        editor.choose("view.statistics");
        editor.picture();
        QCOMPARE(editor.window.viewport().work().triangles, 12U + 960U);
    }
};

DIORAMA_SUITE(ViewsTest)

} // namespace diorama::test

#include "ViewsTest.moc"
