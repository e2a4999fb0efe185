#include "core/edit/AddEdits.h"
#include "core/edit/ArrangeEdits.h"
#include "core/edit/ArrayEdits.h"
#include "core/edit/MeshEdits.h"
#include "core/io/recovery/Recorder.h"
#include "core/platform/Files.h"
#include "tests/support/Files.h"
#include "tests/support/RandomEdits.h"
#include "tests/support/Suite.h"

#include <QDirIterator>

namespace diorama::test {

/// The recovery journal, its folder and the recorder that writes them.
class RecoveryTest : public QObject {
    Q_OBJECT

    static QString journalIn(const Scratch& root) {
        return QDir(root.path()).entryInfoList({"editor-*"}).at(0).filePath() + "/journal";
    }

    /// What an editor would find if the present one were killed.
    static Scene recovered(const Scratch& root) {
        const Scratch other;
        const QString folder = QFileInfo(journalIn(root)).path();
        for (QDirIterator files(folder, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
            const QString path = files.next();
            other.write("editor-1" + path.mid(folder.size()), readFile(path));
        }
        Progress unwatched;
        return RecoveryFolder::claimAbandoned(other.path()).at(0)->recover(unwatched).scene;
    }

    static void moveFirst(Document& document, double x) {
        Transaction edit(document, "move");
        edit.set(propertyAt(Owner::Node, "position"), 1, Vec3(x, 0, 0));
        edit.commit();
    }

    static inline const OpenScene unsaved{.path = {}, .stamp = {}, .isModified = true};

private Q_SLOTS:
    void everyStateOfARandomHistoryIsRecovered() {
        const Scene model = loadFile(dataPath("props/crate.obj")).scene;
        for (unsigned seed = 1; seed <= 4; ++seed) {
            Random random(seed);
            const Scratch root;
            Document document(variedScene());
            Recorder recorder(document, root.path());
            recorder.describe(unsaved);
            for (int round = 0; round < 100; ++round) {
                if (random.below(6) == 0)
                    document.history().setIndex(random.below(document.history().count() + 1));
                if (random.below(6) == 0)
                    document.cue(cuesAt(document.scene(), random.real(0, 9)));
                {
                    Transaction edit(document, "edit");
                    for (int i = random.below(3); i >= 0; --i) {
                        editAtRandom(edit, random, model);
                        if (random.below(2) == 0)
                            edit.preview();
                    }
                    if (random.below(8) > 0)
                        edit.commit();
                    else
                        edit.cancel();
                }
                if (round % 4 != 3)
                    continue;
                recorder.flush();
                QCOMPARE(describe(recovered(root)), describe(document.sceneAtRest()));
            }
        }
    }

    void aTornLastWriteCostsOnlyThatEdit() {
        const Scratch root;
        Document document(variedScene());
        Recorder recorder(document, root.path());
        recorder.describe(unsaved);
        moveFirst(document, 1);
        recorder.flush();
        const QByteArray before = readFile(journalIn(root));
        moveFirst(document, 2);
        recorder.flush();
        const QByteArray after = readFile(journalIn(root));
        const QByteArray text = replayJournal(viewOf(before), {});
        QVERIFY(text != replayJournal(viewOf(after), {}));
        for (qsizetype size = before.size(); size < after.size(); ++size)
            for (const QByteArray& torn : {after.left(size), after.left(size).leftJustified(after.size(), '\0')})
                QCOMPARE(replayJournal(viewOf(torn), {}), text);
    }

    void anEditCostsWhatItTouchesAndTheJournalStaysBounded() {
        Scene scene;
        for (int i = 0; i < 5000; ++i)
            addNode(scene, "n");
        const Scratch root;
        Document document(scene);
        Recorder recorder(document, root.path());
        recorder.describe(unsaved);
        recorder.flush();
        const qint64 first = QFileInfo(journalIn(root)).size();
        moveFirst(document, 1);
        Transaction add(document, "add");
        addGroup(add, Vec3(0));
        add.commit();
        recorder.flush();
        QVERIFY(QFileInfo(journalIn(root)).size() - first < 400);

        for (char letter = 'a'; letter <= 'z'; ++letter) {
            Transaction edit(document, "rename");
            edit.set(propertyAt(Owner::Node, "name"), 1, QString(500'000, letter));
            edit.commit();
        }
        recorder.flush();
        QVERIFY(QFileInfo(journalIn(root)).size() < 8'000'000);
        QCOMPARE(recovered(root).nodes[NodeId{1}].name.back(), 'z');
    }

    void previewsAndReplacedMeshesDoNotPileUp() {
        Scene scene;
        const NodeId scan =
            addNode(scene, "Scan", {}, instanceOf(scene, {.kind = ShapeKind::Sphere, .segments = 128, .rings = 128}));
        const Scratch root;
        Document document(scene);
        // The undo history may keep replaced meshes, within a limit that LastingHistoryTest checks.
        Recorder recorder(document, root.path(), {.assetBytes = 0});
        Transaction array(document, "array");
        for (int move = 0; move < 5; ++move) {
            array.rewind();
            arrayNodes(array, {&scan, 1}, {.counts = {1000, 1, 1}});
            array.preview();
        }
        array.cancel();
        recorder.flush();
        QVERIFY(QFileInfo(journalIn(root)).size() < 1000);

        // Each copy of the mesh is 0.9 MB.
        for (int shift = 1; shift <= 20; ++shift) {
            Transaction edit(document, "origin");
            flipNormals(edit, {&scan, 1});
            setOrigins(edit, {&scan, 1}, [shift](NodeId) { return Vec3(shift); });
            edit.commit();
        }
        recorder.flush();
        QVERIFY(QDir(QFileInfo(journalIn(root)).path() + "/assets").entryList(QDir::Files).size() <= 7);
    }

    void workIsOfferedAlthoughItsNoteCannotBeRead() {
        const Scratch root;
        Document document(variedScene());
        Recorder(document, root.path()).describe(unsaved);
        const QString note = QFileInfo(journalIn(root)).dir().filePath("scene");
        QVERIFY(QFile::remove(note) && QDir().mkdir(note));
        Progress unwatched;
        QCOMPARE(describe(RecoveryFolder::claimAbandoned(root.path()).at(0)->recover(unwatched).scene),
                 describe(document.scene()));
    }

    void workIsOfferedAlthoughItsNoteIsDamaged() {
        const Scratch root;
        Document document(variedScene());
        Recorder(document, root.path()).describe(unsaved);
        writeFileAtomically(QFileInfo(journalIn(root)).dir().filePath("scene"), R"({"modified": fal)");
        QCOMPARE(RecoveryFolder::claimAbandoned(root.path()).size(), 1U);
    }

    void onlyAbandonedUnsavedWorkIsOfferedAndOnlyToOneEditor() {
        const Scratch root;
        Document document(variedScene());
        for (const bool isModified : {false, true}) {
            Recorder recorder(document, root.path());
            recorder.describe({.path = {}, .stamp = {}, .isModified = isModified});
            recorder.flush();
            QVERIFY(RecoveryFolder::claimAbandoned(root.path()).empty());
        }
        Recorder closed(document, root.path());
        closed.describe(unsaved);
        closed.discard();
        const auto claimed = RecoveryFolder::claimAbandoned(root.path());
        QCOMPARE(claimed.size(), 1U);
        QVERIFY(RecoveryFolder::claimAbandoned(root.path()).empty());
        QCOMPARE(QDir(root.path()).entryList(QDir::Dirs | QDir::NoDotAndDotDot).size(), 1);
    }

    void aFailureIsReportedOnceAndMendedByTheNextEdit() {
        const Scratch root;
        Document document(variedScene());
        Recorder recorder(document, root.path());
        std::atomic<int> failures = 0;
        connect(&recorder, &Recorder::failed, this, [&] { ++failures; }, Qt::DirectConnection);
        recorder.describe(unsaved);
        recorder.flush();
        QVERIFY(QDir(QFileInfo(journalIn(root)).path()).removeRecursively());
        moveFirst(document, 1);
        moveFirst(document, 2);
        recorder.flush();
        QCOMPARE(failures.load(), 1);
        QCOMPARE(describe(recovered(root)), describe(document.scene()));
    }
};

DIORAMA_SUITE(RecoveryTest)

} // namespace diorama::test

#include "RecoveryTest.moc"
