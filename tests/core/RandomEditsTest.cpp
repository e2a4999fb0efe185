#include "core/edit/AddEdits.h"
#include "core/edit/AnimationEdits.h"
#include "core/edit/ArrangeEdits.h"
#include "core/edit/AssetEdits.h"
#include "core/edit/EffectEdits.h"
#include "core/edit/MeshEdits.h"
#include "core/edit/TransformEdits.h"
#include "core/edit/TreeEdits.h"
#include "core/io/SceneFile.h"
#include "tests/support/Files.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

namespace diorama::test {

class RandomEditsTest : public QObject {
    Q_OBJECT

    static void editAtRandom(Transaction& edit, Random& random, const Scene& model) {
        const Scene& scene = edit.scene();
        std::vector<NodeId> some;
        for (int i = random.below(3); i >= 0 && scene.nodes.size() > 0; --i)
            some.push_back(random.among(scene.nodes.ids()));
        const NodeId other = random.among(scene.nodes.ids());
        const MaterialId material = random.among(scene.materials.ids());
        switch (random.below(36)) {
        case 0: addShape(edit, ShapeKind(random.below(12)), random.vector(-3, 3)); break;
        case 1: addLight(edit, LightType(random.below(3)), random.vector(-3, 3), 2); break;
        case 2: addCamera(edit, {}, random.transform()); break;
        case 3: mergeScene(edit, model); break;
        case 4:
        case 5: deleteNodes(edit, some); break;
        case 6: duplicateNodes(edit, some); break;
        case 7: groupNodes(edit, some); break;
        case 8:
            reparentNodes(edit, some, canReparent(scene, some, other) ? other : NodeId(), random.below(4) - 1);
            break;
        case 9: transformNodes(edit, some, rotationMatrix(random.vector(-90, 90)), Vec3(1)); break;
        case 10: scaleNodes(edit, some, random.vector(0.5, 2), Mat3(1), Vec3(0)); break;
        case 11: assignMaterial(edit, some, material); break;
        case 12: material ? deleteMaterial(edit, material) : void(addMaterial(edit, {})); break;
        case 13: makeMeshesUnique(edit, some); break;
        case 14: moveEffect(edit, addEffect(edit, EffectKind(random.below(9))), -1); break;
        case 15: ungroupNodes(edit, some); break;
        case 16: arrayNodes(edit, some, {.kind = ArrayLayout::Kind(random.below(3)), .counts = {2, 1, 1}}); break;
        case 17: dropNodes(edit, some); break;
        case 18: alignNodes(edit, some, random.below(3), Side(random.below(3))); break;
        case 19: setOrigins(edit, some, [&](NodeId) { return random.vector(-2, 2); }); break;
        case 20: random.below(2) ? flipNormals(edit, some) : recomputeNormals(edit, some, 30); break;
        case 21: random.below(2) ? void(purgeUnused(edit)) : makeMaterialsUnique(edit, some); break;
        case 22: mergeScene(edit, sceneOfNodes(scene, some), true); break;
        case 23:
        case 24: addMotion(edit, some, Motion(random.below(4)), "Motion"); break;
        default: {
            const Property& property = allProperties()[random.below(allProperties().size())];
            const Value value = random.valueFor(property, scene);
            edit.set(property, random.among(idsOf(scene, property.owner)), value);
        }
        }
    }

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
                random.below(8) > 0 ? edit.commit() : edit.preview();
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
                end == 0 ? history.undo() : history.redo();
                QCOMPARE(describe(document.sceneAtRest()), states[history.index()]);
            }
            QCOMPARE(faultIn(document), QString());
        }
    }
};

DIORAMA_SUITE(RandomEditsTest)

} // namespace diorama::test

#include "RandomEditsTest.moc"
