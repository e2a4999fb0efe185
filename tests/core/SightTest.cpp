#include "core/query/Sight.h"
#include "core/edit/ArrangeEdits.h"
#include "tests/support/Files.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

namespace diorama::test {

/// Tools pick and snap only to what is shown.
class SightTest : public QObject {
    Q_OBJECT

    /// From straight above, with 100 pixels to a metre.
    static inline const View above{
        {0, 10, 0}, rotationAbout({1, 0, 0}, -90), {.projection = Projection::Orthographic, .height = 4}, {400, 400}};

    static Vec2 pixelAt(double x, double z) { return {200 + 100 * x, 200 + 100 * z}; }

    /// A floor, a box on it from 0 to 2 m high, and a plane that cuts away all above 0.5 m.
    static Scene cutRoom(bool isCapped) {
        Scene scene;
        addNode(scene, "Floor", {}, instanceOf(scene, {.kind = ShapeKind::Plane, .size = Vec3(3)}));
        addNode(scene, "Pillar", {.position = {0, 1.01, 0}}, instanceOf(scene, {.size = {1, 2, 1}}));
        addNode(scene, "Lamp", {.position = {1, 2, 1}}, instanceOf(scene, {.size = Vec3(0.2)}));
        addNode(scene, "Knife", {.position = {0, 0.5, 0}}, ClipPlane{.capped = isCapped});
        return scene;
    }

private Q_SLOTS:
    void whatIsCutAwayIsNeitherSnappedToNorSelected() {
        Scene scene = cutRoom(true);
        const Poses poses(scene);
        QVERIFY(!Sight(scene, poses, above).vertexNear(pixelAt(1.1, 1.1), 10));
        QCOMPARE(Sight(scene, poses, above).meshesIn({280, 280, 40, 40}), std::vector{named(scene, "Floor")});
        const NodeId pillar = named(scene, "Pillar");
        COMPARE_NEAR(nearestVertex(scene, poses, {&pillar, 1}, {1, 2, 1}), Vec3(0.5, 0.01, 0.5), 1e-6);

        std::get<MeshInstance>(scene.nodes[named(scene, "Lamp")].content).clippable = false;
        COMPARE_NEAR(Sight(scene, poses, above).vertexNear(pixelAt(1.1, 1.1), 10).value(), Vec3(1.1, 2.1, 1.1), 1e-6);
        QCOMPARE(Sight(scene, poses, above).meshesIn({280, 280, 40, 40}).size(), 2U);
    }

    void aCapHidesTheInsideAndHoldsThingsUp() {
        for (const bool isCapped : {true, false}) {
            Scene scene = cutRoom(isCapped);
            const double height = isCapped ? 0.5 : 0.01;
            const Poses poses(scene);
            const Pick hit = Sight(scene, poses, above).surfaceAt(pixelAt(0.2, 0.1)).value();
            QCOMPARE(hit.node, named(scene, "Pillar"));
            COMPARE_NEAR(hit.point, Vec3(0.2, height, 0.1), 1e-6);

            const NodeId cup = addNode(scene, "Cup", {.position = {0, 5, 0}}, instanceOf(scene, {.size = Vec3(0.2)}));
            Document document(scene);
            Transaction edit(document, "drop");
            dropNodes(edit, {&cup, 1});
            COMPARE_NEAR(edit.poses().position(cup).y, height + 0.1, 1e-6);
        }
    }

    void culledFacesAndWhatIsTooFarOfferNoVertices() {
        Scene scene;
        const NodeId roof = addNode(scene, "Roof", {}, instanceOf(scene, {.kind = ShapeKind::Plane}));
        const auto snaps = [&](const View& view) {
            return Sight(scene, Poses(scene), view).vertexNear(pixelAt(0.5, 0.5), 5).has_value();
        };
        Material& material = scene.materials[MaterialId{1}];
        material.cull = Cull::Back;
        QVERIFY(snaps(above));
        View shortSighted = above;
        shortSighted.camera.farClip = 9;
        QVERIFY(!snaps(shortSighted));
        scene.nodes[roof].transform.scale.x = -1;
        QVERIFY(snaps(above));
        material.cull = Cull::Front;
        QVERIFY(!snaps(above));
    }

    void theHolesOfACutOutAreSeenThrough() {
        Scene scene;
        Material leaves;
        Texture halves = textureOf(imageOf(2, {0x0000FF00, 0xFF00FF00}));
        halves.filter = Filter::Nearest;
        leaves.map(MapSlot::Diffuse) = scene.textures.add(halves);
        leaves.alphaCutoff = 0.5;
        const NodeId floor = addNode(scene, "Floor", {}, instanceOf(scene, {.kind = ShapeKind::Plane}));
        const NodeId card =
            addNode(scene, "Card", {.position = {0, 1, 0}}, instanceOf(scene, {.kind = ShapeKind::Plane}, leaves));
        const Poses poses(scene);
        QCOMPARE(Sight(scene, poses, above).surfaceAt(pixelAt(-0.25, 0.1)).value().node, floor);
        QCOMPARE(Sight(scene, poses, above).surfaceAt(pixelAt(0.25, 0.1)).value().node, card);
        QCOMPARE(Sight(scene, poses, above, false).surfaceAt(pixelAt(-0.25, 0.1)).value().node, card);
    }
};

DIORAMA_SUITE(SightTest)

} // namespace diorama::test

#include "SightTest.moc"
