#include "core/property/Property.h"
#include "tests/support/Editor.h"
#include "tests/support/Library.h"
#include "tests/support/PackedFiles.h"

#include <QListWidget>

namespace diorama::test {

/// Opening models, and models in archives.
class DownloadsTest : public QObject {
    Q_OBJECT

    static QByteArray furniture(double tableWidth = 2) {
        return zipOf(
            {{"set/chair.obj", objOfBox(Vec3(0), Vec3(1))}, {"set/table.obj", objOfBox(Vec3(0), {tableWidth, 1, 1})}});
    }
    static QByteArray lamp() {
        return QByteArray("{'asset': {'version': '2.0'}, 'extensions': {'KHR_lights_punctual': {'lights': [{'type': "
                          "'point'}]}}, 'nodes': [{'extensions': {'KHR_lights_punctual': {'light': 0}}}]}")
            .replace('\'', '"');
    }
    static void answerWithRow(Editor& editor, int row) {
        editor.answerWith([row](QWidget* dialog) {
            auto* list = dialog->findChild<QListWidget*>();
            QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualItemRect(list->item(row)).center());
            QTest::keyClick(list, Qt::Key_Return);
        });
    }
    static void open(Editor& editor, const QString& path) {
        editor.answerWithFile(path);
        editor.choose("file.open");
        editor.waitForJobs();
    }
    static int lightCount(Editor& editor) { return int(idsOf(editor.scene(), Owner::Light).size()); }

private Q_SLOTS:
    void theChosenModelIsImportedAndReloaded() {
        const Scratch folder;
        const QString path = folder.write("set.zip", furniture());
        Editor editor;
        editor.answerWith([](QWidget* dialog) { QTest::keyClick(dialog, Qt::Key_Escape); });
        editor.dropFiles(&editor.window, {2, 2}, {path});
        QCOMPARE(editor.stepCount(), 0);

        answerWithRow(editor, 1);
        editor.dropFiles(&editor.window, {2, 2}, {path});
        QCOMPARE(editor.selectedNames(), QStringList{"table"});
        QCOMPARE(editor.problems(), QStringList());
        QCOMPARE(editor.scene().meshes[editor.scene().meshes.ids().at(0)].source.file, path + "/set/table.obj");

        folder.write("set.zip", furniture(3));
        editor.choose("file.reload");
        COMPARE_NEAR(editor.boundsOf("table").size().x, 3.0, 1e-6);
    }

    void openingAModelStartsASceneWithOneSetOfLights() {
        const Scratch folder;
        Editor editor;
        open(editor, folder.write("box.obj", objOfBox(Vec3(0), Vec3(1))));
        QCOMPARE(lightCount(editor), 2);
        QVERIFY(editor.window.saver().path().isEmpty());
        QVERIFY(!editor.window.saver().isModified());

        open(editor, folder.write("broken.obj", QByteArray("nothing")));
        QCOMPARE(editor.scene().meshes.size(), 1U);

        open(editor, folder.write("lamp.gltf", lamp()));
        QCOMPARE(lightCount(editor), 1);
        QCOMPARE(editor.scene().meshes.size(), 0U);
        QCOMPARE(editor.problems(), QStringList());

        editor.dropFiles(&editor.window, {2, 2}, {folder.filePath("lamp.gltf")});
        QCOMPARE(lightCount(editor), 2);
        VERIFY_CONTAINS(editor.problems().join(' '), "lamp.gltf: it brings lights of its own");

        editor.answerWithFile(folder.filePath("box.obj"));
        editor.answerWithButton(QMessageBox::Cancel);
        editor.choose("file.open");
        QVERIFY(!editor.hasUnusedAnswers());
        QCOMPARE(editor.scene().meshes.size(), 0U);
    }

    void theLibraryListsEachModelOfAnArchive() {
        const Scratch folder;
        folder.write("set.zip", furniture());
        folder.write("letters.zip", zipOf({{"letter.txt", "Dear Ann"}}));
        folder.write("log.txt.gz", gzipOf("log"));
        folder.write("stool.obj.gz", gzipOf(objOfBox(Vec3(0), Vec3(1))));
        Editor editor;
        Library library(editor);
        library.addFolder(folder.path(), 3);
        QCOMPARE(library.names(), (QStringList{"chair", "table", "stool"}));
        QVERIFY(!library.thumbnail("table").picture.isNull());
        library.click("table");
        library.dropSelectionAt(Vec3(0));
        QCOMPARE(editor.scene().prefabs[editor.scene().prefabs.ids().at(0)].source.file,
                 folder.filePath("set.zip/set/table.obj"));
    }
};

DIORAMA_SUITE(DownloadsTest)

} // namespace diorama::test

#include "DownloadsTest.moc"
