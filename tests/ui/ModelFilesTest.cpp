#include "core/io/SceneFile.h"
#include "core/query/Statistics.h"
#include "tests/support/Editor.h"

#include <QLabel>

namespace diorama::test {

class ModelFilesTest : public QObject {
    Q_OBJECT

    static void import(Editor& editor, const QString& path) {
        editor.answerWithFile(path);
        editor.press(Qt::Key_I, Qt::ControlModifier);
    }

private Q_SLOTS:
    void anImportShowsItsSizeAndTakesCorrections() {
        const Scratch scratch;
        Editor editor;
        import(editor, scratch.write("a.obj", "v 1000 0 50\nv 1200 0 50\nv 1000 100 350\nf 1 2 3"));
        const auto size = [&] { return qobject_cast<QLabel*>(editor.control("Imported size"))->text(); };
        VERIFY_CONTAINS(size(), "200 m wide, 100 m high and 300 m deep");
        editor.pickItem("Unit of the file", "Inches");
        editor.pickItem("Unit of the file", "Centimetres");
        editor.pickItem("Up axis of the file", "Z is up");
        VERIFY_CONTAINS(size(), "2 m wide, 3 m high and 1 m deep");
        editor.click("Centre");
        editor.click("Put on Ground");
        COMPARE_NEAR(measure(editor.scene()).bounds.min, Vec3(-1, 0, -0.5), 1e-6);
        QCOMPARE(editor.stepCount(), 6);
        const QWidget* label = editor.control("Imported size");
        editor.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!label->isVisible());
    }

    void reloadingReplacesOnlyGeometry() {
        const Scratch scratch;
        const QByteArray near = "o Near\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";
        Editor editor;
        import(editor, scratch.write("a.obj", near + "o Far\nv 10 0 0\nv 11 0 0\nv 10 1 0\nf 4 5 6\n"));
        editor.type("Position Y", "5");
        editor.showPanel("Materials");
        editor.type("Shininess", "99");
        const Transform placed = editor.node("Far").transform;

        scratch.write("a.obj", near + "o Far\nv 20 0 0\nv 24 0 0\nv 20 2 0\nf 4 5 6\no New\nf 1 2 3\n");
        editor.press(Qt::Key_R, Qt::ControlModifier);
        COMPARE_NEAR(measure(editor.scene()).bounds.max, Vec3(24, 7, 0), 1e-9);
        QVERIFY(editor.node("Far").transform == placed);
        QCOMPARE(editor.scene().material(editor.node("Far").instance()->material(0)).shininess, 99.0);
        VERIFY_CONTAINS(editor.problems().join(' '), "“New” is in the file but not in the scene");
        editor.press(Qt::Key_Z, Qt::ControlModifier);
        COMPARE_NEAR(measure(editor.scene()).bounds.max, Vec3(11, 6, 0), 1e-9);
    }

    void locateMendsImagesAndLibrariesAtOnce() {
        const Scratch models, elsewhere;
        Editor editor;
        QFile::copy(dataPath("props/table.obj"), models.filePath("table.obj"));
        import(editor, models.filePath("table.obj"));
        import(editor, dataPath("obj-cases/missing-texture/model.obj"));
        QCOMPARE(editor.problems().size(), 2);

        elsewhere.copy("props");
        elsewhere.write("deep/down/POSTER_front.png", imageOf(1, {0xFF00FF00}));
        editor.answerWithFile(elsewhere.path());
        editor.choose("file.locate");
        const Scene& scene = editor.scene();
        QCOMPARE(scene.material(editor.node("Foot").instance()->material(0)).shininess, 80.0);
        QCOMPARE(scene.textures.size(), size_t(2));
        QVERIFY(std::ranges::all_of(scene.textures.ids(),
                                    [&](TextureId id) { return scene.textures[id].image != nullptr; }));
        QCOMPARE(editor.stepCount(), 3);
    }

    void theSceneOrTheSelectionIsExported() {
        const Scratch scratch;
        Editor editor(variedScene());
        editor.answerWithFile(scratch.filePath("all"));
        editor.press(Qt::Key_E, Qt::ControlModifier);
        QCOMPARE(measure(loadFile(scratch.filePath("all.glb")).scene).triangles, measure(editor.scene()).triangles);
        editor.clickRow("Top");
        editor.answerWithFile(scratch.filePath("top.stl"));
        editor.choose("file.exportSelection");
        QCOMPARE(measure(loadFile(scratch.filePath("top.stl")).scene).triangles, size_t(12));
        VERIFY_CONTAINS(editor.problems().join(' '), "top.stl: a limit of this format: it holds only triangles");
    }
};

DIORAMA_SUITE(ModelFilesTest)

} // namespace diorama::test

#include "ModelFilesTest.moc"
