#include "core/io/SceneFile.h"
#include "core/presets/StarterScenes.h"
#include "core/query/Statistics.h"
#include "tests/support/Editor.h"
#include "ui/dialogs/RenderDialog.h"

#include <QtWidgets>

namespace diorama::test {

/// Follows docs/tutorial.md, and under `./dev remake` takes the manual's pictures on the way.
class TutorialTest : public QObject {
    Q_OBJECT

    static void photograph(Editor& editor, const QString& name, QWidget* window = nullptr) {
        if (!isRemaking())
            return;
        editor.window.statusBar()->clearMessage();
        QTest::qWait(500);
        editor.picture();
        const QImage picture = (window ? window : &editor.window)->grab().toImage();
        QVERIFY(
            picture.convertToFormat(QImage::Format_RGB888).save(sourcePath("docs/images/" + name + ".png"), "png", 0));
    }

private Q_SLOTS:
    void theStepsGiveWhatThePageSays() {
        const Scratch scratch;
        Editor editor(welcomeScene());
        editor.clickRow("Ball");
        photograph(editor, "editor");

        editor.choose("file.new");
        editor.choose("add.shape.plane");
        editor.type("Size X", "5");
        editor.type("Size Z", "5");
        editor.answerWithFile(sourcePath("docs/tutorial/table.obj"));
        editor.choose("file.import");
        editor.choose("add.shape.teapot");
        editor.type("Position Y", "2");
        for (const char* axis : {"X", "Y", "Z"})
            editor.type(QString("Scale ") + axis, "0.4");
        editor.choose("arrange.drop");
        COMPARE_NEAR(editor.boundsOf("Teapot").min.y, 0.75, 1e-6);
        editor.select({"table", "Teapot"});
        editor.choose("view.frame");
        editor.clickRow("Teapot");
        photograph(editor, "arranging");

        editor.choose("material.preset.copper");
        editor.clickRow("Plane");
        editor.showPanel("Materials");
        editor.click("Diffuse texture");
        editor.pickFromMenu("New Checker");
        editor.clickRow("Sun");
        editor.showPanel("Properties");
        editor.type("Intensity", "0.2");
        editor.choose("add.light.spot");
        editor.type("Intensity", "2.5");
        editor.type("Cutoff", "28");
        photograph(editor, "lighting");

        editor.clickRow("Teapot");
        editor.choose("motion.spin");
        QCOMPARE(editor.scene().animations.size(), 1U);
        editor.window.workspace().playhead.pause();
        editor.window.workspace().playhead.seek(0.5);
        QVERIFY(editor.node("Teapot").transform.rotation.y > 0);
        photograph(editor, "animating");
        editor.choose("time.stop");

        editor.choose("add.camera");
        editor.answerWithFile(scratch.filePath("tea"));
        editor.choose("file.save");
        const QStringList saved = describe(editor.scene());
        editor.choose("file.new");
        editor.answerWithFile(scratch.filePath("tea.diorama"));
        editor.choose("file.open");
        QCOMPARE(describe(editor.scene()), saved);
        QCOMPARE(editor.problems(), QStringList());
        COMPARE_NEAR(editor.window.viewport().view().eye, editor.node("Camera").transform.position, 1e-6);
        QVERIFY(!editor.window.commands()["file.previous"]->isEnabled());
        editor.answerWithFile(scratch.filePath("tea"));
        editor.choose("file.export");
        QCOMPARE(measure(loadFile(scratch.filePath("tea.glb")).scene).triangles, measure(editor.scene()).triangles);

        editor.choose("file.render");
        editor.click("Render");
        auto* dialog = editor.window.findChild<RenderDialog*>();
        QTRY_VERIFY_WITH_TIMEOUT(!dialog->picture().isNull(), 120'000);
        QCOMPARE(dialog->picture().size(), QSize(1280, 720));
        photograph(editor, "rendering", dialog);
    }
};

DIORAMA_SUITE(TutorialTest)

} // namespace diorama::test

#include "TutorialTest.moc"
