#include "core/edit/PrefabEdits.h"
#include "core/edit/SplitEdits.h"
#include "core/geometry/Pieces.h"
#include "core/io/SceneFile.h"
#include "core/property/KnownProperties.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <set>

namespace diorama::test {

class SplitTest : public QObject {
    Q_OBJECT

    /// Adds a point, a line or a triangle with vertices of its own, as a part of its own.
    static void addPrimitive(MeshData& mesh, const std::vector<glm::vec3>& corners, uint32_t slot = 0) {
        mesh.parts.push_back(
            {Primitive(corners.size()), uint32_t(mesh.indices.size()), uint32_t(corners.size()), slot});
        for (const glm::vec3& corner : corners) {
            mesh.indices.push_back(uint32_t(mesh.positions.size()));
            mesh.positions.push_back(corner);
            mesh.normals.emplace_back(0, 0, 1);
            mesh.uvs.emplace_back(float(mesh.indices.size()), 0);
            mesh.colors.emplace_back(float(mesh.indices.size()) / 1000, 0, 0, 1);
        }
    }

    /// Two triangles that touch, a third apart from them, a line with a point on its end, and two stray points.
    static MeshData oddments() {
        MeshData mesh;
        mesh.origin = {100, 0, 0};
        addPrimitive(mesh, {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}}, 0);
        addPrimitive(mesh, {{5, 0, 0}, {6, 0, 0}, {5, 1, 0}}, 1);
        addPrimitive(mesh, {{-0.F, 0, 0}, {-1, 0, 0}, {0, -1, 0}}, 2);
        addPrimitive(mesh, {{0, 5, 0}, {0, 6, 0}}, 1);
        for (const float y : {6.F, 8.F, 9.F})
            addPrimitive(mesh, {{0, y, 0}}, 1);
        return mesh;
    }

    /// Its slots 0 and 2 are red, and slot 1 is blue.
    static MeshInstance instanceOfData(Scene& scene, MeshData data) {
        const MaterialId red = scene.materials.add(plainMaterial("Red"));
        const MaterialId blue = scene.materials.add(plainMaterial("Blue"));
        return {
            .mesh = scene.meshes.add(meshOf(std::move(data))), .materials = {red, blue, red}, .castsShadows = false};
    }

    /// Everything about each corner that is drawn, in the world, in sorted order.
    static QStringList drawnCorners(const Document& document) {
        const Scene& scene = document.scene();
        QStringList corners;
        scene.walk([&](NodeId id, const Node& node) {
            if (!node.instance())
                return;
            const MeshData& mesh = scene.geometry(node)->data();
            for (const MeshPart& part : mesh.parts) {
                for (const uint32_t vertex : std::span(mesh.indices).subspan(part.first, part.count)) {
                    const Vec3 at = transformPoint(document.poses().matrix(id), mesh.position(vertex));
                    const glm::ivec3 rounded(glm::floor(at * 1e4 + 0.37));
                    corners.append(QString::asprintf("%d %d %d, %g %g, %d %d ", rounded.x, rounded.y, rounded.z,
                                                     mesh.uvs[vertex].x, mesh.colors[vertex].r, int(part.primitive),
                                                     int(node.instance()->castsShadows)) +
                                   scene.material(node.instance()->material(part.slot)).name);
                }
            }
        });
        corners.sort();
        return corners;
    }

    /// Returns the warnings.
    static QString split(Document& document, const QStringList& names, SplitBy by = SplitBy::LooseParts) {
        QStringList warnings;
        const QObject listener;
        connect(&document, &Document::warned, &listener, [&](const QStringList& messages) { warnings = messages; });
        std::vector<NodeId> ids;
        for (const QString& name : names)
            ids.push_back(named(document.scene(), name));
        Transaction edit(document, "Split");
        splitMeshes(edit, ids, by);
        edit.commit();
        return warnings.join('\n');
    }

private Q_SLOTS:
    void piecesLookJustLikeTheWhole_data() {
        QTest::addColumn<int>("by");
        QTest::addColumn<QString>("tree");
        QTest::newRow("loose") << int(SplitBy::LooseParts) << "Parent(A(A 1 A 2 A 3 A 4 Child) After) Twin";
        QTest::newRow("material") << int(SplitBy::Material) << "Parent(A(Red Blue Child) After) Twin";
    }

    void piecesLookJustLikeTheWhole() {
        QFETCH(int, by);
        QFETCH(QString, tree);
        Scene scene;
        const MeshInstance shared = instanceOfData(scene, oddments());
        const NodeId parent = addSkewedParent(scene);
        const NodeId whole = addNode(scene, "A", Random(1).transform(), shared, parent);
        addNode(scene, "Child", {.position = {1, 2, 3}}, Light(), whole);
        addNode(scene, "After", {}, {}, parent);
        addNode(scene, "Twin", {}, shared);

        Document document(scene);
        const QStringList corners = drawnCorners(document);
        const Mat4 child = document.poses().matrix(named(scene, "Child"));

        QCOMPARE(split(document, {"A"}, SplitBy(by)), "");
        QCOMPARE(outline(document.scene()), tree);
        QCOMPARE(drawnCorners(document), corners);
        QVERIFY(document.poses().matrix(named(scene, "Child")) == child);
        const Node& group = document.scene().nodes[named(document.scene(), "A")];
        QVERIFY(group.kind() == NodeKind::Group);
        QCOMPARE(group.key, scene.nodes[whole].key);
        QCOMPARE(drawnCorners(Document(unpackScene(packScene(document.scene(), "a"), "a").scene)), corners);
        document.history().undo();
        QCOMPARE(describe(document.scene()), describe(scene));
    }

    void nestedUsersOfOneMeshShareItsPiecesAndKeepTheirLinks() {
        Scene scene;
        const MeshInstance shared = instanceOfData(scene, oddments());
        const NodeId upper = addNode(scene, "A", {}, shared);
        addNode(scene, "B", {.position = {0, 0, 1}}, shared, upper);
        addNode(scene, "Eye", {.position = {0, 0, 9}}, Camera{.target = upper});
        Animation clip;
        clip.tracks = {
            {&properties::rotation(), upper.value, Interpolation::Linear, {{0, Vec4(0)}, {1, Vec4(9, 0, 0, 0)}}}};
        const AnimationId clipId = scene.animations.add(clip);
        Document document(scene);

        QCOMPARE(split(document, {"A"}, SplitBy::Material), "");
        const Scene& after = document.scene();
        QCOMPARE(outline(after), "A(Red Blue B(Red Blue)) Eye");
        QCOMPARE(after.meshes.size(), size_t(2));
        QVERIFY(after.nodes[named(after, "Eye")].camera()->target == named(after, "A"));
        QCOMPARE(after.animations[clipId].tracks.at(0).target, named(after, "A").value);
    }

    void piecesTurnAboutTheirMiddlesUnlessTheyAreBillboards() {
        Scene scene;
        MeshInstance instance = instanceOfData(scene, oddments());
        addNode(scene, "A", {}, instance);
        instance.billboard = Billboard::Facing;
        addNode(scene, "B", {}, instance);
        Document document(scene);
        split(document, {"A", "B"});
        COMPARE_NEAR(document.poses().position(named(document.scene(), "A 2")), Vec3(105.5, 0.5, 0), 0);
        COMPARE_NEAR(document.poses().position(named(document.scene(), "B 2")), Vec3(0), 0);
    }

    void loosePartsAreThoseThatAFloodFinds() {
        Random random(7);
        for (int round = 0; round < 100; ++round) {
            MeshData mesh;
            std::vector<std::set<int>> islands;
            for (int count = 1 + random.below(20); count > 0; --count) {
                std::set<int> island;
                std::vector<glm::vec3> corners(2 + random.below(2));
                for (glm::vec3& corner : corners)
                    corner = {float(*island.insert(random.below(80)).first), 1, 2};
                addPrimitive(mesh, corners);
                std::erase_if(islands, [&](const std::set<int>& other) {
                    const bool touches =
                        std::ranges::any_of(corners, [&](glm::vec3 each) { return other.contains(int(each.x)); });
                    if (touches)
                        island.insert(other.begin(), other.end());
                    return touches;
                });
                islands.push_back(island);
            }
            std::set<std::set<int>> found;
            for (const Piece& piece : cutIntoPieces(mesh, partitionByLooseParts(mesh))) {
                std::set<int> island;
                for (const glm::vec3& position : piece.data.positions)
                    island.insert(int(position.x));
                found.insert(island);
            }
            QVERIFY(found == std::set(islands.begin(), islands.end()));
        }
    }

    void itSaysWhenThereIsNothingToSplit() {
        Scene scene;
        addNode(scene, "Box", {}, instanceOf(scene, {}));
        addNode(scene, "Ball", {}, instanceOf(scene, {.kind = ShapeKind::Sphere}));
        Document document(scene);
        VERIFY_CONTAINS(split(document, {"Box", "Ball"}), "no selected mesh has loose parts");
        VERIFY_CONTAINS(split(document, {"Box"}, SplitBy::Material), "no selected mesh has several materials");
        QCOMPARE(document.history().count(), 0);
    }

    void tooManyPiecesAreRefused() {
        MeshData dashes;
        for (int i = 0; i <= int(maxSplitPieces); ++i)
            addPrimitive(dashes, {{i, 0, 0}, {i, 1, 0}});
        Scene scene;
        addNode(scene, "Grass", {}, instanceOfData(scene, dashes));
        Document document(scene);
        VERIFY_CONTAINS(errorFrom([&] { split(document, {"Grass"}); }), "Grass: a split makes at most 10");
        QCOMPARE(describe(document.scene()), describe(scene));
    }

    void aPartOfAPrefabIsSplitOnlyWhileThatIsOpen() {
        Scene scene;
        const NodeId set = addNode(scene, "Set");
        addNode(scene, "A", {}, instanceOfData(scene, oddments()), set);
        Document document(scene);
        Transaction edit(document, "Make Prefab");
        const NodeId placement = makePrefab(edit, {&set, 1});
        placePrefabs(edit, std::array{NewPlacement{edit.scene().nodes[placement].prefab, {.position = {0, 0, 5}}}});
        edit.commit();
        const QStringList corners = drawnCorners(document);

        VERIFY_CONTAINS(split(document, {"A"}, SplitBy::Material), "prefab “Set” cannot be split here");
        QCOMPARE(outline(document.scene()), "Set(A) Set 2(A)");
        document.openPlacement(placement);
        QCOMPARE(split(document, {"A"}, SplitBy::Material), "");
        QCOMPARE(outline(document.scene()), "Set(A(Red Blue)) Set 2(A(Red Blue))");
        QCOMPARE(drawnCorners(document), corners);
    }
};

DIORAMA_SUITE(SplitTest)

} // namespace diorama::test

#include "SplitTest.moc"
