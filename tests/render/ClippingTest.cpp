#include "core/query/Picking.h"
#include "tests/support/Studio.h"

namespace diorama::test {

class ClippingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase_data() { addBothApis(); }

    void cutsThroughSolidsAreCapped() {
        Studio studio;
        studio.scene.world.ambient = Vec3(1);
        studio.addLight({.intensity = 0});
        const NodeId ring = addNode(
            studio.scene, "ring", {.rotation = {90, 0, 0}},
            instanceOf(studio.scene,
                       {.kind = ShapeKind::Torus, .radius = 1.2, .tubeRadius = 0.5, .segments = 128, .rings = 64},
                       unlit({0, 1, 0})));
        studio.addCard(unlit({0, 0, 1}), {0, 0, -2});
        const NodeId knife = addNode(studio.scene, "knife", {.position = {0, 0, 0.3}, .rotation = {90, 0, 0}},
                                     ClipPlane{.capColor = {1, 0, 0}});
        studio.draw();
        // 0.3 above its middle, the tube is 0.8 wide. The open card behind gets no cap.
        const double capArea = 2 * pi * 1.2 * 0.8 * 625;
        COMPARE_NEAR(studio.redPixels(), capArea, 30);
        COMPARE_NEAR(studio.at(0, 0), Vec3(0, 0, 255), 0);
        COMPARE_NEAR(studio.at(1.64, 0), Vec3(0, 255, 0), 0);

        addNode(studio.scene, "second", {}, ClipPlane{.capped = false});
        studio.draw();
        COMPARE_NEAR(studio.redPixels(), capArea / 2, 30);
        COMPARE_NEAR(studio.at(0, 1.2), Vec3(0), 0);
        QVERIFY(!pick(studio.scene, Poses(studio.scene), studio.view, {50, 20}));

        std::get<ClipPlane>(studio.scene.nodes[knife].content).capped = false;
        std::get<MeshInstance>(studio.scene.nodes[ring].content).clippable = false;
        studio.draw();
        QCOMPARE(studio.redPixels(), 0);
        COMPARE_NEAR(studio.at(0, 1.2), Vec3(0, 255, 0), 0);
    }
};

DIORAMA_SUITE(ClippingTest)

} // namespace diorama::test

#include "ClippingTest.moc"
