#include "core/document/NodeIndex.h"
#include "core/edit/AddEdits.h"
#include "core/edit/AnimationEdits.h"
#include "core/edit/ArrangeEdits.h"
#include "core/edit/ArrayEdits.h"
#include "core/edit/AssetEdits.h"
#include "core/edit/MergeEdits.h"
#include "core/edit/TreeEdits.h"
#include "core/io/SceneFile.h"
#include "tests/support/Files.h"
#include "tests/support/RandomEdits.h"
#include "tests/support/Suite.h"

namespace diorama::test {

/// Random edits must keep what they are not about, which undoing them cannot show.
class KeptStateTest : public QObject {
    Q_OBJECT

    /// How one mesh node looks at one moment.
    struct Look {
        Mat4 pose;
        double radius;
        std::vector<Value> materials;
    };
    using Looks = std::map<std::pair<NodeId, double>, Look>;

    static std::vector<Value> materialValues(const Scene& scene, const Node& node) {
        std::vector<Value> values;
        for (uint32_t slot = 0; slot < scene.geometry(node)->slotCount(); ++slot) {
            const Material& material = scene.material(node.instance()->material(slot));
            for (const Property* property : propertiesOf(Owner::Material))
                if (property->isAnimatable())
                    values.push_back(property->read(&material));
            if (const Texture* texture = scene.textures.find(material.map(MapSlot::Diffuse)))
                values.emplace_back(texture->uvOffset);
        }
        return values;
    }

    /// At rest, which is time -1, and at several times of all the clips together.
    static Looks looksOf(const Scene& atRest) {
        Looks looks;
        for (const double time : {-1.0, 0.3, 1.1, 2.7}) {
            Scene scene = atRest;
            std::vector<Cue> cues;
            for (const AnimationId clip : scene.animations.ids())
                if (time >= 0)
                    cues.push_back({clip, time});
            ChangeSet unused;
            Animator().show(scene, cues, unused);
            const Poses poses(scene);
            scene.walk([&](NodeId id, const Node& node) {
                if (const Geometry* geometry = scene.geometry(node))
                    looks[{id, time}] = {poses.matrix(id), geometry->bounds().radius(), materialValues(scene, node)};
            });
        }
        return looks;
    }

    static QString firstDifference(const Looks& before, const Scene& scene) {
        for (const auto& [place, now] : looksOf(scene)) {
            const auto found = before.find(place);
            if (found == before.end())
                continue;
            const Look& was = found->second;
            const QString where = scene.nodes[place.first].key + " at " + QString::number(place.second) + ": ";
            if (const QString wrong = mismatch(now.pose, was.pose, 1e-5); !wrong.isEmpty())
                return where + wrong;
            if (now.radius != was.radius || now.materials != was.materials)
                return where + "its shape or materials differ";
        }
        return {};
    }

    /// Gives something a track through two random values.
    static void animateAtRandom(Transaction& edit, Random& random) {
        const std::vector<const Property*> properties{
            &propertyAt(Owner::Node, "position"), &propertyAt(Owner::Node, "rotation"),
            &propertyAt(Owner::Material, "diffuse"), &propertyAt(Owner::Texture, "uvOffset"),
            &propertyAt(Owner::Shape, "radius")};
        const Property& property = *random.among(properties);
        Animation clip;
        clip.tracks = {{&property,
                        random.among(idsOf(edit.scene(), property.owner)),
                        Interpolation(random.below(3)),
                        {{0, {random.vector(0.1, 1), 0}}, {3, {random.vector(0.1, 1), 0}}}}};
        addClip(edit, clip);
    }

    /// An edit after which every mesh that is left must stand, move and look as before.
    static void editWithoutEffect(Transaction& edit, Random& random, const Scene& model) {
        const Scene& scene = edit.scene();
        const std::vector<NodeId> some{random.among(scene.nodes.ids()), random.among(scene.nodes.ids())};
        switch (random.below(12)) {
        case 0:
        case 1: groupNodes(edit, some); break;
        case 2:
        case 3: ungroupNodes(edit, some); break;
        case 4: duplicateNodes(edit, some); break;
        case 5: arrayNodes(edit, some, {.kind = ArrayLayout::Kind::Radial, .counts = {2, 1, 1}}); break;
        case 6: deleteNodes(edit, {some.data(), scene.nodes.size() > 20 ? 1U : 0U}); break;
        case 7: mergeScene(edit, model); break;
        case 8: mergeScene(edit, sceneOfNodes(scene, some), true); break;
        case 9: makeMeshesUnique(edit, some); break;
        case 10: makeMaterialsUnique(edit, some); break;
        default: purgeUnused(edit);
        }
    }

    static std::array<size_t, 6> idLimitsOf(const Scene& scene) {
        return {scene.nodes.idLimit(),    scene.meshes.idLimit(),  scene.materials.idLimit(),
                scene.textures.idLimit(), scene.effects.idLimit(), scene.animations.idLimit()};
    }

private Q_SLOTS:
    void initTestCase_data() {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 1; seed <= 5; ++seed)
            QTest::addRow("seed %u", seed) << seed;
    }

    void survivingMeshesKeepTheirMotionAndMaterials() {
        QFETCH_GLOBAL(unsigned, seed);
        Random random(seed);
        // The model has the scene's own materials and textures, but animates them.
        Document modelDocument(variedScene());
        Transaction animate(modelDocument, "animate");
        for (int track = 0; track < 8; ++track)
            animateAtRandom(animate, random);
        const Scene& model = animate.scene();

        Document document(variedScene());
        for (int round = 0; round < roundsOr(40); ++round) {
            Transaction edit(document, "edit");
            animateAtRandom(edit, random);
            const Looks before = looksOf(edit.scene());
            editWithoutEffect(edit, random, model);
            edit.commit();
            QCOMPARE(firstDifference(before, document.scene()), QString());
        }
    }

    void previewsUseNoIdsUp() {
        QFETCH_GLOBAL(unsigned, seed);
        const Scene model = loadFile(dataPath("props/table.obj")).scene;
        Document document(variedScene());
        for (unsigned round = 0; round < 30; ++round) {
            const auto before = idLimitsOf(document.scene());
            Transaction edit(document, "drag");
            std::optional<std::pair<decltype(idLimitsOf(model)), QStringList>> first;
            for (int move = 0; move < 3; ++move) {
                Random random(seed * 100 + round);
                edit.rewind();
                QCOMPARE(idLimitsOf(edit.scene()), before);
                editAtRandom(edit, random, model);
                edit.preview();
                const std::pair shown(idLimitsOf(edit.scene()), describe(edit.scene()));
                QVERIFY(shown == first.value_or(shown));
                first = shown;
            }
            if (round % 3 != 0) {
                edit.commit();
                continue;
            }
            edit.cancel();
            QCOMPARE(idLimitsOf(document.scene()), before);
        }
    }

    void theIndexOfNodesAgreesWithTheScene() {
        QFETCH_GLOBAL(unsigned, seed);
        Random random(seed);
        const Scene model = loadFile(dataPath("props/table.obj")).scene;
        Document document(variedScene());
        const Scene& scene = document.scene();
        QSet<QString> everUsed;
        for (int round = 0; round < 100; ++round) {
            if (random.below(5) == 0)
                document.history().undo();
            Transaction edit(document, "edit");
            editAtRandom(edit, random, model);
            QSet<QString> used;
            for (const NodeId id : scene.nodes.ids())
                used.insert(scene.nodes[id].name);
            for (const QString& name : everUsed.unite(used))
                QCOMPARE(edit.nodeIndex().names().contains(name), used.contains(name));
            QVERIFY(!used.contains(UniqueNames(edit.nodeIndex().names()).take(*everUsed.begin())));
            QCOMPARE(edit.nodeIndex().cameras().size(), idsOf(scene, Owner::Camera).size());
            const UserCounts counted(scene);
            for (const MeshId id : scene.meshes.ids())
                QCOMPARE(document.userCount(id), counted.meshes[id.value]);
            for (const MaterialId id : scene.materials.ids())
                QCOMPARE(document.userCount(id), counted.materials[id.value]);
            if (random.below(6) > 0)
                edit.commit();
        }
    }
};

DIORAMA_SUITE(KeptStateTest)

} // namespace diorama::test

#include "KeptStateTest.moc"
