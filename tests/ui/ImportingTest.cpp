#include "core/io/SceneFile.h"
#include "tests/support/Editor.h"

#include <QLabel>

namespace diorama::test {

class ImportingTest : public QObject {
    Q_OBJECT

    /// An OBJ object: a tetrahedron with one corner at `corner`, and edges of these lengths along the axes.
    static QByteArray wedge(const Vec3& size, const Vec3& corner = Vec3(0)) {
        QByteArray text = "o Cube\n";
        for (const Vec3& along : {Vec3(0), Vec3(1, 0, 0), Vec3(0, 1, 0), Vec3(0, 0, 1)}) {
            const Vec3 point = corner + along * size;
            text += QString("v %1 %2 %3\n").arg(point.x).arg(point.y).arg(point.z).toUtf8();
        }
        return text + "f -4 -2 -3\nf -4 -3 -1\nf -4 -1 -2\nf -3 -2 -1\n";
    }

    static void import(Editor& editor, const QStringList& paths) { editor.dropFiles(&editor.window, {2, 2}, paths); }

    static bool standApart(Editor& editor, const QStringList& names) {
        for (const QString& first : names) {
            for (const QString& second : names) {
                const Box a = editor.boundsOf(first);
                const Box b = editor.boundsOf(second);
                const Vec3 overlap = glm::min(a.max, b.max) - glm::max(a.min, b.min);
                if (first != second && overlap.x >= 0 && overlap.z >= 0)
                    return false;
            }
        }
        return true;
    }

    /// Puts the eye inside closedRoom(), looking toward the back wall.
    static void stepIntoRoom(Editor& editor) {
        editor.window.viewport().navigate([](OrbitCamera& camera) {
            camera.setAngles(0, -10);
            camera.moveBy(Vec3(0, 1, 0) - camera.target());
            camera.zoom(3.5 / camera.distance(), camera.target());
        });
    }

    static Scene closedRoom() {
        Scene scene;
        const Vec3 size(10, 3, 8);
        for (int axis = 0; axis < 3; ++axis) {
            for (const double side : {-1, 1}) {
                Vec3 slab = size + 2.0;
                slab[axis] = 1;
                Vec3 position(0, 1.5, 0);
                position[axis] += side * (size[axis] + 1) / 2;
                addNode(scene, "Slab", {.position = position}, instanceOf(scene, {.size = slab}));
            }
        }
        return scene;
    }

private Q_SLOTS:
    void filesChosenTogetherAreOneStepAndStandSideBySide() {
        const Scratch scratch;
        QStringList names;
        QStringList quoted;
        for (int i = 1; i <= 8; ++i) {
            names.append(QString("model-%1").arg(QChar('a' + i)));
            const QString path = scratch.write(names.back() + ".obj", wedge({i * 100, 50, 200}, {i, -i, 0}));
            quoted.append('"' + path + '"');
        }
        Editor editor;
        editor.answerWithFile(quoted.join(' '));
        editor.press(Qt::Key_I, Qt::ControlModifier);
        QCOMPARE(outline(editor.scene()), names.join(' '));
        QCOMPARE(editor.selectedNames(), names);
        QCOMPARE(editor.stepCount(), 1);
        QVERIFY(standApart(editor, names));
        VERIFY_CONTAINS(qobject_cast<QLabel*>(editor.control("Imported size"))->text(),
                        "800 m wide, 50 m high and 200 m deep — the largest of 8: model-i");

        editor.pickItem("Unit of the file", "Centimetres");
        editor.pickItem("Up axis of the file", "Z is up");
        QVERIFY(standApart(editor, names));
        for (int i = 1; i <= 8; ++i) {
            COMPARE_NEAR(editor.boundsOf(names[i - 1]).size(), Vec3(i, 2, 0.5), 1e-5);
            COMPARE_NEAR(editor.boundsOf(names[i - 1]).min.y, 0, 1e-5);
        }
        editor.document().history().setIndex(0);
        QCOMPARE(describe(editor.scene()), describe(Scene()));
    }

    void aBadFileCostsOnlyItselfAndCompanionsAreNoError() {
        const Scratch scratch;
        Editor editor;
        editor.dropFiles(&editor.controls(), editor.pixelOf({1, 0, 1}),
                         {scratch.write("a.mtl", "newmtl Paint\nmap_Kd a.png\n"), scratch.write("first.glb", "rubbish"),
                          scratch.write("a.obj", "mtllib a.mtl\nusemtl Paint\n" + wedge(Vec3(1))),
                          scratch.write("a.png", imageOf(1, {0xFF00FF00})), scratch.write("b.BIN", "1234"),
                          scratch.write("b.obj", wedge(Vec3(1))), scratch.filePath("last.obj")});
        QCOMPARE(outline(editor.scene()), "a b");
        QCOMPARE(editor.stepCount(), 1);
        QCOMPARE(editor.problems().size(), 2);
        QCOMPARE(editor.problems().filter("first.glb").size(), 1);
        QCOMPARE(editor.problems().filter("last.obj").size(), 1);
        COMPARE_NEAR((editor.boundsOf("a").center() + editor.boundsOf("b").center()) / 2.0, Vec3(1, 0.5, 1), 0.05);

        import(editor, {scratch.filePath("a.mtl")});
        VERIFY_CONTAINS(editor.problems().join(' '), "a.mtl: only these kinds of file can be read");
    }

    void onlyAModelWithPartsSelectsAsOne() {
        const Scratch scratch;
        const QString sofa =
            scratch.write("sofa.obj", wedge(Vec3(1)) + wedge(Vec3(1), {2, 0, 0}).replace("Cube", "Leg"));
        Editor editor;
        import(editor, {sofa, scratch.write("stone.obj", wedge(Vec3(1)))});
        QCOMPARE(outline(editor.scene()), "sofa(Cube Leg) stone");
        QVERIFY(editor.node("sofa").selectsAsOne);
        QVERIFY(!editor.node("stone").selectsAsOne);
        const Scene loaded = loadFile(sofa).scene;
        QVERIFY(!loaded.nodes[named(loaded, "sofa")].selectsAsOne);
    }

    void theViewStaysWhileTheModelIsInSight() {
        const Scratch scratch;
        Editor editor(closedRoom());
        stepIntoRoom(editor);
        const Vec3 eye = editor.window.viewport().view().eye;
        import(editor, {scratch.write("bed.obj", wedge({3, 1, 3}, {-1.5, 0, -2}))});
        import(editor, {scratch.write("cup.obj", wedge(Vec3(0.08), {0, 1.2, 0}))});
        QCOMPARE(editor.stepCount(), 2);
        COMPARE_NEAR(editor.window.viewport().view().eye, eye, 0);
    }

    void theViewTurnsToAModelWithoutLeavingTheRoom() {
        const Scratch scratch;
        for (const Vec3& corner : {Vec3(3, 0, 2), Vec3(-4.9, 0, 2.3), Vec3(3.4, 1.4, 2.4)}) {
            Editor editor(closedRoom());
            stepIntoRoom(editor);
            import(editor, {scratch.write("chair.obj", wedge(Vec3(1.5), corner))});
            const Viewport& viewport = editor.window.viewport();
            const Vec3 eye = viewport.view().eye;
            QVERIFY(std::abs(eye.x) < 5 && eye.y > 0 && eye.y < 3 && std::abs(eye.z) < 4);
            const QPoint pixel = editor.pixelOf(corner + 0.4);
            QVERIFY(viewport.rect().contains(pixel));
            QVERIFY(viewport.meshAt(pixel).value().node == named(editor.scene(), "chair"));
        }
    }

    void theViewDoesNotFollowAModelIntoASolid() {
        const Scratch scratch;
        Scene scene;
        addNode(scene, "Block", {}, instanceOf(scene, {.size = Vec3(4)}));
        Editor editor(scene);
        const Vec3 eye = editor.window.viewport().view().eye;
        import(editor, {scratch.write("coin.obj", wedge(Vec3(0.1)))});
        COMPARE_NEAR(editor.window.viewport().view().eye, eye, 0);
    }
};

DIORAMA_SUITE(ImportingTest)

} // namespace diorama::test

#include "ImportingTest.moc"
