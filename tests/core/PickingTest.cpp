#include "core/query/Picking.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

namespace diorama::test {

class PickingTest : public QObject {
    Q_OBJECT

    /// Looks down -Z at `center`, with 100 pixels to a unit.
    static QString nameAt(const Scene& scene, double x, double y, const Vec3& center = Vec3(0)) {
        const View view{
            center + Vec3(0, 0, 10), Mat3(1), {.projection = Projection::Orthographic, .height = 4}, {400, 400}};
        const auto hit = pick(scene, Poses(scene), view, {200 + x * 100, 200 - y * 100});
        return hit ? scene.nodes[hit->node].name : "nothing";
    }

private Q_SLOTS:
    void holesAndCornersOfBoundsAreMissed() {
        Scene scene;
        const Vec3 far(463218, 5297604, 412);
        addNode(scene, "ring", {.position = far, .rotation = {90, 0, 0}},
                instanceOf(scene, {.kind = ShapeKind::Torus}));
        addNode(scene, "pea", {.position = far - Vec3(0, 0, 3)},
                instanceOf(scene, {.kind = ShapeKind::Sphere, .radius = 0.4}));
        QCOMPARE(nameAt(scene, 0.29, 0, far), "pea");
        QCOMPARE(nameAt(scene, 0.31, 0, far), "ring");
        QCOMPARE(nameAt(scene, 0.69, 0, far), "ring");
        QCOMPARE(nameAt(scene, 0.6, 0.6, far), "nothing");
    }

    void whatIsNotDrawnIsPassedThrough() {
        Scene scene;
        Material culled;
        culled.cull = Cull::Back;
        addNode(scene, "box", {.scale = {-1, 1, 0}}, instanceOf(scene, {}, culled));
        addNode(scene, "turned away", {.position = {0, 0, 2}, .rotation = {-90, 0, 0}},
                instanceOf(scene, {.kind = ShapeKind::Plane}, culled));
        addNode(scene, "behind the eye", {.position = {0, 0, 12}}, instanceOf(scene, {}));
        const NodeId group = addNode(scene, "group", {.position = {0, 0, 4}});
        addNode(scene, "child", {}, instanceOf(scene, {}), group);
        QCOMPARE(nameAt(scene, 0.1, 0.2), "child");
        scene.nodes[group].visible = false;
        QCOMPARE(nameAt(scene, 0.1, 0.2), "box");
    }

    void linesAndPointsAreHitFromNearby() {
        Scene scene;
        MeshData mesh;
        mesh.positions = {{-1, 0, 0}, {1, 0, 0}, {0, 1, 0}};
        mesh.normals.resize(3, glm::vec3(0));
        mesh.indices = {0, 1, 2};
        mesh.parts = {{Primitive::Lines, 0, 2, 0}, {Primitive::Points, 2, 1, 0}};
        addNode(scene, "wire", {}, MeshInstance{scene.meshes.add(meshOf(mesh)), {}});
        QCOMPARE(nameAt(scene, 0.5, -0.03), "wire");
        QCOMPARE(nameAt(scene, 0.02, 1.02), "wire");
        QCOMPARE(nameAt(scene, 0.5, 0.1), "nothing");
    }

    void perspectiveRaysMeetTheirPoints() {
        Scene scene;
        addNode(scene, "floor", {}, instanceOf(scene, {.kind = ShapeKind::Plane, .size = Vec3(20)}));
        // With a 90° view from 2 above the floor, the pixel halfway down the lower half looks 4 ahead.
        const View view{{0, 2, 0}, Mat3(1), {.fov = 90}, {400, 200}};
        COMPARE_NEAR(pick(scene, Poses(scene), view, {300, 150}).value().point, Vec3(4, 0, -4), 1e-9);
        COMPARE_NEAR(Vec3(view.toPixel({4, 0, -4}), 0), Vec3(300, 150, 0), 1e-9);
    }
};

DIORAMA_SUITE(PickingTest)

} // namespace diorama::test

#include "PickingTest.moc"
