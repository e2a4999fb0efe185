#include "core/io/recovery/HistoryStore.h"
#include "core/platform/Files.h"
#include "tests/support/Editor.h"
#include "ui/window/StartCard.h"

#include <QtWidgets>

namespace diorama::test {

/// Several windows, what is remembered about a scene, and the commands around its history.
class DocumentsTest : public QObject {
    Q_OBJECT

    static Scene furniture() {
        Scene scene;
        const MeshInstance box = instanceOf(scene, {});
        addNode(scene, "Chair", {}, box);
        addNode(scene, "Cushion", {.position = {0, 1, 0}}, box, addNode(scene, "Sofa", {.position = {3, 0, 0}}));
        addNode(scene, "Book", {.position = {0, 1, 0}}, box, addNode(scene, "Shelf", {.position = {-3, 0, 0}}));
        return scene;
    }

    static QString saveFurniture(const Scratch& folder) {
        saveScene(furniture(), folder.filePath("room.diorama"));
        return folder.filePath("room.diorama");
    }

    static void open(Editor& editor, const QString& path) {
        editor.answerWithFile(path);
        editor.press(Qt::Key_O, Qt::ControlModifier);
    }

    static void orbit(Editor& editor) {
        Editor::drag(&editor.controls(), {100, 300}, {220, 340}, {}, Qt::MiddleButton);
    }

    static bool isOpenInTree(Editor& editor, const QString& name) {
        return editor.tree().isExpanded(editor.tree().indexOf(named(editor.scene(), name)));
    }

    static MainWindow* openSecondWindow(Editor& editor) {
        editor.press(Qt::Key_N, Qt::ControlModifier | Qt::ShiftModifier);
        MainWindow* second = editor.window.windows().open().value(1);
        if (!second || !QTest::qWaitForWindowExposed(second) ||
            !QTest::qWaitFor([second] { return second->isActiveWindow(); }))
            throw std::runtime_error("no second window appeared");
        return second;
    }

private Q_SLOTS:
    void eachWindowHasItsOwnSceneAndAnOpenFileIsRaised() {
        const Scratch folder;
        const QString path = saveFurniture(folder);
        Editor editor;
        open(editor, path);
        MainWindow* second = openSecondWindow(editor);
        QVERIFY(!named(second->workspace().scene(), "Chair"));

        editor.answerWithFile(path);
        QTest::keyClick(second, Qt::Key_O, Qt::ControlModifier);
        QTRY_VERIFY(editor.window.isActiveWindow());
        QVERIFY(second->saver().path().isEmpty());
        QCOMPARE(editor.window.statusBar()->currentMessage(), "room.diorama is open here already.");
    }

    void closingOneWindowLeavesTheOtherAndQuitClosesAll() {
        Editor editor(furniture());
        const QPointer second = openSecondWindow(editor);
        QTest::keyClick(second, Qt::Key_W, Qt::ControlModifier);
        QTRY_VERIFY(!second);
        QVERIFY(editor.window.isVisible());

        const QPointer third = openSecondWindow(editor);
        QTest::keyClick(third, Qt::Key_Q, Qt::ControlModifier);
        QTRY_VERIFY(!third);
        QVERIFY(!editor.window.isVisible());
    }

    void aSceneReopensAsItWasLeftAndItsFileIsUntouched() {
        const Scratch folder;
        const QString path = saveFurniture(folder);
        const QByteArray bytes = readFile(path);
        Vec3 eye(0);
        {
            Editor editor;
            open(editor, path);
            editor.clickRow("Shelf");
            QTest::keyClick(&editor.tree(), Qt::Key_Minus);
            editor.clickRow("Cushion");
            orbit(editor);
            eye = editor.window.viewport().view().eye;
            editor.press(Qt::Key_Q, Qt::ControlModifier);
        }
        Editor editor;
        open(editor, path);
        COMPARE_NEAR(editor.window.viewport().view().eye, eye, 1e-9);
        QCOMPARE(editor.selectedNames(), {"Cushion"});
        QVERIFY(isOpenInTree(editor, "Sofa") && !isOpenInTree(editor, "Shelf"));
        QVERIFY(!editor.window.isWindowModified());
        QCOMPARE(readFile(path), bytes);
    }

    void undoCarriesOnAfterQuitting() {
        const Scratch folder;
        const QString path = saveFurniture(folder);
        const QByteArray original = readFile(path);
        {
            Editor editor;
            open(editor, path);
            editor.clickRow("Sofa");
            editor.type("Position Z", "2");
            editor.clickRow("Chair");
            editor.press(Qt::Key_Delete);
            editor.press(Qt::Key_S, Qt::ControlModifier);
            editor.press(Qt::Key_Q, Qt::ControlModifier);
        }
        Editor editor;
        open(editor, path);
        QCOMPARE(editor.window.commands()["edit.undo"]->iconText(), "Undo Delete Chair");
        QVERIFY(!editor.window.isWindowModified());
        orbit(editor);
        const Vec3 eye = editor.window.viewport().view().eye;

        editor.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(editor.selectedNames(), {"Chair"});
        COMPARE_NEAR(editor.window.viewport().view().eye, eye, 1e-9);
        QVERIFY(editor.window.isWindowModified());
        QCOMPARE(editor.document().history().undoText(), "Change Position: Sofa");
        editor.press(Qt::Key_Z, Qt::ControlModifier);
        editor.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(readFile(path), original);
        editor.press(Qt::Key_Y, Qt::ControlModifier);
        QCOMPARE(editor.node("Sofa").transform.position.z, 2.0);
        QCOMPARE(editor.problems(), QStringList());
    }

    void undoCarriesOnAfterACrash() {
        QDir(Saver::recoveryRoot()).removeRecursively();
        {
            Editor editor(furniture());
            editor.clickRow("Chair");
            editor.press(Qt::Key_Delete);
        }
        Editor editor;
        editor.answerWithButton("Recover", "Untitled");
        editor.choose("file.recover");
        QVERIFY(!named(editor.scene(), "Chair"));
        editor.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(describe(editor.scene()), describe(furniture()));
    }

    void recoveredWorkHasItsViewAndSelection() {
        QDir(Saver::recoveryRoot()).removeRecursively();
        const Scratch folder;
        const QString path = saveFurniture(folder);
        Vec3 eye(0);
        {
            Editor editor;
            open(editor, path);
            editor.choose("add.group");
            orbit(editor);
            eye = editor.window.viewport().view().eye;
            QFile view(folderForScene(Saver::memoryRoot(), path) + "/view.json");
            view.remove();
            QVERIFY(QTest::qWaitFor([&] { return view.exists(); }, 30'000));
        }
        Editor editor;
        editor.answerWithButton("Recover", "room.diorama");
        editor.choose("file.recover");
        COMPARE_NEAR(editor.window.viewport().view().eye, eye, 1e-9);
        QCOMPARE(editor.selectedNames(), {"Group"});
    }

    void aClearedHistoryIsGoneFromTheDiskToo() {
        const Scratch folder;
        const QString path = saveFurniture(folder);
        Editor editor;
        open(editor, path);
        editor.choose("add.group");
        editor.press(Qt::Key_S, Qt::ControlModifier);
        editor.answerWithButton("Clear", "undo steps");
        editor.choose("edit.clearHistory");
        QCOMPARE(editor.stepCount(), 0);
        open(editor, path);
        QCOMPARE(editor.stepCount(), 0);
        QCOMPARE(editor.problems(), QStringList());
    }

    void aNamedViewIsSavedAndGoneBackTo() {
        Editor editor(furniture());
        orbit(editor);
        const View saved = editor.window.viewport().view();
        editor.choose("view.save");
        editor.type("Name", "Porch & steps");
        QVERIFY(!editor.node("Porch & steps").visible && !editor.scene().world.activeCamera);

        editor.press(Qt::Key_7);
        editor.window.findChild<QMenu*>("namedViews")->popup(editor.window.mapToGlobal(QPoint(50, 50)));
        editor.pickFromMenu("Porch && steps");
        COMPARE_NEAR(editor.window.viewport().view().eye, saved.eye, 1e-9);
        COMPARE_NEAR(editor.window.viewport().view().forward(), saved.forward(), 1e-9);
    }

    void manyAreRenamedWithNumbersOrByReplacing() {
        Editor editor(furniture());
        editor.select({"Shelf", "Chair", "Sofa"});
        editor.press(Qt::Key_F2, Qt::ShiftModifier);
        editor.type("First number", "9");
        editor.type("New name", "## *");
        QCOMPARE(outline(editor.scene()), "09 Chair 10 Sofa(Cushion) 11 Shelf(Book)");
        QCOMPARE(editor.document().history().undoText(), "Rename 3 Objects");

        editor.press(Qt::Key_F2, Qt::ShiftModifier);
        QTest::keyClicks(editor.control("Find"), " s");
        editor.type("Replace with", "-S");
        QCOMPARE(outline(editor.scene()), "09 Chair 10-Sofa(Cushion) 11-Shelf(Book)");
    }

    void theLastCommandIsRepeatedOnWhatIsSelectedNow() {
        Editor editor(furniture());
        QVERIFY(!editor.window.commands()["edit.repeat"]->isEnabled());
        editor.clickRow("Chair");
        editor.choose("mirror.x");
        editor.press(Qt::Key_G);
        editor.clickRow("Book");
        editor.press(Qt::Key_F4);
        QCOMPARE(editor.node("Book").transform.scale.x, -1.0);
        QCOMPARE(editor.stepCount(), 2);
    }

    void withNoFileItOffersRecentScenesAndGetsOutOfTheWay() {
        QDir(Saver::recoveryRoot()).removeRecursively();
        const Scratch folder;
        const QString path = saveFurniture(folder);
        Editor editor;
        QSettings().setValue("files/recent", QStringList{folder.filePath("gone.diorama"), path});
        editor.window.start({});
        QTRY_VERIFY(editor.window.findChild<StartCard*>());
        QCOMPARE(QApplication::focusWidget(), &editor.controls());
        QVERIFY(editor.control("Tutorial") && editor.control("Teapots"));

        const auto* recent = qobject_cast<QAbstractButton*>(editor.control("room"));
        const qint64 placeholder = recent->icon().cacheKey();
        QVERIFY(QTest::qWaitFor([&] { return recent->icon().cacheKey() != placeholder; }, 60'000));
        editor.click("room");
        QCOMPARE(editor.window.saver().path(), path);
        QTRY_VERIFY(!editor.window.findChild<StartCard*>());
    }
};

DIORAMA_SUITE(DocumentsTest)

} // namespace diorama::test

#include "DocumentsTest.moc"
