#include "core/io/PrefabFile.h"
#include "core/edit/AddEdits.h"
#include "core/edit/AssetEdits.h"
#include "core/edit/PrefabEdits.h"
#include "core/edit/PrefabFileEdits.h"
#include "core/edit/TreeEdits.h"
#include "core/io/Export.h"
#include "core/io/SceneFile.h"
#include "core/io/format/SceneWriter.h"
#include "core/io/text/JsonTree.h"
#include "core/platform/Files.h"
#include "core/property/KnownProperties.h"
#include "core/query/Statistics.h"
#include "tests/support/Files.h"
#include "tests/support/PrefabScenes.h"
#include "tests/support/Suite.h"

#include <QTest>

namespace diorama::test {

/// Prefabs in the scene file, in exports, and made from other files.
class PrefabFileTest : public QObject {
    Q_OBJECT

    static QString errorReading(const QByteArray& members) {
        return errorFrom([&] { sceneFromText(members); });
    }

    /// Prefabs "p0" to "pN", each of which places the one before it `fanOut` times, and a placement of the last.
    static QByteArray tower(int levels, int fanOut) {
        QByteArray text = "'prefabs': [{'id': 'p0', 'nodes': [{'id': 'a'}]}";
        for (int level = 1; level <= levels; ++level) {
            QByteArrayList nodes;
            for (int copy = 0; copy < fanOut; ++copy)
                nodes.append(QString("{'id': 'n%1', 'prefab': 'p%2'}").arg(copy).arg(level - 1).toUtf8());
            text += ", {'id': 'p" + QByteArray::number(level) + "', 'nodes': [" + nodes.join(',') + "]}";
        }
        return text + "], 'nodes': [{'id': 'top', 'prefab': 'p" + QByteArray::number(levels) + "'}]";
    }

    static PrefabModel modelAt(const QString& path) {
        Progress unwatched;
        return loadPrefabFile(path, unwatched).model;
    }

    /// An object of an OBJ file: for each material, one upright triangle that starts at `x`.
    static QByteArray objPart(const QByteArray& name, double x, const QByteArrayList& materials) {
        QByteArray text = "o " + name + '\n';
        for (const QByteArray& material : materials) {
            const QString left = QString::number(x), right = QString::number(x + 1);
            text += "usemtl " + material +
                    QString("\nv %1 0 0\nv %2 0 0\nv %1 1 0\nf -3 -2 -1\n").arg(left, right).toUtf8();
            x += 1;
        }
        return text;
    }

    /// The name of the material of each of a node's triangles, from left to right in the world.
    static QStringList materialsAlong(const Scene& scene, NodeId id) {
        const MeshData& mesh = scene.geometry(scene.nodes[id])->data();
        std::map<float, QString> byPlace;
        for (const MeshPart& part : mesh.parts)
            byPlace[mesh.positions[mesh.indices[part.first]].x] =
                scene.material(scene.nodes[id].instance()->material(part.slot)).name;
        QStringList names;
        for (const auto& [x, name] : byPlace)
            names.append(name);
        return names;
    }

private Q_SLOTS:
    void aPlacementIsOneLineAndCountsAllThatItHolds() {
        const Scene scene = wheelsScene();
        QCOMPARE(scene.nodes.size(), 12U);
        QCOMPARE(measure(scene).triangles, 72U);
        const QString text = QString(writeScene(scene).json).replace('"', '\'');
        VERIFY_CONTAINS(text, "'version': 2");
        VERIFY_CONTAINS(text, "  'nodes': [\n"
                              "    {'id': 'front', 'prefab': 'wheel', 'position': [2, 0, 0]},\n"
                              "    {'id': 'back', 'prefab': 'wheel', 'position': [-2, 0, 0], "
                              "'overrides': {'bolt1/head': {'material': 'brass'}}}\n  ]");
        VERIFY_CONTAINS(text, "{'id': 'roll', 'tracks': []}");
    }

    void nodesLinksAndTracksMayNameParts() {
        const Scene scene =
            sceneFromText("'prefabs': [{'id': 'p', 'nodes': [{'id': 'a'}, {'id': 'eye', 'camera': {'target': 'a'}}],"
                          "  'animations': [{'clip': 'c', 'tracks': [{'node': 'a', 'property': 'position', 'keys': "
                          "[[0, [0, 1, 0]]]}]}]}],"
                          "'nodes': [{'id': 'added', 'parent': 'x/y'}, {'id': 'x/y', 'prefab': 'p'}, {'id': 'z', "
                          "'prefab': 'p', 'parent': 'x/y/a'}],"
                          "'activeCamera': 'z/eye', 'animations': [{'id': 'c', 'tracks': [{'node': 'z/a', 'property': "
                          "'position', 'keys': []}]}]");
        QCOMPARE(outline(scene), "x/y(a(z(a eye)) eye added)");
        QCOMPARE(scene.nodes[scene.world.activeCamera].camera()->target, keyed(scene, "z/a"));
        const std::vector<Track>& tracks = scene.animations[{1}].tracks;
        QCOMPARE(tracks.size(), 1U);
        QCOMPARE(tracks.front().target, keyed(scene, "x/y/a").value);
        QCOMPARE(describe(unpackScene(packScene(scene, "a"), "a").scene), describe(scene));
    }

    void anOverrideWithNoObjectIsToldAndKept() {
        QStringList warnings;
        const Scene scene =
            sceneFromText("'prefabs': [{'id': 'p', 'nodes': [{'id': 'a'}]}], 'nodes': [{'id': 'x', 'prefab': 'p',"
                          "'overrides': {'gone': {'visible': false}, 'a': {'later': 1}}}]",
                          &warnings);
        VERIFY_CONTAINS(warnings.join('\n'), "overrides[\"gone\"]: the prefab “p” has no object “gone”");
        VERIFY_CONTAINS(writeScene(scene).json,
                        "\"overrides\": {\"a\": {\"later\": 1}, \"gone\": {\"visible\": false}}");
    }

    void mistakesAreRefusedByPlace() {
        VERIFY_CONTAINS(errorReading("'nodes': [{'id': 'x', 'prefab': 'p'}]"),
                        "nodes[\"x\"].prefab: nothing in “prefabs” has the id “p”");
        VERIFY_CONTAINS(errorReading("'prefabs': [{'id': 'p', 'nodes': [{'id': 'a/b'}]}]"),
                        "prefabs[\"p\"].nodes[\"a/b\"].id: an id in a prefab cannot hold “/”");
        VERIFY_CONTAINS(
            errorReading("'prefabs': [{'id': 'p', 'nodes': [{'id': 'a', 'parent': 'x'}]}], 'nodes': [{'id': 'x'}]"),
            "prefabs[\"p\"].nodes[\"a\"].parent: nothing in");
        const QByteArray prefab = "'prefabs': [{'id': 'p', 'nodes': [{'id': 'a'}]}], ";
        VERIFY_CONTAINS(errorReading(prefab + "'nodes': [{'id': 'x', 'prefab': 'p', 'light': {}}]"),
                        "a placement cannot also have");
        VERIFY_CONTAINS(errorReading(prefab + "'nodes': [{'id': 'x', 'prefab': 'p', 'parent': 'x/a'}]"),
                        "nodes[\"x\"].parent: the parents form a cycle");
        VERIFY_CONTAINS(
            errorReading(prefab + "'nodes': [{'id': 'x', 'prefab': 'p', 'overrides': {'a': {'scale': 2}}}]"),
            "nodes[\"x\"].overrides[\"a\"].scale: must be a list of 3");
    }

    void cyclesAndExcessAreRefusedByName() {
        VERIFY_CONTAINS(errorReading("'prefabs': [{'id': 'outer', 'nodes': [{'id': 'n', 'prefab': 'a'}]},"
                                     "{'id': 'a', 'name': 'Egg', 'nodes': [{'id': 'n', 'prefab': 'b'}]},"
                                     "{'id': 'b', 'nodes': [{'id': 'n', 'prefab': 'a'}]}]"),
                        "prefabs[\"a\"]: the prefab “Egg” cannot hold itself");
        VERIFY_CONTAINS(errorReading(tower(40, 10)), "the prefab “p7” passes a limit: a scene holds at most");
        VERIFY_CONTAINS(errorReading(tower(20'000, 1)), "the prefab “p256” passes a limit: prefabs may be nested");
        QCOMPARE(sceneFromText(tower(255, 1)).nodes.size(), 257U);
    }

    void version1KeysThatLaterGotAMeaningSurvive() {
        const Scratch scratch;
        const QByteArray text =
            "{'format': 'diorama', 'version': 1, 'prefabs': 'mine', 'nodes': [{'id': 'a', 'prefab': 7}, {'id': 'b'}]}";
        Document document(loadFile(scratch.write("old.diorama.json", QByteArray(text).replace('\'', '"'))).scene);
        VERIFY_CONTAINS(writeScene(document.scene()).json, "\"version\": 1,\n  \"prefabs\": \"mine\"");
        Transaction edit(document, "Make");
        makePrefab(edit, std::vector{keyed(document.scene(), "b")});
        const QString resaved = writeScene(unpackScene(packScene(document.scene(), "a"), "a").scene).json;
        VERIFY_CONTAINS(resaved, "\"prefabs_v1\": \"mine\"");
        VERIFY_CONTAINS(resaved, "\"prefab_v1\": 7");
    }

    void theFrozenScenesOfVersion2AreWhole() {
        for (const char* name : {"wheels.diorama", "wheels.diorama.json"})
            QCOMPARE(describe(loadFile(dataPath("version-2/") + name).scene), describe(wheelsScene()));
    }

    void theFrozenWallAndStairsKeepTheirForm() {
        for (const char* name : {"hall.diorama", "hall.diorama.json"}) {
            const Scene scene = loadFile(dataPath("version-2/") + name).scene;
            const Poses poses(scene);
            // Both faces less the window, the wall's four edges, and the four sides of the window.
            const double wallArea = 2 * (4 * 3 - 1) + 0.2 * 2 * (4 + 3) + 0.2 * 4;
            COMPARE_NEAR(measure(scene, poses, std::vector{named(scene, "wall")}).area, wallArea, 1e-4);
            COMPARE_NEAR(measure(scene, poses, std::vector{named(scene, "stairs")}).bounds.size(), Vec3(1, 2, 3), 1e-6);
        }
    }

    void theCarsWheelsAndBoltsArePrefabs() {
        const Document document(loadFile(sourcePath("resources/examples/car.diorama.json")).scene);
        QCOMPARE(document.userCount(PrefabId{findByKey(document.scene(), Owner::Prefab, "wheel")}), 4U);
        QCOMPARE(document.userCount(PrefabId{findByKey(document.scene(), Owner::Prefab, "bolt")}), 20U);
    }

    void gltfSharesTheMeshesOfPlacements() {
        const Scratch scratch;
        const Scene scene = wheelsScene();
        const QString path = scratch.filePath("wheels.gltf");
        VERIFY_CONTAINS(exportModel(scene, scene.children({}), path).join('\n'),
                        "each placement is written as ordinary objects");
        const json::Tree gltf(viewOf(readFile(path)), path);
        // The tyre, the steel head and the brass head. The two heads share their vertices.
        const json::Item::List meshes = gltf.root()["meshes"].elements();
        QCOMPARE(meshes.size(), 3);
        std::set<int> positions;
        for (const json::Item& mesh : meshes)
            positions.insert(mesh["primitives"].at(0)["attributes"]["POSITION"].toInt());
        QCOMPARE(positions.size(), 2U);
        QCOMPARE(gltf.root()["animations"].at(0)["channels"].elements().size(), 2);
        QCOMPARE(measure(loadFile(path).scene).triangles, 72U);
    }

    void aModelsPrefabStandsOnItsOrigin() {
        const Scratch scratch;
        Document document;
        Transaction edit(document, "Place");
        const auto boundsOfPlaced = [&](const QByteArray& obj, double scale) {
            const PrefabId prefab = addPrefabFromFile(edit, modelAt(scratch.write("a.obj", obj)), scale);
            return tightBounds(edit.scene(), edit.poses(), placePrefabs(edit, std::array{NewPlacement{prefab}}));
        };
        const Box far = boundsOfPlaced("v 100 50 0\nv 300 50 0\nv 100 150 40\nf 1 2 3\n", 0.01);
        COMPARE_NEAR(far.min, Vec3(-1, 0, -0.2), 1e-6);
        COMPARE_NEAR(far.max, Vec3(1, 1, 0.2), 1e-6);
        // An origin that the author put near the middle of the base is kept.
        COMPARE_NEAR(boundsOfPlaced("v -1 -0.1 -1\nv 1.5 -0.1 -1\nv -1 2 1\nf 1 2 3\n", 1).min, Vec3(-1, -0.1, -1),
                     1e-6);
    }

    void updatingKeepsOverridesMaterialsAndTheUsersParts() {
        const Scratch scratch;
        scratch.write("m.mtl", QByteArray("newmtl wood\nKd 1 0 0\nnewmtl cloth\nKd 0 1 0\nnewmtl iron\nKd 0 0 1\n"));
        const QString path = scratch.write("chair.obj", "mtllib m.mtl\n" + objPart("seat", 0, {"wood", "cloth"}) +
                                                            objPart("leg", 5, {"wood"}) + objPart("tag", 7, {"wood"}));
        Document document;
        const Scene& scene = document.scene();
        Transaction place(document, "Place");
        const PrefabId prefab = addPrefabFromFile(place, modelAt(path));
        const std::vector<NodeId> chairs = placePrefabs(place, std::array{NewPlacement{prefab}, NewPlacement{prefab}});
        const auto partOf = [&](size_t chair, const QString& key) {
            return keyed(scene, scene.nodes[chairs[chair]].key + '/' + key);
        };
        assignMaterial(place, std::vector{partOf(1, "seat")}, 1, addMaterial(place, plainMaterial("leather")));
        place.commit();
        const double legBefore = tightBounds(scene, document.poses(), partOf(0, "leg")).min.x;

        document.openPlacement(chairs[0]);
        Transaction change(document, "Change");
        assignMaterial(change, std::vector{partOf(0, "leg")}, addMaterial(change, plainMaterial("gold")));
        deleteNodes(change, std::vector{partOf(0, "tag")});
        addGroup(change, Vec3(0));
        gatherIntoOpenPlacement(change);
        change.commit();
        document.openPlacement({});
        const QStringList before = describe(scene);

        scratch.write("chair.obj", "mtllib m.mtl\n" + objPart("arm", 9, {"iron"}) +
                                       objPart("seat", 0, {"cloth", "iron", "wood"}) + objPart("leg", 6, {"wood"}) +
                                       objPart("tag", 7, {"wood"}));
        Transaction update(document, "Update");
        updatePrefabFromFile(update, prefab, modelAt(path));
        update.commit();
        QCOMPARE(outline(scene), "chair(arm seat leg Group) chair 2(arm seat leg Group)");
        QCOMPARE(materialsAlong(scene, partOf(0, "seat")), QStringList({"cloth", "iron", "wood"}));
        QCOMPARE(materialsAlong(scene, partOf(1, "seat")), QStringList({"leather", "iron", "wood"}));
        QCOMPARE(materialsAlong(scene, partOf(1, "leg")), QStringList{"gold"});
        COMPARE_NEAR(tightBounds(scene, document.poses(), partOf(1, "leg")).min.x, legBefore + 1, 1e-6);
        QCOMPARE(scene.meshes.size(), 3U);
        QCOMPARE(scene.materials.size(), 5U);
        QCOMPARE(scene.prefabs[prefab].source.hash, prefabFileHash(path));
        document.history().undo();
        QCOMPARE(describe(scene), before);
    }

    void aSceneCanBeAPrefabAndTheResultNeedsNoOtherFile() {
        const Scratch scratch;
        const QString path = scratch.filePath("axle.diorama");
        saveScene(wheelsScene(), path);
        Document document;
        const Scene& scene = document.scene();
        Transaction edit(document, "Place");
        const PrefabId axle = addPrefabFromFile(edit, modelAt(path));
        const QString key = scene.nodes[placePrefabs(edit, std::array{NewPlacement{axle}}).front()].key;
        edit.set(properties::visible(), keyed(scene, key + "/front/bolt2").value, false);

        Scene renamed = wheelsScene();
        renamed.nodes[keyed(renamed, "front")].name = "left";
        saveScene(renamed, path);
        updatePrefabFromFile(edit, axle, modelAt(path));
        edit.commit();
        QCOMPARE(outline(scene), "axle(left(tyre(bolt1(head) bolt2(head))) back(tyre(bolt1(head) bolt2(head))))");
        QVERIFY(!scene.nodes[keyed(scene, key + "/front/bolt2")].visible);
        QCOMPARE(scene.prefabs.size(), 3U);
        QCOMPARE(scene.animations.size(), 1U);

        const QString saved = scratch.filePath("cart.diorama.json");
        saveScene(scene, saved);
        VERIFY_CONTAINS(readFile(saved), "\"file\": \"axle.diorama\"");
        QVERIFY(QFile::remove(path));
        QCOMPARE(describe(loadFile(saved).scene), describe(scene));
    }
};

DIORAMA_SUITE(PrefabFileTest)

} // namespace diorama::test

#include "PrefabFileTest.moc"
