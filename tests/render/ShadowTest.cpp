#include "tests/support/Studio.h"

namespace diorama::test {

class ShadowTest : public QObject {
    Q_OBJECT

    /// A wall, with a square of side 0.8 floating 2 in front of its point (-1, 0).
    static NodeId addWallAndBlocker(Studio& studio, Shading shading = Shading::Phong) {
        studio.scene.world.ambient = Vec3(0.2);
        Material wall = plainMaterial({}, {1, 0, 0});
        wall.shading = shading;
        studio.addCard(wall);
        return studio.addCard(unlit({0, 1, 0}), {-1, 0, 2}, 0.8);
    }

    static int shadowedPixels(const Studio& studio) {
        int count = 0;
        for (int i = 0; i < 10'000; ++i)
            count += studio.pixel(i % 100, i / 100).g == 0 && studio.pixel(i % 100, i / 100).r < 100;
        return count;
    }

private Q_SLOTS:
    void initTestCase_data() { addBothApis(); }

    void everyKindOfLightCastsWhereGeometrySays() {
        for (const Shading shading : {Shading::Phong, Shading::Gouraud, Shading::Pbr}) {
            for (const LightType type : {LightType::Directional, LightType::Point, LightType::Spot}) {
                Studio studio;
                addWallAndBlocker(studio, shading);
                // From there the shadow is centred on (0.5, 0), and a lamp doubles its size.
                const Vec3 lamp(-2.5, 0, 4);
                studio.addLight({.type = type, .cutoff = 58, .shadows = true},
                                {lamp, anglesToward(Vec3(0.5, 0, 0) - lamp)});
                studio.draw();
                COMPARE_NEAR(studio.at(0.5, 0).r, shading == Shading::Pbr ? 50 : 51,
                             shading == Shading::Gouraud ? 12 : 2);
                if (shading != Shading::Pbr)
                    COMPARE_NEAR(shadowedPixels(studio), type == LightType::Directional ? 400 : 1600, 90);
            }
        }
    }

    void litSurfacesDoNotShadowThemselves() {
        for (const LightType type : {LightType::Directional, LightType::Point, LightType::Spot}) {
            Studio studio;
            studio.addCard({});
            const NodeId lamp = studio.addLight({.type = type, .cutoff = 58}, {{-3, 1, 1}, anglesToward({3, -1, -1})});
            const QImage plain = studio.draw();
            std::get<Light>(studio.scene.nodes[lamp].content).shadows = true;
            QCOMPARE(agreement(studio.draw(), plain, 1), 1.0);
        }
    }

    void aPointLightCastsInAllSixDirections() {
        Random random(1);
        Studio studio;
        const Scene dark = studio.scene;
        for (int round = 0; round < 16; ++round) {
            studio.scene = dark;
            const NodeId stage = addNode(studio.scene, "stage", {.rotation = random.vector(-180, 180)});
            const MeshInstance square =
                instanceOf(studio.scene, {.kind = ShapeKind::Plane}, plainMaterial({}, Vec3(1)));
            addNode(studio.scene, "wall", {.rotation = {90, 0, 0}, .scale = Vec3(4)}, square, stage);
            addNode(studio.scene, "blocker", {{0.5, 0.5, 3}, {90, 0, 0}, Vec3(0.25)}, square, stage);
            addNode(studio.scene, "lamp", {.position = {1, 1, 4}}, Light{.shadows = true}, stage);
            studio.view.orientation = rotationMatrix(studio.scene.nodes[stage].transform.rotation);
            studio.view.eye = studio.view.orientation[2] * 10.0;
            studio.draw();
            COMPARE_NEAR(10'000 - studio.redPixels(), 625, 40);
            COMPARE_NEAR(studio.at(-1, -1), Vec3(0), 0);
        }
    }

    void softnessWidensTheEdge() {
        Studio studio;
        studio.scene.world.shadowMapSize = 256;
        addWallAndBlocker(studio);
        auto& light = std::get<Light>(
            studio.scene
                .nodes[studio.addLight({.type = LightType::Directional, .shadows = true}, {.rotation = {0, -45, 0}})]
                .content);
        const auto edgeWidth = [&](double softness) {
            light.shadowSoftness = softness;
            studio.draw();
            int count = 0;
            for (int y = 0; y < 50; ++y)
                count += studio.pixel(75, y).r > 56 && studio.pixel(75, y).r < 226;
            return count;
        };
        QVERIFY(edgeWidth(0) <= 1);
        // The map spans about 4.4 units, so a blur 16 texels across covers 7 pixels.
        COMPARE_NEAR(edgeWidth(8), 7, 2);
    }

    void holesGlassAndExemptObjectsLetLightThrough() {
        Studio studio;
        const NodeId blocker = addWallAndBlocker(studio);
        studio.addLight({.type = LightType::Directional, .shadows = true}, {.rotation = {0, -45, 0}});
        studio.materialOf(blocker).map(MapSlot::Opacity) = studio.addTexture(2, {0xFFFFFFFF, 0xFF000000});
        studio.draw();
        QVERIFY(studio.at(0.8, 0).r == 51 && studio.at(1.2, 0).r > 200);
        studio.materialOf(blocker).opacity = 0.5;
        studio.draw();
        QVERIFY(studio.at(0.8, 0).r > 200);
        studio.materialOf(blocker).opacity = 1;
        std::get<MeshInstance>(studio.scene.nodes[blocker].content).castsShadows = false;
        studio.draw();
        QVERIFY(studio.at(0.8, 0).r > 200);
    }

    void groundBeyondTheShadowMapIsLit() {
        Studio studio;
        addNode(studio.scene, "Ground", {}, instanceOf(studio.scene, {.kind = ShapeKind::Plane, .size = Vec3(40)}));
        addNode(studio.scene, "Crate", {.position = {0, 0.1, 0}}, instanceOf(studio.scene, {.size = Vec3(0.2)}));
        studio.addLight({.type = LightType::Directional, .shadows = true}, {.rotation = {-55, -25, 0}});
        studio.view.eye = {0, 10, 0};
        studio.view.orientation = rotationAbout({1, 0, 0}, -90);
        studio.draw();
        const double lit = 255 * 0.8 * std::sin(glm::radians(55.0)) * std::cos(glm::radians(25.0));
        for (const double x : {-1.8, 1.8})
            for (const double y : {-1.8, 1.8})
                COMPARE_NEAR(studio.at(x, y).r, lit, 1);
    }
};

DIORAMA_SUITE(ShadowTest)

} // namespace diorama::test

#include "ShadowTest.moc"
