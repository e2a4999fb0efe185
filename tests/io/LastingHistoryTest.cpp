
#include "core/edit/TreeEdits.h"
#include "core/io/recovery/HistoryStore.h"
#include "core/io/recovery/Recorder.h"
#include "core/platform/Files.h"
#include "core/property/KnownProperties.h"
#include "core/verbs/PrefabVerbs.h"
#include "tests/support/Files.h"
#include "tests/support/RandomEdits.h"
#include "tests/support/Suite.h"

#include <QDirIterator>
#include <QSignalSpy>

namespace diorama::test {

/// The undo history that outlasts the editor.
class LastingHistoryTest : public QObject {
    Q_OBJECT

    /// One run of an editor, without its window. Destroying it is a crash, unless quit() came first.
    struct Run {
        explicit Run(const Scratch& home, const StepLimits& limits = {})
            : path(home.filePath("a.diorama")), recoveryRoot(home.filePath("recovery")),
              memoryRoot(home.filePath("scenes")), limits(limits), recorder(document, recoveryRoot, limits) {}

        void open() {
            Scene scene = loadFile(path).scene;
            KeptHistory history = HistoryStore(memoryRoot, path, limits).read(scene, notices);
            recorder.resetDocument(std::move(scene), std::move(history));
            recorder.describe({.path = path, .stamp = {}, .isModified = true});
        }

        void recover() {
            const RecoveryFolder::Ptr folder = RecoveryFolder::claimAbandoned(recoveryRoot).at(0);
            Progress unwatched;
            recorder.resetDocument(folder->recover(unwatched).scene, folder->history());
            recorder.describe({.path = path, .stamp = {}, .isModified = true});
            recorder.supersede(folder);
        }

        void saveAndQuit() {
            const Scene scene = document.sceneAtRest();
            saveScene(scene, path);
            HistoryStore(memoryRoot, path, limits).write(recorder.history().get(), scene);
            recorder.discard();
        }

        void moveFirst(double x) {
            Transaction edit(document, QString("Move to %1").arg(x));
            edit.set(properties::position(), 1, Vec3(x, 0, 0));
            edit.commit();
        }

        double firstX() const {
            return document.scene().nodes[document.scene().children({}).front()].transform.position.x;
        }
        QByteArray bytes() const { return packScene(document.sceneAtRest(), {}); }

        QString path, recoveryRoot, memoryRoot;
        StepLimits limits;
        QStringList notices;
        Document document;
        Recorder recorder;
    };

    static void saveOneNode(const Scratch& home) {
        Scene scene;
        addNode(scene, "n");
        saveScene(scene, home.filePath("a.diorama"));
    }

    static void saveWithMoves(const Scratch& home, int count, const StepLimits& limits = {}) {
        saveOneNode(home);
        Run run(home, limits);
        run.open();
        for (int step = 1; step <= count; ++step)
            run.moveFirst(step);
        run.saveAndQuit();
    }

    static QString stepsFile(const Scratch& home) {
        return folderForScene(home.filePath("scenes"), home.filePath("a.diorama")) + "/steps";
    }

    static qint64 bytesUnder(const QString& folder) {
        qint64 total = 0;
        for (QDirIterator files(folder, QDir::Files, QDirIterator::Subdirectories); files.hasNext();)
            total += QFileInfo(files.next()).size();
        return total;
    }

    /// An image that hardly compresses, of about 16 KB.
    static Texture noise(Random& random) {
        std::vector<QRgb> pixels(size_t(64) * 64);
        for (QRgb& pixel : pixels)
            pixel = QRgb(random.below(1 << 30)) * 4 + 3;
        return textureOf(imageOf(64, pixels));
    }

private Q_SLOTS:
    void randomEditsUndoAcrossRestartsToTheSameBytes() {
        const Scene model = loadFile(dataPath("props/crate.obj")).scene;
        for (unsigned seed = 1; seed <= unsigned(roundsOr(3)); ++seed) {
            Random random(seed);
            const Scratch home;
            saveScene(variedScene(), home.filePath("a.diorama"));
            std::vector<QByteArray> states; ///< At each position of the history.
            int position = 0;
            bool hasCrashed = false;
            for (int life = 0; life < 6; ++life) {
                // With so low a limit the log starts a new run every 12 steps, also in the middle of a life.
                Run run(home, {.steps = 100});
                if (hasCrashed)
                    run.recover();
                else
                    run.open();
                QUndoStack& history = run.document.history();
                if (states.empty())
                    states.push_back(run.bytes());
                QCOMPARE(run.notices, QStringList());
                QCOMPARE(history.count(), int(states.size()) - 1);
                QCOMPARE(history.index(), position);

                for (int round = 0; round < 14; ++round) {
                    if (random.below(4) == 0) {
                        history.setIndex(std::clamp(history.index() + random.below(9) - 5, 0, history.count()));
                        QVERIFY2(run.bytes() == states.at(size_t(history.index())),
                                 qPrintable(QString("seed %1").arg(seed)));
                    }
                    Transaction edit(run.document, "edit");
                    const NodeId node = random.among(edit.scene().children({}));
                    if (node && random.below(10) == 0)
                        errorFrom([&] { runVerb(edit, verbs::MakePrefab{{node}}); });
                    else if (!errorFrom([&] { editAtRandom(edit, random, model); }).isEmpty())
                        edit.cancel();
                    const bool hasEdits = edit.hasEdits();
                    if (errorFrom([&] { edit.commit(); }).isEmpty() && hasEdits) {
                        states.resize(size_t(history.index()));
                        states.push_back(run.bytes());
                    }
                }
                if (life == 5) {
                    for (int index = history.count(); index >= 0; --index) {
                        history.setIndex(index);
                        QVERIFY2(run.bytes() == states.at(size_t(index)),
                                 qPrintable(QString("seed %1, step %2").arg(seed).arg(index)));
                    }
                    QVERIFY(states.size() > 10);
                }
                history.setIndex(std::max(history.index() - random.below(3), 0));
                position = history.index();
                hasCrashed = random.below(2) == 0;
                if (!hasCrashed)
                    run.saveAndQuit();
            }
        }
    }

    void aDeletedMeshComesBackAndKeptOnesAreNotStoredTwice() {
        const Scratch home;
        saveScene(loadFile(dataPath("props/crate.obj")).scene, home.filePath("a.diorama"));
        const QByteArray original = readFile(home.filePath("a.diorama"));
        const QString assets = QFileInfo(stepsFile(home)).path() + "/assets";
        {
            Run run(home);
            run.open();
            run.moveFirst(1);
            run.saveAndQuit();
            QCOMPARE(bytesUnder(assets), 0);
        }
        {
            Run run(home);
            run.open();
            Transaction edit(run.document, "Delete");
            deleteNodes(edit, std::vector(edit.scene().children({})));
            edit.commit();
            run.saveAndQuit();
            QVERIFY(bytesUnder(assets) > 0);
        }
        Run run(home);
        run.open();
        run.document.history().setIndex(0);
        saveScene(run.document.sceneAtRest(), run.path);
        QCOMPARE(readFile(run.path), original);
    }

    void aFileThatChangedElsewhereLosesItsHistoryWithANotice() {
        const Scratch home;
        saveWithMoves(home, 3);
        saveOneNode(home);
        Run run(home);
        run.open();
        QCOMPARE(run.document.history().count(), 0);
        QCOMPARE(run.notices, {"a.diorama was changed elsewhere, so its earlier steps can no longer be undone."});
        QVERIFY(!QFileInfo::exists(stepsFile(home)));
    }

    void aDamagedHistoryNeverKeepsTheSceneFromOpening() {
        const Scratch home;
        saveWithMoves(home, 3);
        const QByteArray whole = readFile(stepsFile(home));
        Random random(1);
        for (int round = 0; round < 40; ++round) {
            QByteArray damaged = whole;
            int at = random.below(size_t(whole.size()));
            // The line feed that ends a record's header is never read, so changing it would be no damage.
            if (whole[at] == '\n')
                --at;
            if (round % 2 == 0)
                damaged.truncate(at);
            else
                damaged[at] = char(damaged[at] ^ 0x55);
            writeFileAtomically(stepsFile(home), damaged);
            QStringList notices;
            const QString path = home.filePath("a.diorama");
            QVERIFY(HistoryStore(home.filePath("scenes"), path).read(loadFile(path).scene, notices).log.isEmpty());
            QCOMPARE(notices.size(), 1);
        }
    }

    void aStepWhoseImageIsGoneLeavesTheSceneAsItIs() {
        const Scratch home;
        Random random(1);
        Scene scene;
        scene.textures.add(noise(random));
        saveScene(scene, home.filePath("a.diorama"));
        {
            Run run(home);
            run.open();
            Transaction edit(run.document, "Delete");
            edit.apply(swapAsset(TextureId{1}, std::nullopt));
            edit.commit();
            run.saveAndQuit();
        }
        QVERIFY(QDir(QFileInfo(stepsFile(home)).path() + "/assets").removeRecursively());
        Run run(home);
        run.open();
        const QSignalSpy warned(&run.document, &Document::warned);
        run.document.history().undo();
        QCOMPARE(warned.size(), 1);
        QCOMPARE(run.document.history().index(), 1);
        QVERIFY(run.document.history().isClean());
    }

    void theOldestStepsGoBeyondTheLimits_data() {
        QTest::addColumn<int>("steps");
        QTest::addColumn<qint64>("textBytes");
        QTest::newRow("steps") << 40 << qint64(1 << 20);
        QTest::newRow("bytes") << 10'000 << qint64(12'000);
    }

    void theOldestStepsGoBeyondTheLimits() {
        QFETCH(int, steps);
        QFETCH(qint64, textBytes);
        const StepLimits limits{.steps = steps, .textBytes = textBytes};
        const Scratch home;
        saveWithMoves(home, 200, limits);
        QVERIFY(QFileInfo(stepsFile(home)).size() < textBytes + 40 * 200);
        Run run(home, limits);
        run.open();
        const int kept = run.document.history().count();
        QVERIFY2(kept > 20 && kept <= 60 && kept <= steps, qPrintable(QString::number(kept)));
        QCOMPARE(run.document.history().undoText(), "Move to 200");
        run.document.history().setIndex(0);
        QCOMPARE(run.firstX(), 200.0 - kept);
    }

    void imagesThatOnlyTheHistoryHoldsAreBounded() {
        const StepLimits limits{.assetBytes = 100'000};
        const Scratch home;
        Random random(1);
        Scene scene;
        scene.textures.add(noise(random));
        saveScene(scene, home.filePath("a.diorama"));
        Run run(home, limits);
        run.open();
        for (int step = 0; step < 30; ++step) {
            Texture texture = noise(random);
            texture.key = run.document.scene().textures[TextureId{1}].key;
            Transaction edit(run.document, "Reload");
            edit.apply(swapAsset(TextureId{1}, texture));
            edit.commit();
        }
        run.saveAndQuit();
        const qint64 stored = bytesUnder(QFileInfo(stepsFile(home)).path() + "/assets");
        QVERIFY2(stored > 50'000 && stored <= 100'000, qPrintable(QString::number(stored)));
    }

    void otherScenesHistoriesMakeRoom() {
        const Scratch home;
        const QString other = home.write("scenes/scene-0/steps", QByteArray(9000, 'x'));
        saveWithMoves(home, 3, {.bytesOfAllScenes = 9500});
        QVERIFY(!QFileInfo::exists(other));
        QVERIFY(QFileInfo::exists(stepsFile(home)));
    }

    void aClearedHistoryDoesNotComeBackAfterACrash() {
        const Scratch home;
        saveWithMoves(home, 3);
        {
            Run run(home);
            run.open();
            run.moveFirst(4);
            run.document.clearHistory();
            QVERIFY(!run.document.history().isClean());
            run.moveFirst(5);
        }
        Run run(home);
        run.recover();
        QCOMPARE(run.document.history().count(), 1);
        run.document.history().undo();
        QCOMPARE(run.firstX(), 4.0);
    }
};

DIORAMA_SUITE(LastingHistoryTest)

} // namespace diorama::test

#include "LastingHistoryTest.moc"
