#include "render/gl/Driver.h"
#include "tests/support/Studio.h"

namespace diorama::test {

class ShadingTest : public QObject {
    Q_OBJECT

    static Material satin() {
        Material material;
        material.ambient = {0.2, 0.3, 0.4};
        material.diffuse = {0.6, 0.4, 0.2};
        material.specular = Vec3(0.3);
        material.emission = {0, 0, 0.1};
        material.shininess = 12;
        return material;
    }

private Q_SLOTS:
    void initTestCase_data() { addBothApis(); }

    void eachPixelFollowsTheLightingEquation() {
        for (const SpecularModel model : {SpecularModel::Blinn, SpecularModel::Phong}) {
            Studio studio;
            Material material = satin();
            material.specularModel = model;
            studio.addCard(material);
            studio.scene.world.ambient = Vec3(0.25);
            const Vec3 lamp(0.4, 0, 2), normal(0, 0, 1);
            studio.addLight({LightType::Spot, Vec3(0.1), {1, 0.9, 0.8}, Vec3(0.7), 1.5, {1, 0.1, 0.05}, 40, 3},
                            {.position = lamp});
            studio.draw();
            for (const Vec2 place : {Vec2(0.4, 0), Vec2(-0.8, 0.4), Vec2(1.2, -1), Vec2(-1.6, 1.6)}) {
                const Vec3 point = Studio::pointAt(place.x, place.y);
                const Vec3 toLight = glm::normalize(lamp - point), toEye = glm::normalize(studio.view.eye - point);
                const double d = glm::distance(lamp, point),
                             cone = toLight.z >= std::cos(glm::radians(40.0)) ? std::pow(toLight.z, 3) : 0;
                const double aligned = model == SpecularModel::Blinn
                                           ? glm::normalize(toLight + toEye).z
                                           : glm::dot(2 * toLight.z * normal - toLight, toEye);
                const Vec3 lit = material.ambient * 0.1 + material.diffuse * Vec3(1, 0.9, 0.8) * toLight.z +
                                 0.3 * 0.7 * std::pow(aligned, 12);
                const Vec3 expected =
                    material.emission + material.ambient * 0.25 + lit * 1.5 * cone / (1 + 0.1 * d + 0.05 * d * d);
                COMPARE_NEAR(studio.at(place.x, place.y), glm::min(expected, 1.0) * 255.0, 1);
            }
        }
    }

    void srgbDecodesTexturesAndEncodesThePicture() {
        Studio studio;
        studio.scene.world.colorSpace = ColorSpace::Srgb;
        studio.scene.world.background = {0.5, 0.2140, 0.0031};
        Material material = unlit({1, 0.5, 1});
        material.map(MapSlot::Diffuse) = studio.addTexture(1, {0xFF4080C0});
        studio.addCard(material, Vec3(0), 2);
        studio.draw();
        COMPARE_NEAR(studio.at(1.6, 0), Vec3(188, 128, 10), 1);
        // 128 decodes to 0.2159; half of that encodes to 92.
        COMPARE_NEAR(studio.at(0, 0), Vec3(64, 92, 192), 1);
    }

    void texturesStandUprightAndWrapByAxis() {
        Studio studio;
        Material material = unlit(Vec3(1));
        const TextureId texture = material.map(MapSlot::Diffuse) =
            studio.addTexture(2, {0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFFFFFFFF});
        material.uvScale = Vec2(2);
        studio.scene.textures[texture].wrapS = Wrap::Clamp;
        studio.addCard(material);
        studio.draw();
        COMPARE_NEAR(studio.at(-1.6, -1.6), Vec3(0, 0, 255), 0);
        COMPARE_NEAR(studio.at(-1.6, -0.4), Vec3(255, 0, 0), 0);
        COMPARE_NEAR(studio.at(-1.6, 0.4), Vec3(0, 0, 255), 0);
        COMPARE_NEAR(studio.at(0.4, -0.4), Vec3(0, 255, 0), 0);
    }

    void eachMapDoesItsJob() {
        const auto colorWith = [](MapSlot slot, int width, const std::vector<QRgb>& pixels) {
            Studio studio;
            Material material;
            material.diffuse = {0.5, 0, 0};
            material.specular = {0, 0.8, 0};
            material.emission = {0, 0, 0.6};
            material.shininess = 0;
            material.bumpStrength = slot == MapSlot::Bump ? 50 : 1;
            material.map(slot) = studio.addTexture(width, pixels);
            studio.addCard(material);
            // From 45° to the right.
            studio.addLight({.type = LightType::Directional}, {.rotation = {0, 45, 0}});
            studio.draw();
            return studio.at(-0.4, 0);
        };
        const double plain = 127.5 * std::sqrt(0.5);
        COMPARE_NEAR(colorWith(MapSlot::Diffuse, 1, {0xFF808080}), Vec3(plain / 2, 204, 76.5), 1.5);
        COMPARE_NEAR(colorWith(MapSlot::Specular, 1, {0xFF808080}), Vec3(plain, 102, 153), 1.5);
        COMPARE_NEAR(colorWith(MapSlot::Emission, 1, {0xFF808080}), Vec3(plain, 204, 76.5), 1.5);
        COMPARE_NEAR(colorWith(MapSlot::Opacity, 1, {0xFF808080}), Vec3(plain, 204, 153) / 2.0, 1.5);
        // Both tilt the surface 45° to the right: the bump falls by 1 over half the width, and 50 / 100 × 2 is 1.
        COMPARE_NEAR(colorWith(MapSlot::Normal, 1, {0xFFDA80DA}), Vec3(127.5, 204, 153), 1.5);
        COMPARE_NEAR(colorWith(MapSlot::Bump, 4, {0xFFFFFFFF, 0xFF808080, 0xFF000000, 0xFF000000}),
                     Vec3(127.5, 204, 153), 1.5);
    }

    void glassIsBlendedFromBackToFront() {
        Studio studio;
        for (const auto& [color, z] :
             {std::pair(Vec3(1, 0, 0), 2.0), std::pair(Vec3(0, 1, 0), 1.0), std::pair(Vec3(0, 0, 1), 3.0)})
            studio.materialOf(studio.addCard(unlit(color), {0, 0, z})).opacity = 0.5;
        studio.draw();
        COMPARE_NEAR(studio.at(0, 0), Vec3(63.75, 31.9, 127.5), 1.5);
        studio.materialOf(NodeId{3}).blend = Blend::Additive;
        studio.draw();
        COMPARE_NEAR(studio.at(0, 0), Vec3(127.5, 63.75, 127.5), 1.5);
    }

    void fogThickensWithDepth() {
        Studio studio;
        studio.addCard(unlit({1, 0, 0}));
        for (const auto& [mode, clear] : {std::pair(FogMode::Linear, 0.25), std::pair(FogMode::Exp, std::exp(-0.5)),
                                          std::pair(FogMode::Exp2, std::exp(-0.25))}) {
            studio.scene.world.fog = {mode, {0, 0, 1}, 4, 12, 0.05};
            studio.draw();
            COMPARE_NEAR(studio.at(1, 1), Vec3(clear, 0, 1 - clear) * 255.0, 1);
        }
    }

    void mirroringDoesNotTurnInsideOut() {
        Studio studio;
        Material material;
        material.cull = Cull::Back;
        const MeshInstance box = instanceOf(studio.scene, {}, material);
        addNode(studio.scene, "plain", {.position = {-1, 0, 0}}, box);
        addNode(studio.scene, "mirrored", {.position = {1, 0, 0}, .scale = {1, 1, -3}}, box);
        studio.addLight({.type = LightType::Directional});
        studio.draw();
        COMPARE_NEAR(studio.at(-1, 0), Vec3(204), 1);
        COMPARE_NEAR(studio.at(1, 0), Vec3(204), 1);
    }

    void backFacesAreCulledDarkOrLit() {
        Studio studio;
        studio.scene.world.background = {0, 0, 1};
        const NodeId card = studio.addCard({});
        studio.scene.nodes[card].transform.rotation.x = -90;
        studio.addLight({.type = LightType::Directional});
        studio.draw();
        COMPARE_NEAR(studio.at(0, 0), Vec3(0), 0);
        studio.materialOf(card).twoSided = true;
        studio.draw();
        COMPARE_NEAR(studio.at(0, 0), Vec3(204), 1);
        studio.materialOf(card).cull = Cull::Back;
        studio.draw();
        COMPARE_NEAR(studio.at(0, 0), Vec3(0, 0, 255), 0);
    }

    void surveyCoordinatesDrawAsAtTheOrigin() {
        Studio studio;
        const NodeId group = addNode(studio.scene, "group");
        addNode(studio.scene, "ball", {.position = {0.3, 0.1, 0}},
                instanceOf(studio.scene, {.kind = ShapeKind::Sphere}, satin()), group);
        addNode(studio.scene, "lamp", {.position = {1, 1, 2}}, Light(), group);
        const QImage near = studio.draw();
        QVERIFY(studio.at(0.4, 0.2).r > 100);
        studio.view.eye += studio.scene.nodes[group].transform.position = {463218.137, 412.305, 5297604.861};
        QCOMPARE(studio.draw(), near);
    }

    void theMostInfluentialLightsShineAndTheUserIsTold() {
        Studio studio;
        studio.addCard(plainMaterial({}, Vec3(1)));
        for (int i = 0; i < 64; ++i)
            studio.addLight({.diffuse = {0.8 / 64, 0, 0}}, {.position = {0, 0, 1000}});
        studio.draw();
        COMPARE_NEAR(studio.at(0, 0), Vec3(204, 0, 0), 1);
        QCOMPARE(studio.renderer.problems(), QStringList());
        studio.addLight({.diffuse = {0, 1, 0}, .attenuation = {1, 0, 1}}, {.position = {900, 0, 900}});
        studio.addLight({.type = LightType::Directional, .diffuse = {0, 0, 0.4}});
        studio.draw();
        COMPARE_NEAR(studio.at(0, 0), Vec3(204.0 * 63 / 64, 0, 102), 1);
        VERIFY_CONTAINS(studio.renderer.problems().join(' '), "64 most influential");
    }

    void billboardsFaceTheView() {
        Studio studio;
        auto& card = std::get<MeshInstance>(studio.scene.nodes[studio.addCard(unlit({1, 0, 0}), Vec3(0), 2)].content);
        studio.view.orientation = rotationAbout({0, 1, 0}, 60) * rotationAbout({1, 0, 0}, -60);
        studio.view.eye = studio.view.orientation[2] * 10.0;
        // It is 50 pixels a side, and each turn of 60° that it does not follow halves its area.
        for (const auto& [billboard, area] : {std::pair(Billboard::None, 625), std::pair(Billboard::Upright, 1250),
                                              std::pair(Billboard::Facing, 2500)}) {
            card.billboard = billboard;
            studio.draw();
            COMPARE_NEAR(studio.redPixels(), area, 51);
        }
    }

    void aCameraLooksAtItsTargetAndCarriesItsLight() {
        Studio studio;
        const NodeId ball = addNode(studio.scene, "ball", {.position = {3, 1, -2}},
                                    instanceOf(studio.scene, {.kind = ShapeKind::Sphere}));
        const NodeId camera =
            addNode(studio.scene, "camera", {.position = {-1, 4, 3}, .rotation = {5, 170, 40}}, Camera{.target = ball});
        addNode(studio.scene, "torch", {}, Light{.type = LightType::Spot, .cutoff = 3}, camera);
        studio.view = viewThrough(studio.scene, Poses(studio.scene), camera, {101, 101});
        studio.draw();
        COMPARE_NEAR(studio.pixel(50, 50), Vec3(204), 1);
        COMPARE_NEAR(studio.view.orientation[0].y, 0, 1e-12);
        studio.view.camera.shift = {20.0 / 101, 10.0 / 101};
        studio.draw();
        COMPARE_NEAR(studio.pixel(30, 60), Vec3(204), 1);
    }

    void samplesSmoothEdges() {
        Studio studio;
        if (gl::limit(GL_MAX_SAMPLES) < 4)
            QSKIP("This driver has no multisampling");
        studio.addCard(unlit(Vec3(1)), {-2 + 0.02, 0, 0});
        studio.samples = 4;
        studio.draw();
        COMPARE_NEAR(studio.at(0, 0), Vec3(127.5), 1);
    }
};

DIORAMA_SUITE(ShadingTest)

} // namespace diorama::test

#include "ShadingTest.moc"
