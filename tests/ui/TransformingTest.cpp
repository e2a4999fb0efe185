#include "tests/support/Editor.h"

#include <QtWidgets>

#include <glm/gtc/matrix_transform.hpp>

namespace diorama::test {

class TransformingTest : public QObject {
    Q_OBJECT

    /// Parent(A(Child) B) Table. A is turned a quarter about Y. The top of Table is at a height of 1.
    static Scene bench() {
        Scene scene;
        const NodeId parent = addSkewedParent(scene);
        const NodeId a =
            addInWorld(scene, "A", {.position = {0.13, 0.5, 0}, .rotation = {0, 90, 0}}, instanceOf(scene, {}), parent);
        addInWorld(scene, "Child", {.position = {0, 2, -2}}, {}, a);
        addInWorld(scene, "B", {.position = {-3, 0.5, 0}, .scale = {3, 1, 1}}, instanceOf(scene, {}), parent);
        addNode(scene, "Table", {.position = {3, 0.5, -2}}, instanceOf(scene, {.size = {2, 1, 2}}));
        return scene;
    }

    static Mat4 moved(const Vec3& offset) { return glm::translate(Mat4(1), offset); }
    static Mat4 about(const Vec3& pivot, const Mat4& linear) { return moved(pivot) * linear * moved(-pivot); }
    static Mat4 turned(double degrees, const Vec3& axis) { return glm::rotate(Mat4(1), glm::radians(degrees), axis); }

    /// Presses a handle, types, and lets go.
    static void enter(Editor& editor, const Vec3& handle, const QString& typed) {
        const QPoint at = editor.gizmoPixel(handle);
        Editor::drag(&editor.controls(), at, at, {}, Qt::LeftButton,
                     [&] { QTest::keyClicks(&editor.controls(), typed); });
    }
    static Vec3 onYRing() { return Vec3(std::sin(0.6), 0, std::cos(0.6)) * 0.85; }

private Q_SLOTS:
    void eachSpaceHasItsOwnAxes_data() {
        QTest::addColumn<QString>("space");
        QTest::addColumn<double>("x");
        QTest::addColumn<double>("y");
        QTest::addColumn<double>("z");
        const Vec3 parentX(turned(10, {1, 0, 0}) * turned(30, {0, 1, 0}) * turned(20, {0, 0, 1})[0]);
        QTest::newRow("world") << "world" << 1.0 << 0.0 << 0.0;
        QTest::newRow("local") << "local" << 0.0 << 0.0 << -1.0;
        QTest::newRow("parent") << "parent" << parentX.x << parentX.y << parentX.z;
        QTest::newRow("view") << "view" << std::cos(glm::radians(35.0)) << 0.0 << -std::sin(glm::radians(35.0));
    }

    void eachSpaceHasItsOwnAxes() {
        QFETCH(QString, space);
        QFETCH(double, x);
        QFETCH(double, y);
        QFETCH(double, z);
        Editor editor(bench());
        editor.clickRow("A");
        editor.choose("space.is." + space);
        const Mat4 before = editor.worldOf("A");
        enter(editor, {0.9, 0, 0}, "-1,5*2");
        COMPARE_NEAR(editor.worldOf("A"), moved(Vec3(x, y, z) * -3.0) * before, 1e-8);
        QCOMPARE(editor.stepCount(), 1);
        QVERIFY(editor.window.viewport().view().isPerspective());
    }

    void eachPivotTurnsAboutItsOwnPoint() {
        Editor editor(bench());
        editor.choose("pivot.pick");
        QTest::mouseClick(&editor.controls(), Qt::LeftButton, {}, editor.pixelOf({4, 1, -1}) + QPoint(-3, -2));
        editor.select({"A", "B"});
        editor.press(Qt::Key_E);
        const Mat4 a = editor.worldOf("A"), b = editor.worldOf("B");
        const Vec3 atA(0.13, 0.5, 0), atB(-3, 0.5, 0), origins = (atA + atB) / 2.0, bounds((0.63 - 4.5) / 2, 0.5, 0),
                                                       corner(4, 1, -1);
        for (const auto& [mode, forA, forB] :
             {std::tuple("point", corner, corner), std::tuple("origins", origins, origins),
              std::tuple("bounds", bounds, bounds), std::tuple("each", atA, atB), std::tuple("active", atB, atB)}) {
            editor.choose(QString("pivot.is.") + mode);
            enter(editor, onYRing(), "70");
            COMPARE_NEAR(editor.worldOf("A"), about(forA, turned(70, {0, 1, 0})) * a, 1e-7);
            COMPARE_NEAR(editor.worldOf("B"), about(forB, turned(70, {0, 1, 0})) * b, 1e-7);
            editor.press(Qt::Key_Z, Qt::ControlModifier);
        }
    }

    void scalingHasPlanesAndSpaces() {
        Editor editor(bench());
        editor.clickRow("A");
        editor.press(Qt::Key_R);
        editor.choose("space.is.world");
        const Mat4 before = editor.worldOf("A");
        enter(editor, {0.4, 0.4, 0}, "2");
        COMPARE_NEAR(editor.worldOf("A"), about({0.13, 0.5, 0}, glm::scale(Mat4(1), {2, 2, 1})) * before, 1e-8);
    }

    void aParentMovesWithoutItsChildren() {
        Editor editor(bench());
        editor.clickRow("A");
        editor.choose("pivot.leaveChildren");
        const Mat4 a = editor.worldOf("A"), child = editor.worldOf("Child");
        enter(editor, {0, 0.9, 0}, "2");
        COMPARE_NEAR(editor.worldOf("A"), moved({0, 2, 0}) * a, 1e-8);
        COMPARE_NEAR(editor.worldOf("Child"), child, 1e-8);
    }

    void stepsAreRelativeOrAbsolute() {
        Editor editor(bench());
        editor.clickRow("A");
        editor.choose("snap.steps");
        editor.type("Distance", "0.5");
        editor.type("Angle", "40");
        editor.click("OK");
        for (const auto& [target, x] : {std::pair("snap.to.steps", 1.13), std::pair("snap.to.grid", 2.0)}) {
            editor.choose(target);
            const Vec3 grip = Vec3(editor.worldOf("A")[3]) + Vec3(0.9 * editor.controls().gizmo()->radius(), 0, 0);
            Editor::drag(&editor.controls(), editor.pixelOf(grip), editor.pixelOf(grip + Vec3(0.92, 0, 0)));
            COMPARE_NEAR(Vec3(editor.worldOf("A")[3]), Vec3(x, 0.5, 0), 1e-8);
        }
        editor.press(Qt::Key_E);
        const Mat4 before = editor.worldOf("A");
        Editor::drag(&editor.controls(), editor.gizmoPixel(onYRing()),
                     editor.gizmoPixel(Vec3(turned(50, {0, 1, 0}) * Vec4(onYRing(), 0))));
        COMPARE_NEAR(editor.worldOf("A"), about({2, 0.5, 0}, turned(40, {0, 1, 0})) * before, 1e-8);
    }

    void aVertexLandsOnAVertex() {
        Editor editor(bench());
        editor.clickRow("B");
        editor.choose("snap.to.vertex");
        const Mat4 before = editor.worldOf("B");
        Editor::drag(&editor.controls(), editor.pixelOf({-4.4, 0.9, 0.5}), editor.pixelOf({4, 1, -1}) + QPoint(6, 5));
        COMPARE_NEAR(editor.worldOf("B"), moved(Vec3(4, 1, -1) - Vec3(-4.5, 1, 0.5)) * before, 1e-7);
    }

    void anObjectStandsOnASurfaceOrLeansOnIt() {
        Editor editor(bench());
        editor.clickRow("A");
        editor.choose("snap.to.surface");
        Editor::drag(&editor.controls(), editor.gizmoPixel(Vec3(0)), editor.pixelOf({3.2, 1, -2.1}));
        COMPARE_NEAR(editor.boundsOf("A").min.y, 1, 1e-7);
        COMPARE_NEAR(editor.boundsOf("A").center(), Vec3(3.2, 1.5, -2.1), 0.05);
        editor.choose("snap.align");
        Editor::drag(&editor.controls(), editor.gizmoPixel(Vec3(0)), editor.pixelOf({3, 0.5, -1}));
        COMPARE_NEAR(Vec3(editor.worldOf("A")[1]), Vec3(0, 0, 1), 1e-7);
        COMPARE_NEAR(editor.boundsOf("A").min.z, -1, 1e-7);
    }

    void anArrowPushesItAgainstAWall() {
        Editor editor(bench());
        editor.clickRow("A");
        editor.choose("snap.to.surface");
        Editor::drag(&editor.controls(), editor.gizmoPixel({0, 0, 0.9}), editor.pixelOf({3, 0.5, -1}));
        COMPARE_NEAR(editor.boundsOf("A").center(), Vec3(0.13, 0.5, -0.5), 1e-7);
    }

    void draggingTheBodySlidesItLevel() {
        Editor editor(bench());
        editor.clickRow("B");
        Editor::drag(&editor.controls(), editor.pixelOf({-4.3, 1, 0.3}), editor.pixelOf({-3.3, 1, 1.3}));
        COMPARE_NEAR(Vec3(editor.worldOf("B")[3]), Vec3(-2, 0.5, 1), 0.06);
        COMPARE_NEAR(editor.worldOf("B")[3].y, 0.5, 1e-8);
    }

    void theRulerMeasuresBetweenVertices() {
        Editor editor(bench());
        editor.press(Qt::Key_M);
        Editor::drag(&editor.controls(), editor.pixelOf({2, 1, -1}) + QPoint(2, 2),
                     editor.pixelOf({4, 0, -3}) - QPoint(3, 0));
        const Vec3 from(editor.worldOf("Point 1")[3]), to(editor.worldOf("Point 2")[3]);
        COMPARE_NEAR(glm::distance(from, to), 3, 1e-9);
        editor.press(Qt::Key_Escape);
        QVERIFY(!editor.window.viewports().tools().modal);
    }

    void lightsAndCamerasAreSetByTheirGrips() {
        Scene scene = bench();
        const Transform down{.position = {0, 3, 0}, .rotation = {-90, 0, 0}};
        addInWorld(scene, "Spot", down, Light{.type = LightType::Spot, .attenuation = {1, 0, 0.25}, .cutoff = 20},
                   named(scene, "Parent"));
        addInWorld(scene, "Eye", {.position = {-2, 2, 0}, .rotation = {0, -90, 0}}, Camera{.fov = 30, .farClip = 4},
                   named(scene, "Parent"));
        Editor editor(scene);
        editor.press(Qt::Key_1);
        editor.press(Qt::Key_5);
        const auto drag = [&](const QString& name, const Vec3& to) {
            const std::vector<Grip> grips = gripsIn(editor.window.viewport());
            const auto grip = std::ranges::find(grips, name, &Grip::name);
            QVERIFY2(grip != grips.end(), qPrintable(name));
            Editor::drag(&editor.controls(), editor.pixelOf(grip->position), editor.pixelOf(to));
        };
        editor.clickRow("Spot");
        drag("Cone", {2, 1, 0});
        COMPARE_NEAR(editor.node("Spot").light()->cutoff, 45, 1);
        drag("Reach", {-1, 3, 0});
        COMPARE_NEAR(editor.node("Spot").light()->attenuation, Vec3(1, 0, 1), 0.05);
        drag("Aim", {3, 0.5, -1});
        COMPARE_NEAR(-glm::normalize(Vec3(editor.worldOf("Spot")[2])), glm::normalize(Vec3(3, -2.5, -1)), 0.01);
        editor.clickRow("Eye");
        drag("Field of View", {0, 3, 0});
        COMPARE_NEAR(editor.node("Eye").camera()->fov, 2 * glm::degrees(std::atan(0.5)), 1);
        drag("Far", {3, 2.5, 0});
        COMPARE_NEAR(editor.node("Eye").camera()->farClip, 5, 0.03);
        QCOMPARE(editor.stepCount(), 5);
    }
};

DIORAMA_SUITE(TransformingTest)

} // namespace diorama::test

#include "TransformingTest.moc"
