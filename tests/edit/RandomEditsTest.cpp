#include "tests/support/RandomEdits.h"
#include "core/io/SceneFile.h"
#include "tests/support/Files.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

namespace diorama::test {

class RandomEditsTest : public QObject {
    Q_OBJECT

    static QString faultIn(const Document& document) {
        const Poses fresh(document.scene());
        for (const NodeId id : document.scene().nodes.ids())
            if (fresh.matrix(id) != document.poses().matrix(id) || fresh.isShown(id) != document.poses().isShown(id))
                return "stale pose of " + document.scene().nodes[id].key;
        return describe(document.scene()).filter(QRegularExpression("DANGLING|WRONG ROW")).value(0);
    }

private Q_SLOTS:
    void undoAndFilesRestoreEveryState_data() {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 1; seed <= 8; ++seed)
            QTest::addRow("seed %u", seed) << seed;
    }

    void undoAndFilesRestoreEveryState() {
        QFETCH(unsigned, seed);
        Random random(seed);
        const Scratch scratch;
        const Scene model = loadFile(dataPath("props/table.obj")).scene;
        Document document(variedScene());
        QUndoStack& history = document.history();
        QList<QStringList> states{describe(document.scene())};

        for (int round = 1; round <= 120; ++round) {
            if (random.below(10) == 0)
                history.setIndex(std::max(0, history.index() - random.below(4)));
            if (random.below(4) == 0)
                document.cue(random.below(3) == 0 ? std::vector<Cue>() : cuesAt(document.scene(), random.real(0, 9)));
            const int before = history.index();
            {
                Transaction edit(document, "edit");
                for (int i = random.below(3); i >= 0; --i)
                    editAtRandom(edit, random, model);
                if (random.below(8) > 0)
                    edit.commit();
                else
                    edit.preview();
            }
            if (history.index() > before)
                states = states.mid(0, history.index()) << describe(document.sceneAtRest());
            QCOMPARE(describe(document.sceneAtRest()), states[history.index()]);
            QCOMPARE(faultIn(document), QString());
            if (round % 20 == 0) {
                const QString path = scratch.filePath(round % 40 ? "scene.diorama" : "scene.diorama.json");
                saveScene(document.sceneAtRest(), path);
                QCOMPARE(describe(loadFile(path).scene), states[history.index()]);
            }
        }
        QVERIFY(history.count() > 50);
        for (const int end : {0, history.count()}) {
            while (history.index() != end) {
                if (end == 0)
                    history.undo();
                else
                    history.redo();
                QCOMPARE(describe(document.sceneAtRest()), states[history.index()]);
            }
            QCOMPARE(faultIn(document), QString());
        }
    }
};

DIORAMA_SUITE(RandomEditsTest)

} // namespace diorama::test

#include "RandomEditsTest.moc"
