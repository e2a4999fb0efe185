#include "core/query/Sight.h"
#include "tests/support/Studio.h"
#include "tests/support/Suite.h"

namespace diorama::test {

class BufferViewTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase_data() { addBothApis(); }

    void dataIsShownUnlitAndUnencoded() {
        Studio studio;
        studio.scene.world.colorSpace = ColorSpace::Srgb;
        studio.addCard({});
        studio.scene.nodes[studio.addCard({}, {1, 1, 2}, 1)].transform.rotation.x = -90;
        studio.addCard({}, {-1, 1, 4}, 1);
        const auto shown = [&](ViewMode mode, double x, double y) {
            studio.mode = mode;
            studio.draw();
            return studio.at(x, y);
        };
        COMPARE_NEAR(shown(ViewMode::Depth, -1, 1), Vec3(255), 1);
        COMPARE_NEAR(shown(ViewMode::Depth, 1, 1), Vec3(255 * 0.55), 1);
        COMPARE_NEAR(shown(ViewMode::Normals, 0, 0), Vec3(127.5, 127.5, 255), 1);
        COMPARE_NEAR(shown(ViewMode::Normals, 1, 1), Vec3(127.5, 127.5, 0), 1);
        COMPARE_NEAR(shown(ViewMode::Uvs, 1, -1), Vec3(0.755, 0.255, 0) * 255.0, 1);
        COMPARE_NEAR(shown(ViewMode::FaceOrientation, 0, 0), Vec3(51, 102, 255), 1);
        COMPARE_NEAR(shown(ViewMode::FaceOrientation, 1, 1), Vec3(255, 51, 51), 1);
        COMPARE_NEAR(shown(ViewMode::Overdraw, 1, 1), shown(ViewMode::Overdraw, 0, -1) * 2.0, 0);
        QVERIFY(studio.at(0, -1).r > 0);
    }

    void eachTermIsShownAlone() {
        Studio studio;
        studio.scene.world.ambient = Vec3(1);
        Material material;
        std::tie(material.ambient, material.diffuse, material.specular, material.emission) =
            std::tuple(Vec3(0.2, 0, 0), Vec3(0, 0.4, 0), Vec3(0, 0, 0.6), Vec3(0.1));
        studio.addCard(material);
        studio.addLight({.type = LightType::Directional});
        for (const auto& [mode, color] :
             {std::pair(ViewMode::Ambient, material.ambient), std::pair(ViewMode::Diffuse, material.diffuse),
              std::pair(ViewMode::Specular, material.specular)}) {
            studio.mode = mode;
            studio.draw();
            COMPARE_NEAR(studio.at(0, 0), color * 255.0, 1);
        }
    }

    void thePainterCannotDrawTrianglesThatPierceEachOther() {
        Studio studio;
        studio.addVertices(PrimitiveMode::Triangles, "-2 -2 2.3\n2 -2 -2\n0 2 0", unlit({1, 0, 0}));
        studio.addVertices(PrimitiveMode::Triangles, "-2 -2 0\n2 -2 0\n0 2 0", unlit({0, 1, 0}));
        studio.draw();
        COMPARE_NEAR(studio.at(-1, -1), Vec3(255, 0, 0), 0);
        COMPARE_NEAR(studio.at(1, -1), Vec3(0, 255, 0), 0);
        studio.hasDepthBuffer = false;
        studio.draw();
        COMPARE_NEAR(studio.at(1, -1), Vec3(255, 0, 0), 0);
    }

    void whatACameraCullsIsFlagged() {
        Studio studio;
        studio.addCard(unlit({0, 0, 1}), {-1, 0, 0}, 1);
        const NodeId outside = studio.addCard(unlit({0, 0, 1}), {1.2, 0, 0}, 1);
        const std::vector<NodeId> culled =
            culledMeshes(studio.scene, Poses(studio.scene), {{-1, 0, 3}, Mat3(1), {.fov = 40}});
        QVERIFY(culled == std::vector{outside});
        studio.overlays.flagged = culled;
        studio.draw();
        QVERIFY(studio.redPixels() > 50);
        QCOMPARE(studio.at(-0.48, 0).r, 0.0);
    }
};

DIORAMA_SUITE(BufferViewTest)

} // namespace diorama::test

#include "BufferViewTest.moc"
