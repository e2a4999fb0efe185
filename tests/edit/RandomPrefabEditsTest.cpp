#include "core/edit/PrefabEdits.h"
#include "core/io/SceneFile.h"
#include "core/io/format/ArchiveAssets.h"
#include "core/io/format/SceneReader.h"
#include "core/io/recovery/Journal.h"
#include "core/platform/Files.h"
#include "core/prefab/Placement.h"
#include "tests/support/Files.h"
#include "tests/support/PrefabScenes.h"
#include "tests/support/RandomEdits.h"
#include "tests/support/Suite.h"

#include <QTest>

namespace diorama::test {

/// A file holds only definitions and overrides. So if a scene reopens as it was, its placements agreed with its
/// prefabs.
class RandomPrefabEditsTest : public QObject {
    Q_OBJECT

    /// Writes a document's recovery journal in memory.
    class JournalInMemory {
    public:
        explicit JournalInMemory(Document& document) : m_document(document) {
            m_collector.note(ChangeSet::ofEverything());
            m_connection =
                connect(&document, &Document::changed, [this](const ChangeSet& changes) { m_collector.note(changes); });
            record();
        }
        ~JournalInMemory() { disconnect(m_connection); }

        void record() {
            JournalWriter::Record added = m_writer.add(m_collector.take(m_document.scene(), m_document.animator()));
            m_bytes += added.bytes;
            m_assets.merge(added.assets);
        }

        Scene recovered() const {
            ArchiveAssets::Entries entries;
            for (const auto& [name, bytes] : m_assets)
                entries.emplace(name, viewOf(bytes));
            ArchiveAssets assets(entries);
            Progress unwatched;
            Warnings warnings;
            return readScene(viewOf(replayJournal(viewOf(m_bytes), "journal")), "journal", assets, unwatched, warnings);
        }

    private:
        Document& m_document;
        QMetaObject::Connection m_connection;
        DeltaCollector m_collector;
        JournalWriter m_writer;
        QByteArray m_bytes;
        AssetFiles m_assets;
    };

private Q_SLOTS:
    void initTestCase_data() {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 1; seed <= unsigned(roundsOr(6)); ++seed)
            QTest::addRow("seed %u", seed) << seed;
    }

    void undoFilesAndRecoveryRestoreEveryState() {
        QFETCH_GLOBAL(unsigned, seed);
        Random random(seed);
        const Scene model = loadFile(dataPath("props/table.obj")).scene;
        Document document(variedSceneWithPrefabs());
        JournalInMemory journal(document);
        QUndoStack& history = document.history();
        QList<QStringList> states{describe(document.scene())};

        int commits = 0;
        for (int round = 1; round <= 70; ++round) {
            if (random.below(10) == 0)
                history.setIndex(std::max(0, history.index() - random.below(4)));
            if (random.below(6) == 0)
                document.cue(random.below(2) == 0 ? std::vector<Cue>() : cuesAt(document.scene(), random.real(0, 9)));
            if (random.below(4) == 0)
                openAtRandom(document, random);
            const int before = history.index();
            isAllowedByPrefabs([&] {
                Transaction edit(document, "edit");
                for (int i = random.below(2); i >= 0; --i) {
                    editPrefabsAtRandom(edit, random, model);
                    edit.preview();
                }
                if (random.below(8) > 0)
                    edit.commit();
            });

            const Scene scene = document.sceneAtRest();
            const QStringList facts = describe(scene);
            if (history.index() > before) {
                states = states.mid(0, history.index()) << facts;
                ++commits;
            }
            QCOMPARE(facts, states[history.index()]);
            QCOMPARE(facts.filter(QRegularExpression("DANGLING|WRONG")), QStringList());
            journal.record();
            if (round % 5 == 0) {
                QCOMPARE(describe(unpackScene(packScene(scene, "scene"), "scene").scene), facts);
                QCOMPARE(describe(journal.recovered()), facts);
            }
        }
        QVERIFY(commits > 15);
        for (const int end : {0, history.count()}) {
            history.setIndex(end);
            QCOMPARE(describe(document.sceneAtRest()), states[end]);
        }
    }

    /// The model says, for each head of a bolt, whose value it shows: its own, the wheel's or the bolt's.
    void valuesComeFromTheNearestLevelThatSetsThem() {
        QFETCH_GLOBAL(unsigned, seed);
        Random random(seed);
        Document document(wheelsScene());
        const Scene& scene = document.scene();
        const Property& position = propertyAt(Owner::Node, "position");
        Vec3 ofBolt(0);
        std::map<QString, Vec3> ofWheel, ofPlacement;

        for (int round = 0; round < 40; ++round) {
            const auto wheel = random.among<QString>({"front", "back"});
            const auto bolt = random.among<QString>({"/bolt1", "/bolt2"});
            const Vec3 value = random.vector(-1, 1);
            // The bolt is opened only where the wheel does not override it, since such a value would stay on top.
            const int level = random.below(ofWheel.contains(bolt) ? 2 : 3);
            document.openPlacement(level == 0 ? NodeId() : keyed(scene, level == 1 ? wheel : wheel + bolt));
            Transaction edit(document, "Move");
            edit.set(position, keyed(scene, wheel + bolt + "/head").value, value);
            edit.commit();

            ofPlacement.erase(wheel + bolt);
            if (level == 0)
                ofPlacement[wheel + bolt] = value;
            else if (level == 1)
                ofWheel[bolt] = value;
            else
                ofBolt = value;
            for (const QString eachWheel : {"front", "back"}) {
                for (const QString eachBolt : {"/bolt1", "/bolt2"}) {
                    Vec3 expected = ofWheel.contains(eachBolt) ? ofWheel[eachBolt] : ofBolt;
                    if (ofPlacement.contains(eachWheel + eachBolt))
                        expected = ofPlacement[eachWheel + eachBolt];
                    COMPARE_NEAR(scene.nodes[keyed(scene, eachWheel + eachBolt + "/head")].transform.position, expected,
                                 0);
                }
            }
        }
    }
};

DIORAMA_SUITE(RandomPrefabEditsTest)

} // namespace diorama::test

#include "RandomPrefabEditsTest.moc"
