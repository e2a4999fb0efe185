#include "core/explain/Explanation.h"
#include "core/io/assets/Images.h"
#include "core/shading/Sky.h"
#include "tests/support/Studio.h"

namespace diorama::test {

class EnvironmentTest : public QObject {
    Q_OBJECT

    static constexpr Vec3 faceDirections[] = {{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, -1}, {0, 0, 1}};

    static void lookToward(Studio& studio, const Vec3& direction) {
        studio.view = {direction * -10.0, rotationMatrix(anglesToward(direction)), {.fov = 90}, {101, 101}};
        studio.draw();
    }

    static Vec3 gradientAt(const Vec3& direction) {
        const double y = glm::normalize(direction).y, low = y >= 0 ? std::pow(1 - y, 4) : std::pow(1 + y, 24);
        return Vec3(y >= 0 ? 1 - low : 0, low, y >= 0 ? 0 : 1 - low) * 255.0;
    }

    static Material metalRoughness(const Vec3& color, double metallic, double roughness) {
        Material material = plainMaterial({}, color);
        material.shading = Shading::Pbr;
        material.metallic = metallic;
        material.roughness = roughness;
        return material;
    }

    static inline const Sky primaries{SkyKind::Gradient, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

private Q_SLOTS:
    void initTestCase_data() { addBothApis(); }

    void gradientSkyFollowsItsFormula() {
        Studio studio;
        studio.scene.world.sky = primaries;
        lookToward(studio, {0, 0, -1});
        for (const int y : {5, 40, 50, 53, 90})
            COMPARE_NEAR(studio.pixel(50, y), gradientAt({0, (50 - y) / 50.5, -1}), 1);
        studio.scene.world.sky.visible = false;
        studio.draw();
        COMPARE_NEAR(studio.pixel(50, 5), Vec3(0), 0);
    }

    // Each image is marked in its top left quarter.
    void sixImagesStandUprightAndUnmirrored() {
        Studio studio;
        Sky& sky = studio.scene.world.sky = {SkyKind::Box};
        for (int face = 0; face < 6; ++face) {
            std::vector<QRgb> pixels(64, qRgb(0, 40 * face, 0));
            for (int i = 0; i < 16; ++i)
                pixels[i / 4 * 8 + i % 4] = qRgb(255, 40 * face, 0);
            sky.faces[face] = studio.addTexture(8, pixels);
        }
        for (int face = 0; face < 6; ++face) {
            lookToward(studio, faceDirections[face]);
            for (const Vec2 at : {Vec2(25, 25), Vec2(75, 25), Vec2(25, 75)}) {
                COMPARE_NEAR(studio.pixel(int(at.x), int(at.y)), Vec3(at.x == at.y ? 255 : 0, 40 * face, 0), 0);
                COMPARE_NEAR(SkySampler(studio.scene).radiance(glm::normalize(studio.view.rayThrough(at).direction)) *
                                 255.0,
                             studio.pixel(int(at.x), int(at.y)), 1e-9);
            }
        }
        sky.rotation = 90;
        lookToward(studio, {0, 0, -1});
        COMPARE_NEAR(studio.pixel(75, 75), Vec3(0), 0);
    }

    void hdrPanoramasKeepTheirRange() {
        Studio studio;
        Texture texture;
        // Four pixels of Radiance's format: 4.0 in red, green, blue and all three.
        texture.image = decodeImage("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 4\n" +
                                        QByteArray::fromHex("80000083 00800083 00008083 80808083"),
                                    "sky.hdr");
        studio.scene.world.sky = {
            .kind = SkyKind::Panorama, .panorama = studio.scene.textures.add(texture), .intensity = 0.2};
        lookToward(studio, glm::normalize(Vec3(1, 0, -1)));
        COMPARE_NEAR(studio.pixel(50, 50), Vec3(0, 0, 204), 1);
        lookToward(studio, glm::normalize(Vec3(-1, 0, 1)));
        COMPARE_NEAR(studio.pixel(50, 50), Vec3(204, 0, 0), 1);
    }

    void hdrBoxesKeepTheirRangeBesideOtherImages() {
        Studio studio;
        Texture bright;
        // One pixel of Radiance's format: 4, 2 and 1.
        bright.image = decodeImage(
            "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 1\n" + QByteArray::fromHex("80402083"), "face.hdr");
        Sky& sky = studio.scene.world.sky = {.kind = SkyKind::Box, .intensity = 0.2};
        sky.faces.fill(studio.scene.textures.add(bright));
        sky.faces[0] = studio.addTexture(4, std::vector<QRgb>(16, 0xFFFF0000));
        for (const auto& [face, expected] : {std::pair(4, Vec3(204, 102, 51)), std::pair(0, Vec3(51, 0, 0))}) {
            lookToward(studio, faceDirections[face]);
            COMPARE_NEAR(studio.pixel(50, 50), expected, 1);
            COMPARE_NEAR(explainPixel(studio.scene, Poses(studio.scene), studio.view, {50, 50}).color * 255.0, expected,
                         1);
        }
    }

    // Its normal points at the pole of the panorama, where every longitude meets.
    void aLevelFloorUnderAPanoramaIsEven() {
        Studio studio;
        studio.scene.world.sky = {.kind = SkyKind::Panorama,
                                  .panorama = studio.addTexture(4, {0xFFFFFFFF, 0xFF000000, 0xFF000000, 0xFF000000}),
                                  .intensity = 3};
        addNode(studio.scene, "Floor", {},
                instanceOf(studio.scene, {.kind = ShapeKind::Plane, .size = Vec3(100)}, metalRoughness(Vec3(1), 0, 1)));
        studio.addLight({.intensity = 0});
        lookToward(studio, glm::normalize(Vec3(0.3, -3, -1)));
        double roughest = 0;
        for (int y = 1; y < 100; ++y)
            for (int x = 1; x < 100; ++x)
                roughest = std::max({roughest, std::abs(studio.pixel(x, y).r - studio.pixel(x - 1, y).r),
                                     std::abs(studio.pixel(x, y).r - studio.pixel(x, y - 1).r)});
        QVERIFY2(roughest <= 1, qPrintable(QString::number(roughest)));
        // A quarter of the sky is lit, three times over.
        COMPARE_NEAR(studio.pixel(50, 50).r, 255 * 0.75, 3);
    }

    void surfacesMirrorAndBendTheSky() {
        Studio studio;
        studio.scene.world.sky = primaries;
        const NodeId card = studio.addCard(unlit(Vec3(0)));
        studio.scene.nodes[card].transform.rotation.x = 70;
        Material& material = studio.materialOf(card);
        material.reflection = 0.5;
        lookToward(studio, {0, 0, -1});
        // It leans back 20°, so the mirrored ray rises 40°, and Snell's law bends the other down.
        COMPARE_NEAR(studio.pixel(50, 50),
                     gradientAt({0, std::sin(glm::radians(40.0)), std::cos(glm::radians(40.0))}) * 0.5, 1);
        material.reflection = 0;
        material.refraction = 1;
        material.refractiveIndex = 1.2;
        studio.draw();
        const double bend = glm::radians(20.0) - std::asin(std::sin(glm::radians(20.0)) / 1.2);
        COMPARE_NEAR(studio.pixel(50, 50), gradientAt({0, -std::sin(bend), -std::cos(bend)}), 1);
    }

    void metalRoughnessFollowsTheGltfModel() {
        for (const double metallic : {0.0, 1.0}) {
            Studio studio;
            const Vec3 base(0.8, 0.4, 0.2);
            studio.addCard(metalRoughness(base, metallic, 0.6));
            studio.addLight({.type = LightType::Directional, .intensity = 0.7}, {.rotation = {0, 50, 0}});
            lookToward(studio, {0, 0, -1});
            const double a2 = std::pow(0.6, 4), nl = std::cos(glm::radians(50.0)), nh = std::cos(glm::radians(25.0));
            const double distribution = a2 / (pi * std::pow(nh * nh * (a2 - 1) + 1, 2));
            const double visibility = 0.5 / (nl + std::sqrt(a2 + (1 - a2) * nl * nl));
            const Vec3 f0 = metallic > 0 ? base : Vec3(0.04), fresnel = f0 + (1.0 - f0) * std::pow(1 - nh, 5);
            const Vec3 brdf = (1.0 - fresnel) * base * (1 - metallic) / pi + fresnel * distribution * visibility;
            COMPARE_NEAR(studio.pixel(50, 50), brdf * pi * 0.7 * nl * 255.0, 1);
        }
    }

    void sheenGlowsAndGlossIsTinted() {
        Studio studio;
        Material& material = studio.materialOf(studio.addCard(metalRoughness(Vec3(0), 0, 0.5)));
        material.glossTint = {1, 0, 0};
        material.sheen = {0, 0, 1};
        material.sheenRoughness = 1;
        const NodeId sun = studio.addLight({.type = LightType::Directional});
        lookToward(studio, {0, 0, -1});
        // Head on, the lobe is F0 / (4 × roughness⁴), and the sheen is nothing.
        COMPARE_NEAR(studio.pixel(50, 50), Vec3(255 * 0.16, 0, 0), 1);
        studio.scene.nodes[sun].transform.rotation.y = 60;
        studio.draw();
        // π × 3 sin 30° / 2π, over 4, times cos 60°.
        COMPARE_NEAR(studio.pixel(50, 50).b, 255 * 0.09375, 1);
    }

    void whiteVanishesInAnEvenSky() {
        for (const Vec2 finish : {Vec2(0, 0.1), Vec2(0, 1), Vec2(1, 0.3), Vec2(1, 0.9)}) {
            Studio studio;
            studio.scene.world.sky = {SkyKind::Gradient, Vec3(0.6), Vec3(0.6), Vec3(0.6)};
            studio.addLight({.intensity = 0});
            addNode(studio.scene, "ball", {},
                    instanceOf(studio.scene, {.kind = ShapeKind::Sphere, .radius = 1.9},
                               metalRoughness(Vec3(1), finish.x, finish.y)));
            studio.draw();
            for (const double x : {0.0, 1.0, 1.8})
                COMPARE_NEAR(studio.at(x, 0), Vec3(153), 1);
        }
    }

    void roughSurfacesGatherHalfTheSky() {
        Studio studio;
        std::vector<QRgb> halves(64, 0xFF000000);
        std::fill_n(halves.begin(), 32, 0xFFFFFFFF);
        studio.scene.world.sky = {.kind = SkyKind::Panorama, .panorama = studio.addTexture(1, halves)};
        studio.addLight({.intensity = 0});
        Material material = metalRoughness(Vec3(1), 0, 1);
        material.map(MapSlot::Occlusion) = studio.addTexture(1, {0xFF80FFFF});
        addNode(studio.scene, "ball", {},
                instanceOf(studio.scene, {.kind = ShapeKind::Sphere, .radius = 2, .rings = 64}, material));
        studio.draw();
        // Under a bright upper half, a surface gets (1 + n.y) / 2; the occlusion map halves that.
        for (const double y : {-1.2, 0.0, 1.2})
            COMPARE_NEAR(studio.at(0, y).r, 128 * (1 + (y + 0.02) / 2) / 2, 2.5);
    }

    void mapsGiveRoughnessAndMetal() {
        Studio studio;
        studio.addLight({.type = LightType::Directional}, {.rotation = {0, 20, 0}});
        const NodeId card = studio.addCard(metalRoughness({0.5, 0.3, 0.1}, 0.8, 0.4));
        const QImage plain = studio.draw();
        Material& material = studio.materialOf(card) = metalRoughness({0.5, 0.3, 0.1}, 1, 1);
        material.map(MapSlot::Roughness) = material.map(MapSlot::Metallic) = studio.addTexture(1, {0xFF0066CC});
        QCOMPARE(agreement(studio.draw(), plain, 1), 1.0);
    }

    void toneMappingCompressesHighlights() {
        Studio studio;
        studio.scene.world.colorSpace = ColorSpace::Srgb;
        studio.scene.world.exposure = 0.5;
        studio.addLight({.intensity = 0});
        studio.materialOf(studio.addCard(metalRoughness(Vec3(0), 0, 1))).emission = Vec3(2);
        // The curves at 1, encoded: 1; 1 - 0.24² / 0.44 = 0.869; and 0.9216 / 1.3688 = 0.673.
        for (const auto& [curve, level] : {std::pair(ToneMapping::None, 255), std::pair(ToneMapping::Neutral, 240),
                                           std::pair(ToneMapping::Filmic, 214)}) {
            studio.scene.world.toneMapping = curve;
            studio.draw();
            COMPARE_NEAR(studio.at(0, 0), Vec3(level), 1);
        }
    }
};

DIORAMA_SUITE(EnvironmentTest)

} // namespace diorama::test

#include "EnvironmentTest.moc"
