#include "core/io/SceneFile.h"
#include "core/platform/Files.h"
#include "tests/support/DriverReset.h"
#include "tests/support/Editor.h"
#include "tests/support/Files.h"

#include <QtWidgets>

namespace diorama::test {

class SafetyTest : public QObject {
    Q_OBJECT

    static void open(Editor& editor, const QString& path) {
        editor.answerWithFile(path);
        editor.press(Qt::Key_O, Qt::ControlModifier);
    }

    static QStringList recoveryFolders() {
        return QDir(Saver::recoveryRoot()).entryList(QDir::Dirs | QDir::NoDotAndDotDot);
    }

    Scratch m_scratch;
    const QString m_path = m_scratch.filePath("a.diorama");

private Q_SLOTS:
    void init() {
        QDir(Saver::recoveryRoot()).removeRecursively();
        saveScene(loadFile(dataPath("props/crate.obj")).scene, m_path);
    }

    void editsMadeWhileSavingAreNotTakenForSaved() {
        Editor editor;
        open(editor, m_path);
        editor.choose("add.group");
        editor.window.commands()["file.save"]->trigger();
        QVERIFY(editor.window.saver().isSaving() && editor.window.isWindowModified());
        editor.window.commands()["add.shape.box"]->trigger();
        editor.waitForJobs();
        QCOMPARE(outline(loadFile(m_path).scene), "Crate Group");
        QVERIFY(editor.window.isWindowModified());
        editor.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!editor.window.isWindowModified());

        editor.choose("file.previous");
        QCOMPARE(outline(editor.scene()), "Crate");
        QVERIFY(editor.window.isWindowModified());
    }

    void aFileThatChangedMeanwhileIsNotReplacedUnasked() {
        Editor editor;
        open(editor, m_path);
        editor.choose("add.group");
        saveScene(loadFile(dataPath("props/table.obj")).scene, m_path);
        editor.answerWithButton("Cancel", "changed on the disk");
        editor.choose("file.save");
        QCOMPARE(outline(loadFile(m_path).scene), "table(Top Foot)");
        editor.answerWithButton("Replace", "changed on the disk");
        editor.choose("file.save");
        editor.choose("file.save");
        QCOMPARE(outline(loadFile(m_path).scene), "Crate Group");
    }

    void aFileThatAnotherEditorHasOpenIsNotReplacedUnasked() {
        Document otherDocument;
        Recorder other(otherDocument, Saver::recoveryRoot());
        other.describe({m_path, {}});
        other.flush();
        Editor editor;
        open(editor, m_path);
        VERIFY_CONTAINS(editor.problems().value(0), "another editor has it open");
        editor.answerWithButton("Cancel", "Another editor");
        editor.choose("file.save");
        QVERIFY(!editor.hasUnusedAnswers());
        other.discard();
        editor.choose("file.save");
    }

    void aDamagedFileOpensAndIsSavedElsewhere() {
        const QByteArray damaged = readFile(m_path).replace("IDAT", "IDAX");
        m_scratch.write("a.diorama", damaged);
        Editor editor;
        open(editor, m_path);
        VERIFY_CONTAINS(editor.problems().value(0), "“planks.png” is left out");
        editor.answerWithButton("Save As…", "could not be read");
        editor.answerWithFile(m_scratch.filePath("b.diorama"));
        editor.choose("file.save");
        QCOMPARE(readFile(m_path), damaged);
        QCOMPARE(outline(loadFile(m_scratch.filePath("b.diorama")).scene), "Crate");
    }

    void anEditorThatNeverClosedHandsOnItsWorkWithItsImports() {
        QStringList lost;
        {
            const Scratch models;
            Editor editor;
            editor.dropFiles(&editor.window, {5, 5}, {models.copy("props") + "/crate.obj"});
            editor.choose("add.light.spot");
            lost = describe(editor.scene());
        }
        Editor editor;
        editor.answerWithButton("Later", "“Untitled”");
        editor.window.start({});
        QTRY_VERIFY(!editor.hasUnusedAnswers() && !QApplication::activeModalWidget());
        editor.answerWithButton("Recover", "“Untitled”");
        editor.choose("file.recover");
        QCOMPARE(describe(editor.scene()), lost);
        QVERIFY(editor.window.isWindowModified());
        editor.window.saver().recorder().flush();
        QCOMPARE(recoveryFolders().size(), 1);

        editor.answerWithButton(QMessageBox::Discard);
        editor.choose("file.quit");
        QCOMPARE(recoveryFolders(), QStringList());
    }

    void recoveredWorkIsNotTakenForAnotherEditor() {
        const QString path = m_scratch.filePath("recovered.diorama");
        saveScene(variedScene(), path);
        {
            Editor editor;
            open(editor, path);
            editor.choose("add.light.spot");
        }
        Editor editor;
        editor.answerWithButton("Recover", "“recovered.diorama”");
        editor.choose("file.recover");
        QVERIFY(editor.window.isWindowModified());
        QCOMPARE(editor.problems(), QStringList());
    }

    void aLostContextIsRebuilt_data() {
        QTest::addColumn<bool>("showsFour");
        QTest::newRow("one viewport") << false;
        QTest::newRow("four viewports") << true;
    }

    void aLostContextIsRebuilt() {
        QFETCH(bool, showsFour);
        const ResettableDriver driver;
        Editor editor(variedScene());
        if (showsFour)
            editor.choose("view.four");
        const QImage before = editor.picture();
        const QRect place = editor.window.geometry();
        const QPointer context = editor.window.viewport().context();
        ResettableDriver::reset();
        editor.window.statusBar()->showMessage("Any painting shows the loss");
        QTRY_VERIFY(!context);
        QCOMPARE(editor.picture(), before);
        QCOMPARE(editor.window.geometry(), place);

        // What is drawn afterwards reaches the screen.
        const QPoint middle = editor.controls().rect().center();
        editor.choose("select.all");
        editor.press(Qt::Key_Delete);
        const QRgb empty = editor.picture().pixel(middle);
        QVERIFY(empty != before.pixel(middle));
        const auto onScreen = [&] { return editor.window.screen()->grabWindow(editor.window.winId()).toImage(); };
        QTRY_COMPARE(onScreen().pixel(editor.controls().mapTo(&editor.window, middle)), empty);
        QCOMPARE(editor.problems(), QStringList());
    }

    void ownShadersStayOffAfterAResetOrACrashUntilAskedFor() {
        Scene scene;
        Material green = plainMaterial("Mine", {1, 0, 0});
        green.shading = Shading::Custom;
        green.shader.fragment = "void main() { fragColor = vec4(0.0, 1.0, 0.0, 1.0); }";
        addNode(scene, "Box", {}, instanceOf(scene, {}, green));
        const auto runsIt = [](Editor& editor) {
            return editor.picture().pixel(editor.pixelOf({0, 0.3, 0})) == qRgb(0, 255, 0);
        };
        {
            const ResettableDriver driver;
            Editor editor(scene);
            QVERIFY(runsIt(editor));
            const QPointer context = editor.window.viewport().context();
            ResettableDriver::reset();
            editor.window.statusBar()->showMessage("Any painting shows the loss");
            QTRY_VERIFY(!context);
            QVERIFY(!runsIt(editor));
            VERIFY_CONTAINS(editor.problems().join(' '), "The graphics driver was reset");
            VERIFY_CONTAINS(editor.window.viewport().notices().join(' '), "Run Own Shaders");
            editor.choose("view.userShaders");
            QVERIFY(runsIt(editor));
            editor.choose("add.group");
        }
        Editor editor;
        editor.answerWithButton("Recover", "“Untitled”");
        editor.choose("file.recover");
        QVERIFY(!runsIt(editor));
        editor.press(Qt::Key_F9);
        QVERIFY(runsIt(editor));
    }

    void runningOutOfMemoryIsOnlyAMessage() {
        Editor editor;
        editor.window.workspace().edit("Add", [](Transaction& edit) {
            edit.add(Node());
            throw std::bad_alloc();
        });
        QCOMPARE(editor.scene().nodes.size(), 0U);
        VERIFY_CONTAINS(editor.problems().join(' '), "not enough memory");
    }

    void aVeryDeepTreeCanBeEdited() {
        Scene scene;
        NodeId last;
        for (int depth = 1; depth < 10'000; ++depth)
            last = addNode(scene, "n", {}, {}, last);
        addNode(scene, "Leaf", {}, instanceOf(scene, {}), last);
        Editor editor(scene);
        editor.clickAt(Vec3(0));
        editor.press(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(editor.selectedNames(), QStringList{"Leaf 2"});
    }
};

DIORAMA_SUITE(SafetyTest)

} // namespace diorama::test

#include "SafetyTest.moc"
