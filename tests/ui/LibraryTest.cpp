#include "tests/support/Library.h"
#include "core/io/SceneFile.h"
#include "core/platform/Files.h"
#include "core/platform/Process.h"
#include "core/verbs/PrefabVerbs.h"
#include "ui/widgets/FileDialogs.h"

#include <QLabel>
#include <QScrollBar>

namespace diorama::test {

class LibraryTest : public QObject {
    Q_OBJECT

    static QByteArray cube() { return objOfBox(Vec3(0), Vec3(1)); }

    static QColor middleColorOf(const Thumbnail& thumbnail) {
        return thumbnail.picture.toImage().pixelColor(thumbnail.picture.rect().center());
    }

    static bool isRed(const QColor& color) { return color.red() > 2 * std::max(color.green(), color.blue()); }
    static bool isBlue(const QColor& color) { return color.blue() > 2 * std::max(color.green(), color.red()); }

    static Scene redBox() {
        Material red;
        red.diffuse = {1, 0, 0};
        Scene scene;
        addNode(scene, "Crate", {}, instanceOf(scene, {}, red));
        return scene;
    }

    /// Has thumbnails drawn by a shell script, which may run the real program as $real, while the result lives.
    static auto drawWithScript(const Scratch& scratch, const QByteArray& script) {
        const QByteArray real = qgetenv("DIORAMA_PROGRAM");
        const QString path = scratch.write("program", "#!/bin/sh\nreal='" + real + "'\n" + script);
        QFile::setPermissions(path, QFile::ReadOwner | QFile::ExeOwner);
        qputenv("DIORAMA_PROGRAM", path.toLocal8Bit());
        return qScopeGuard([real] { qputenv("DIORAMA_PROGRAM", real); });
    }

    const QTemporaryDir m_cache;

private Q_SLOTS:
    void initTestCase() { qputenv("XDG_CACHE_HOME", m_cache.path().toLocal8Bit()); }

    void foldersAreListedSearchedFollowedAndRemembered() {
        const Scratch folder;
        QVERIFY(QDir(folder.path()).mkdir("seats"));
        folder.write("seats/old chair.obj", cube());
        folder.write("table.obj", cube());
        folder.write("notes.txt", QByteArray("not a model"));
        folder.write("wood.png", imageOf(1, {0xff804000}));
        {
            Editor editor;
            Library library(editor);
            editor.answerWithFile(folder.path());
            editor.click("Add a folder to the Library");
            QTRY_COMPARE_WITH_TIMEOUT(library.names(), QStringList({"old chair", "table", "wood"}), 60'000);
            editor.pickItem("What the Library shows", "Images");
            QCOMPARE(library.names(), QStringList("wood"));
            editor.pickItem("What the Library shows", "All");
            editor.type("Search the Library", "CHAIR seats");
            QCOMPARE(library.names(), QStringList("old chair"));
        }
        Editor editor({}, true);
        Library library(editor);
        library.click("table", Qt::ControlModifier);
        QVERIFY(QFile::remove(folder.filePath("wood.png")));
        folder.write("seats/bench.obj", cube());
        QTRY_COMPARE_WITH_TIMEOUT(library.names(), QStringList({"bench", "old chair", "table"}), 60'000);
        QCOMPARE(library.panel.view().selectedTiles().at(0).name, "table");

        library.pick("table", "Remove Folder From Library");
        QTRY_VERIFY(QApplication::activePopupWidget()->parentWidget() != &library.panel);
        editor.pickFromMenu(folder.path());
        QCOMPARE(library.names(), QStringList());
        QVERIFY(QSettings().value("library/folders").toStringList().isEmpty());
        QVERIFY(QFile::exists(folder.filePath("table.obj")));
    }

    void aMissingFolderIsNamed() {
        Scratch folder;
        folder.write("a.obj", cube());
        Editor editor;
        Library library(editor);
        library.addFolder(folder.path(), 1);
        QVERIFY(folder.remove());
        QTRY_VERIFY_WITH_TIMEOUT(library.names().isEmpty(), 60'000);
        VERIFY_CONTAINS(qobject_cast<QLabel*>(editor.control("Problems with folders"))->text(),
                        "the folder is missing");
    }

    void thumbnailsAreDrawnCachedAndRenewed() {
        const Scratch folder, tools;
        folder.write("red.mtl", QByteArray("newmtl red\nKd 1 0 0\n"));
        folder.write("box.obj", "mtllib red.mtl\nusemtl red\n" + cube());
        folder.write("paint.png", imageOf(1, {0xffff0000}));
        {
            Editor editor;
            Library library(editor);
            library.addFolder(folder.path(), 2);
            QVERIFY(isRed(middleColorOf(library.thumbnail("box"))));
            QCOMPARE(library.thumbnail("box").picture.toImage().pixelColor(0, 0).alpha(), 0);
            QVERIFY(isRed(middleColorOf(library.thumbnail("paint"))));
            folder.write("paint.png", imageOf(2, {0xff0000ff, 0xff0000ff}));
            QTRY_VERIFY_WITH_TIMEOUT(isBlue(middleColorOf(library.thumbnail("paint"))), 60'000);
        }
        const auto restore = drawWithScript(tools, "exit 1");
        Editor editor({}, true);
        QVERIFY(isRed(middleColorOf(Library(editor).thumbnail("box"))));
    }

    void aThumbnailDoesNotRunTheScenesShaders() {
        Scene scene = redBox();
        Material& material = scene.materials[scene.materials.ids().front()];
        material.shading = Shading::Custom;
        material.shader.fragment = "void main() { fragColor = vec4(0.0, 0.0, 1.0, 1.0); }";
        const Scratch folder;
        saveScene(scene, folder.filePath("shaded.diorama"));
        Editor editor(scene);
        QVERIFY(isBlue(editor.picture().pixelColor(editor.pixelOf({0, 0, 0}))));
        Library library(editor);
        library.addFolder(folder.path(), 1);
        QVERIFY(isRed(middleColorOf(library.thumbnail("shaded"))));
    }

    void aBadFileCostsOnlyItsTile() {
        const Scratch folder, tools;
        folder.write("a hangs.obj", cube());
        folder.write("crashes.obj", cube());
        folder.write("damaged.png", QByteArray("no picture"));
        folder.write("good.obj", cube());
        QVERIFY(QFile::resize(folder.write("huge.obj", cube()), qint64(257) << 20));
        folder.write("junk.glb", QByteArray("no model"));
        const auto restore = drawWithScript(
            tools, "case $2 in *hangs*) exec sleep 600;; *crashes*) kill -KILL $$;; esac\nexec \"$real\" \"$@\"\n");
        Editor editor;
        Library library(editor);
        library.addFolder(folder.path(), 6);
        VERIFY_CONTAINS(library.thumbnail("crashes").failure, "crashes.obj: drawing it crashed");
        QVERIFY(library.thumbnail("damaged").failure.startsWith("damaged.png: "));
        const Thumbnail huge = library.thumbnail("huge");
        VERIFY_CONTAINS(describeTile(library.tile("huge"), &huge), "over 256 MB");
        QVERIFY(!library.thumbnail("good").picture.isNull());
        QCOMPARE(editor.problems(), QStringList());

        library.click("junk");
        VERIFY_CONTAINS(editor.problems().join('\n'), "junk.glb");
        QVERIFY(!editor.window.viewports().tools().modal);
    }

    void theCacheDropsWhatWasUsedLongestAgo() {
        const Scratch folder;
        ThumbnailCache cache{folder.path()};
        for (const char* path : {"/a", "/b", "/c"})
            cache.write(path, "1", imageOf(1, {0xffff0000}));
        const QFileInfoList files = QDir(folder.path()).entryInfoList(QDir::Files);
        for (const QFileInfo& info : files) {
            QFile file(info.filePath());
            QVERIFY(file.open(QIODevice::ReadOnly));
            QVERIFY(file.setFileTime(QDateTime::currentDateTime().addDays(-1), QFileDevice::FileModificationTime));
        }
        QVERIFY(cache.read("/b", "2").isNull());
        QVERIFY(!cache.read("/b", "1").isNull());
        cache.maxBytes = files.front().size();
        cache.prune();
        QVERIFY(cache.read("/a", "1").isNull() && cache.read("/c", "1").isNull());
        QVERIFY(!cache.read("/b", "1").isNull());
    }

    void aPrefabsTileFollowsEditsAndHasItsMenu() {
        Editor editor(redBox());
        Library library(editor);
        Workspace& workspace = editor.window.workspace();
        workspace.edit(
            "Make", [&](Transaction& edit) { runVerb(edit, verbs::MakePrefab{edit.scene().children({}), "Parcel"}); });
        QVERIFY(isRed(middleColorOf(library.thumbnail("Parcel"))));
        workspace.edit("Paint", [&](Transaction& edit) {
            edit.set(propertyAt(Owner::Material, "diffuse"), edit.scene().materials.ids().front().value, Vec3(0, 0, 1));
        });
        QTRY_VERIFY_WITH_TIMEOUT(isBlue(middleColorOf(library.thumbnail("Parcel"))), 60'000);

        library.pick("Parcel", "Place");
        editor.clickAt({0, 0.5, 0});
        QTRY_VERIFY(describeTile(library.tile("Parcel"), nullptr).contains("placed 2 times"));
        editor.answerWith([](QWidget* dialog) {
            auto* field = dialog->findChild<QLineEdit*>();
            QTest::keyClicks(field, "<b>Gift");
            QTest::keyClick(field, Qt::Key_Return);
        });
        library.pick("Parcel", "Rename…");
        library.pick("<b>Gift", "Place");
        library.pick("<b>Gift", "Delete Prefab");
        QTRY_COMPARE(library.names(), QStringList());
        QVERIFY(!editor.window.viewports().tools().modal);
        QCOMPARE(editor.scene().children({}).size(), 2U);
    }

    void severalTilesAreHandedOnAsFilesAndPrefabs() {
        const Scratch folder;
        const QString file = folder.write("rock.obj", cube());
        Editor editor(redBox());
        Library library(editor);
        editor.window.workspace().edit(
            "Make", [&](Transaction& edit) { runVerb(edit, verbs::MakePrefab{edit.scene().children({}), "Bush"}); });
        library.addFolder(folder.path(), 2);
        library.click("Bush", Qt::ControlModifier);
        library.click("rock", Qt::ControlModifier);
        QVERIFY(!editor.window.viewports().tools().modal);
        const PrefabId bush = editor.scene().prefabs.ids().front();
        const std::unique_ptr<TileDrag> data = library.panel.dragOfSelection();
        QCOMPARE(localFilesIn(data.get()), QStringList(file));
        QCOMPARE(data->data("application/x-diorama-prefabs"), editor.scene().prefabs[bush].key.toUtf8());

        std::pair<QStringList, std::vector<PrefabId>> asked;
        connect(&library.panel, &LibraryPanel::scatterRequested, this,
                [&](const QStringList& files, const std::vector<PrefabId>& prefabs) { asked = {files, prefabs}; });
        library.pick("rock", "Scatter These");
        QCOMPARE(asked.first, QStringList(file));
        QVERIFY(asked.second == std::vector{bush});
    }

    /// It also prints how long listing, scrolling and searching take.
    void ofManyFilesOnlyThoseNearTheViewAreDrawn() {
        constexpr int count = 5000;
        const Scratch folder, tools;
        const auto nameOf = [](int index) { return "model_" + QString::number(10'000 + index); };
        for (int index = 0; index < count; ++index)
            folder.write(nameOf(index) + ".obj", cube());
        const QString picture = tools.write("picture.png", imageOf(1, {0xffff0000}).scaled(128, 128));
        const auto restore = drawWithScript(tools, "exec cp '" + picture.toUtf8() + "' \"$3\"\n");
        Editor editor;
        Library library(editor);
        QElapsedTimer clock;
        clock.start();
        library.addFolder(folder.path(), count);
        const qint64 listingMs = clock.elapsed();

        TileView& view = library.panel.view();
        view.scrollToBottom();
        QVERIFY(isRed(middleColorOf(library.thumbnail(nameOf(count - 1)))));
        QVERIFY(!library.panel.thumbnails().find(library.tile(nameOf(count / 2))));

        // Painting is timed apart from showing the window, which with a software driver costs far more.
        std::vector<double> pageMs;
        QScrollBar& bar = *view.verticalScrollBar();
        QPixmap page(view.viewport()->size());
        for (int step = 0; bar.value() > 0; ++step) {
            const double before = threadMilliseconds();
            bar.triggerAction(QScrollBar::SliderPageStepSub);
            view.viewport()->render(&page);
            pageMs.push_back(threadMilliseconds() - before);
            if (step % 20 == 0)
                QCoreApplication::processEvents();
        }
        std::ranges::sort(pageMs);
        QVERIFY(isRed(middleColorOf(library.thumbnail(nameOf(0)))));
        QWidget* search = editor.control("Search the Library");
        const double before = threadMilliseconds();
        QTest::keyClick(search, Qt::Key_M);
        qInfo("listing %lld ms; a page: median %.1f ms, worst %.1f ms; a letter of a search %.1f ms", listingMs,
              pageMs[pageMs.size() / 2], pageMs.back(), threadMilliseconds() - before);
    }
};

DIORAMA_SUITE(LibraryTest)

} // namespace diorama::test

#include "LibraryTest.moc"
