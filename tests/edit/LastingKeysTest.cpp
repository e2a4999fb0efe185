#include "core/edit/EffectEdits.h"
#include "core/edit/MeshEdits.h"
#include "core/edit/TreeEdits.h"
#include "core/io/SceneFile.h"
#include "tests/support/Files.h"
#include "tests/support/RandomEdits.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

namespace diorama::test {

/// An object is known by its Entry::key, whatever happens to its id.
class LastingKeysTest : public QObject {
    Q_OBJECT

    static constexpr Owner tables[] = {Owner::Node,    Owner::Mesh,   Owner::Material,
                                       Owner::Texture, Owner::Effect, Owner::Animation};

    /// For each table and key, the name of the object that has it.
    static std::map<std::pair<Owner, QString>, QString> namesByKey(const Scene& scene) {
        std::map<std::pair<Owner, QString>, QString> names;
        for (const Owner table : tables)
            for (const uint32_t id : idsOf(scene, table))
                names[{table, findEntry(scene, table, id)->key}] = findEntry(scene, table, id)->name;
        return names;
    }

private Q_SLOTS:
    void keysLastThroughEditsUndoAndReopening() {
        const Scene model = loadFile(dataPath("props/table.obj")).scene;
        for (unsigned seed = 1; seed <= 4; ++seed) {
            Random random(seed);
            Document document(variedScene());
            // Effects are left out, since they exchange ids when they are moved.
            std::map<std::pair<Owner, uint32_t>, QString> firstKeys;
            for (int round = 0; round < 80; ++round) {
                if (random.below(5) == 0) {
                    document.history().setIndex(random.below(document.history().count() + 1));
                } else {
                    Transaction edit(document, "edit");
                    editAtRandom(edit, random, model);
                    edit.commit();
                }
                const Scene& scene = document.scene();
                for (const Owner table : tables) {
                    for (const uint32_t id : idsOf(scene, table)) {
                        const QString key = findEntry(scene, table, id)->key;
                        QCOMPARE(document.findByKey(table, key), id);
                        if (table != Owner::Effect)
                            QCOMPARE(firstKeys.try_emplace({table, id}, key).first->second, key);
                    }
                }
                for (const auto& [object, key] : firstKeys)
                    if (!findEntry(scene, object.first, object.second))
                        QCOMPARE(document.findByKey(object.first, key), 0U);
            }
            QVERIFY(namesByKey(unpackScene(packScene(document.scene(), {}), {}).scene) == namesByKey(document.scene()));
        }
    }

    void anObjectCanBeAddedUnderItsOwnKey() {
        Document document;
        Transaction edit(document, "Add");
        Node node;
        node.key = "chair";
        const NodeId copy = edit.add(node), chair = edit.addKeepingKey(node);
        QCOMPARE(edit.scene().nodes[copy].key, "node1");
        QCOMPARE(document.findByKey(Owner::Node, "chair"), chair.value);
        QCOMPARE(errorFrom([&] { edit.addKeepingKey(node); }), "Add: the id “chair” is used twice");

        deleteNodes(edit, {&chair, 1});
        const NodeId successor = edit.addKeepingKey(node);
        QCOMPARE(document.findByKey(Owner::Node, "chair"), successor.value);

        Material material;
        material.key = "material7";
        const MaterialId kept = edit.addKeepingKey(material), fresh = edit.add(material);
        QCOMPARE(edit.scene().materials[kept].key, "material7");
        QCOMPARE(edit.scene().materials[fresh].key, "material8");
    }

    void aMeshKeepsItsKeyWhenItsOriginMoves() {
        Scene scene;
        const NodeId box = addNode(scene, "Box", {}, instanceOf(scene, {}));
        Document document(scene);
        Transaction edit(document, {});
        setOrigins(edit, {&box, 1}, [](NodeId) { return Vec3(0, -0.5, 0); });
        const Mesh& mesh = edit.scene().meshes[edit.scene().nodes[box].instance()->mesh];
        QCOMPARE(mesh.key, "mesh1");
        QCOMPARE(mesh.geometry->bounds().min.y, 0.0);
    }

    void anEffectKeepsItsKeyWhenItMoves() {
        Document document;
        Transaction edit(document, {});
        addEffect(edit, EffectKind::Invert);
        const EffectId moved = moveEffect(edit, addEffect(edit, EffectKind::Blur), -1);
        QCOMPARE(document.findByKey(Owner::Effect, "effect2"), moved.value);
        QCOMPARE(edit.scene().effects[moved].kind, EffectKind::Blur);
    }
};

DIORAMA_SUITE(LastingKeysTest)

} // namespace diorama::test

#include "LastingKeysTest.moc"
