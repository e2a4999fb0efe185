#include "core/io/SceneFile.h"
#include "core/platform/Files.h"
#include "tests/support/Editor.h"

#include <QtWidgets>

namespace diorama::test {

class FileMenuTest : public QObject {
    Q_OBJECT

    static void dropOn(QWidget* widget, const QStringList& paths) {
        QList<QUrl> urls;
        for (const QString& path : paths)
            urls.append(QUrl::fromLocalFile(path));
        QMimeData data;
        data.setUrls(urls);
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(widget, &enter);
        QApplication::sendEvent(widget, &drop);
    }

private Q_SLOTS:
    void anUnreadableFileLeavesTheSceneAsItWas() {
        const Scratch scratch;
        Editor editor(variedScene());
        editor.choose("add.group");
        const QStringList before = describe(editor.scene());
        editor.answerWithFile(
            scratch.write("<i>cut.diorama", readFile(dataPath("version-1/sample.diorama")).left(300)));
        editor.answerWithButton(QMessageBox::Discard);
        editor.press(Qt::Key_O, Qt::ControlModifier);
        editor.answerWithFile(scratch.write("empty.obj", QByteArray()));
        editor.press(Qt::Key_I, Qt::ControlModifier);

        VERIFY_CONTAINS(editor.problems().value(0), "<i>cut.diorama: the archive is damaged");
        VERIFY_CONTAINS(editor.problems().value(1), "empty.obj: it holds no vertices");
        QVERIFY(editor.window.findChild<QDockWidget*>("problems")->isVisible());
        QCOMPARE(describe(editor.scene()), before);
        QCOMPARE(editor.stepCount(), 1);
        QVERIFY(editor.window.isWindowModified());
    }

    void changesAreNotLostUnasked() {
        const Scratch scratch;
        Editor editor;
        editor.choose("add.shape.box");
        editor.answerWithButton(QMessageBox::Cancel);
        editor.press(Qt::Key_N, Qt::ControlModifier);
        editor.answerWithButton(QMessageBox::Save);
        editor.answerWith([](QWidget* dialog) { QTest::keyClick(dialog, Qt::Key_Escape); });
        editor.press(Qt::Key_Q, Qt::ControlModifier);
        QVERIFY(editor.window.isVisible());
        QCOMPARE(outline(editor.scene()), "Box");

        editor.answerWithButton(QMessageBox::Save);
        editor.answerWithFile(scratch.filePath("kept.diorama.json"));
        editor.press(Qt::Key_N, Qt::ControlModifier);
        QCOMPARE(outline(loadFile(scratch.filePath("kept.diorama.json")).scene), "Box");
        QVERIFY(!named(editor.scene(), "Box") && !editor.hasUnusedAnswers());
    }

    void aFailedSaveKeepsTheSceneModified() {
        const Scratch scratch;
        Editor editor;
        dropOn(&editor.window, {scratch.copy("version-1") + "/sample.diorama"});
        editor.waitForJobs();
        editor.choose("add.group");
        QVERIFY(QDir(scratch.filePath("version-1")).removeRecursively());
        editor.answerWithButton(QMessageBox::Save);
        QVERIFY(!editor.window.close());
        VERIFY_CONTAINS(editor.problems().value(0), "sample.diorama: cannot be written");
        QVERIFY(editor.window.isWindowModified());
    }

    void savingAsksBeforeReplacingAndTakesWhatIsBeingTyped() {
        const Scratch scratch;
        const QString taken = scratch.write("taken.diorama", "precious");
        Editor editor(variedScene());
        editor.clickRow("Eye");
        editor.click("Position X");
        QTest::keyClicks(editor.control("Position X"), "42");
        editor.answerWithFile(scratch.filePath("taken"));
        editor.answerWithButton(QMessageBox::No);
        editor.answerWithFile(scratch.filePath("free.v2"));
        editor.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(readFile(taken), "precious");
        const Scene saved = loadFile(scratch.filePath("free.v2.diorama")).scene;
        QCOMPARE(saved.nodes[named(saved, "Eye")].transform.position.x, 42.0);
        VERIFY_CONTAINS(editor.window.windowTitle(), "free.v2.diorama");
    }

    void droppedFilesAreImportedAndWarningsLeadToThem() {
        Editor editor;
        dropOn(&editor.window, {dataPath("obj-cases/missing-texture/model.obj"), dataPath("props/statue.obj")});
        editor.waitForJobs();
        QCOMPARE(editor.stepCount(), 1);
        VERIFY_CONTAINS(editor.problems().value(0), "poster_front.png");
        editor.click("Show problems");
        auto* list = qobject_cast<QListWidget*>(editor.control("Problems"));
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualItemRect(list->item(0)).center());
        QCOMPARE(editor.document().selection().active(), editor.scene().children({}).front());

        editor.showPanel("Materials");
        dropOn(editor.control("Diffuse texture")->parentWidget(), {dataPath("props/blue.png")});
        editor.waitForJobs();
        QCOMPARE(editor.scene().textures.size(), size_t(1));
        QCOMPARE(editor.scene().textures[editor.scene().textures.ids()[0]].name, "blue.png");
    }

    void anImportCanBeCancelledWhileTheWindowWorks() {
        Editor editor;
        Jobs& jobs = editor.window.workspace().jobs;
        // This stands for a long import, and holds back the real one behind it.
        jobs.start("Waiting", [](Progress& progress) -> Jobs::Finish {
            for (;; QThread::msleep(1))
                progress.report(0.5);
        });
        dropOn(&editor.window, {dataPath("props/crate.obj")});
        QTRY_COMPARE(editor.window.findChild<QProgressBar*>()->value(), 50);
        editor.click("Cancel");
        QCOMPARE(editor.stepCount(), 0);
        QCOMPARE(editor.problems(), QStringList());
    }

    void layoutAndRecentFilesAreRemembered() {
        {
            Editor editor;
            editor.answerWithFile(dataPath("version-1/sample.diorama.json"));
            editor.press(Qt::Key_O, Qt::ControlModifier);
            editor.window.resize(1100, 640);
            editor.window.findChild<QDockWidget*>("history")->close();
            editor.press(Qt::Key_Q, Qt::ControlModifier);
            QVERIFY(!editor.window.isVisible());
        }
        Editor editor({}, true);
        QCOMPARE(editor.window.size(), QSize(1100, 640));
        QVERIFY(!editor.window.findChild<QDockWidget*>("history")->isVisible());
        auto* recent = editor.window.findChild<QMenu*>("recent");
        recent->popup({100, 100});
        Editor::clickMenuItem(recent, recent->actions().front());
        editor.waitForJobs();
        QCOMPARE(outline(editor.scene()), "Rig(Crate Lamp) Floor Eye");
        editor.choose("window.reset");
        QVERIFY(editor.window.findChild<QDockWidget*>("history")->isVisible());
    }
};

DIORAMA_SUITE(FileMenuTest)

} // namespace diorama::test

#include "FileMenuTest.moc"
