#include "core/edit/AnimationEdits.h"
#include "core/edit/AssetEdits.h"
#include "core/edit/MergeEdits.h"
#include "core/edit/MeshEdits.h"
#include "core/edit/SourceEdits.h"
#include "core/edit/TreeEdits.h"
#include "core/io/SceneFile.h"
#include "tests/support/Files.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

namespace diorama::test {

/// Edits keep animation and materials, or say what they could not keep.
class LosslessEditsTest : public QObject {
    Q_OBJECT

    /// From `from` at 0 s to `to` at 2 s.
    static void animate(Scene& scene, Owner owner, const char* key, uint32_t target, const Vec3& from, const Vec3& to) {
        Animation clip;
        clip.name = "Clip";
        clip.tracks = {{&propertyAt(owner, key), target, Interpolation::Linear, {{0, {from, 0}}, {2, {to, 0}}}}};
        scene.animations.add(clip);
    }

    /// Commits `change`, and returns its warnings.
    static QString commit(Document& document, const std::function<void(Transaction&)>& change) {
        QStringList warnings;
        const QObject watcher;
        connect(&document, &Document::warned, &watcher, [&](const QStringList& messages) { warnings += messages; });
        Transaction edit(document, "edit");
        change(edit);
        edit.commit();
        return warnings.join('\n');
    }

    /// After 1 s, in the scene as it would be saved and opened.
    static Vec3 halfwayPosition(const Document& document, const QString& name) {
        Document reopened(unpackScene(packScene(document.sceneAtRest(), {}), {}).scene);
        reopened.cue(cuesAt(reopened.scene(), 1));
        return reopened.poses().position(named(reopened.scene(), name));
    }

    /// Writes a model with one triangle for each material, the i-th at x = its index in "rgb", and reads it.
    Scene modelUsing(const QString& letters) const {
        m_scratch.write("m.mtl", QByteArray("newmtl r\nKd 1 0 0\nnewmtl g\nKd 0 1 0\nnewmtl b\nKd 0 0 1\n"));
        QString text = "mtllib m.mtl\n";
        for (const QChar letter : letters)
            text += QString("usemtl %1\nv %2 0 0\nv %2 1 0\nv %2 0 1\nf -3 -2 -1\n")
                        .arg(letter)
                        .arg(QString("rgb").indexOf(letter));
        const QString path = m_scratch.write("m.obj", text.toUtf8());
        Scene model = loadFile(path).scene;
        markSource(model, path);
        return model;
    }

    /// The diffuse colour of the triangle at that x, in the only mesh.
    static Vec3 colorAt(const Scene& scene, double x) {
        const Node& node = scene.nodes[scene.children({}).front()];
        const MeshData& mesh = scene.geometry(node)->data();
        for (const MeshPart& part : mesh.parts)
            if (mesh.position(mesh.indices[part.first]).x + node.transform.position.x == x)
                return scene.material(node.instance()->material(part.slot)).diffuse;
        return Vec3(-1);
    }

    Scratch m_scratch;

private Q_SLOTS:
    void ungroupingKeepsATurn() {
        Scene scene;
        const NodeId group = addNode(scene, "Wheel", {.position = {0, 1, 0}});
        addNode(scene, "Hub", {}, instanceOf(scene, {}), group);
        addNode(scene, "Bolt", {.position = {2, 0, 0}}, instanceOf(scene, {}), group);
        animate(scene, Owner::Node, "rotation", group.value, Vec3(0), {0, 180, 0});
        Document document(scene);
        VERIFY_CONTAINS(commit(document, [&](Transaction& edit) { ungroupNodes(edit, {&group, 1}); }),
                        "“Wheel” is animated");
        QCOMPARE(outline(document.scene()), "Hub Bolt Base(Bolt)");
        COMPARE_NEAR(halfwayPosition(document, "Bolt"), Vec3(0, 1, -2), 1e-9);
        document.cue(cuesAt(document.scene(), 1));
        COMPARE_NEAR(document.scene().nodes[named(scene, "Hub")].transform.rotation, Vec3(0, 90, 0), 1e-9);
    }

    void ungroupingKeepsASlideWithNoNewGroupAndKeepsThingsHidden() {
        Scene scene;
        const NodeId group = addNode(scene, "Cart", {.scale = Vec3(2)});
        scene.nodes[group].visible = false;
        const NodeId load = addNode(scene, "Load", {.position = {0, 1, 0}}, instanceOf(scene, {}), group);
        animate(scene, Owner::Node, "position", group.value, Vec3(0), {6, 0, 0});
        Document document(scene);
        QCOMPARE(commit(document, [&](Transaction& edit) { ungroupNodes(edit, {&group, 1}); }), "");
        QCOMPARE(outline(document.scene()), "Load");
        COMPARE_NEAR(halfwayPosition(document, "Load"), Vec3(3, 2, 0), 1e-9);
        QVERIFY(!document.poses().isShown(load));
    }

    void whatCannotBeKeptIsNamed() {
        Scene scene;
        const NodeId cart = addNode(scene, "Cart");
        const NodeId ball = addNode(scene, "Ball", {}, instanceOf(scene, {.kind = ShapeKind::Sphere}), cart);
        addNode(scene, "Eye", {.position = {0, 0, 5}}, Camera{.target = cart});
        animate(scene, Owner::Node, "position", cart.value, Vec3(0), Vec3(1));
        animate(scene, Owner::Shape, "radius", 1, Vec3(1), Vec3(2));
        Document document(scene);
        VERIFY_CONTAINS(commit(document, [&](Transaction& edit) { duplicateNodes(edit, {&cart, 1}); }),
                        "does not take its position keys");
        VERIFY_CONTAINS(commit(document, [&](Transaction& edit) { reparentNodes(edit, {&ball, 1}, {}); }),
                        "“Ball” no longer follows the animation of “Cart”");
        VERIFY_CONTAINS(commit(document, [&](Transaction& edit) { flipNormals(edit, {&ball, 1}); }),
                        "no longer animates the Radius");
        VERIFY_CONTAINS(commit(document, [&](Transaction& edit) { deleteNodes(edit, {&cart, 1}); }),
                        "“Eye” no longer looks at “Cart”");
        QCOMPARE(commit(document, [&](Transaction& edit) { deleteNodes(edit, {&ball, 1}); }), "");
    }

    void anImportSharesNothingThatIsAnimated() {
        Scene still;
        addNode(still, "Wall", {}, instanceOf(still, {}, plainMaterial("Red", {1, 0, 0})));
        Scene blinking = still;
        blinking.nodes[NodeId{1}].name = "Lamp";
        animate(blinking, Owner::Material, "diffuse", 1, {1, 0, 0}, {0, 0, 1});
        animate(blinking, Owner::World, "world.ambient", 0, Vec3(0), Vec3(1));
        for (const auto& [present, imported] : {std::pair(&still, &blinking), std::pair(&blinking, &still)}) {
            Document document(*present);
            const QString warnings =
                commit(document, [source = imported](Transaction& edit) { mergeScene(edit, *source); });
            QCOMPARE(warnings.contains("also animates the world"), imported == &blinking);
            document.cue(cuesAt(document.scene(), 1));
            const auto colorOf = [&scene = document.scene()](const char* name) {
                return scene.material(scene.nodes[named(scene, name)].instance()->material(0)).diffuse;
            };
            COMPARE_NEAR(colorOf("Wall"), Vec3(1, 0, 0), 0);
            COMPARE_NEAR(colorOf("Lamp"), Vec3(0.5, 0, 0.5), 1e-9);
        }
    }

    void reloadingMatchesMaterialsByName() {
        Document document(unpackScene(packScene(modelUsing("rb"), {}), {}).scene);
        QStringList notes;
        const auto reload = [&](const QString& letters) {
            commit(document, [&](Transaction& edit) {
                notes = reloadMeshes(edit, edit.scene().meshes.ids(), modelUsing(letters));
            });
        };
        // The user has renamed and repainted the red one.
        commit(document, [](Transaction& edit) {
            edit.set(propertyAt(Owner::Material, "name"), 1, QString("Mine"));
            edit.set(propertyAt(Owner::Material, "diffuse"), 1, Vec3(0.5));
        });
        reload("br");
        QCOMPARE(notes, QStringList());
        COMPARE_NEAR(colorAt(document.scene(), 0), Vec3(0.5), 0);
        COMPARE_NEAR(colorAt(document.scene(), 2), Vec3(0, 0, 1), 0);

        reload("gr");
        QCOMPARE(notes, QStringList({"“m” now also has the material “g”", "“m” no longer has the material “b”"}));
        COMPARE_NEAR(colorAt(document.scene(), 0), Vec3(0.5), 0);
        COMPARE_NEAR(colorAt(document.scene(), 1), Vec3(0, 1, 0), 0);
    }

    void aChosenMaterialOutlastsARenamingInTheFile() {
        Scene scene = modelUsing("r");
        scene.materials[MaterialId{1}] = plainMaterial("Gold", {1, 1, 0});
        Document document(scene);
        commit(document, [&](Transaction& edit) { reloadMeshes(edit, scene.meshes.ids(), modelUsing("g")); });
        COMPARE_NEAR(colorAt(document.scene(), 1), Vec3(1, 1, 0), 0);
    }

    void anOlderSceneKeepsItsMaterialsWhenTheFileIsUnchanged() {
        Scene scene = modelUsing("rb");
        scene.meshes[MeshId{1}].source.slotNames.clear();
        // The user has exchanged the two.
        std::swap(scene.materials[MaterialId{1}], scene.materials[MaterialId{2}]);
        Document document(scene);
        commit(document, [&](Transaction& edit) { reloadMeshes(edit, scene.meshes.ids(), modelUsing("rb")); });
        COMPARE_NEAR(colorAt(document.scene(), 0), Vec3(0, 0, 1), 0);
    }

    void aMeshFromAnOlderSceneIsMatchedByItsMaterialsNames() {
        for (const bool isRenamed : {false, true}) {
            Scene scene = modelUsing("rb");
            scene.meshes[MeshId{1}].source.slotNames.clear();
            scene.materials[MaterialId{1}].name = isRenamed ? "Mine" : "r 2";
            Document document(scene);
            Transaction edit(document, "reload");
            const QStringList notes = reloadMeshes(edit, scene.meshes.ids(), modelUsing("br"));
            QCOMPARE(notes.join(' ').contains("cannot be matched by name"), isRenamed);
            if (!isRenamed)
                COMPARE_NEAR(colorAt(edit.scene(), 0), Vec3(1, 0, 0), 0);
        }
    }
};

DIORAMA_SUITE(LosslessEditsTest)

} // namespace diorama::test

#include "LosslessEditsTest.moc"
