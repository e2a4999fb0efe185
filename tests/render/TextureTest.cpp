#include "tests/support/Studio.h"

namespace diorama::test {

class TextureTest : public QObject {
    Q_OBJECT

    /// Shows U as red and V as green.
    static Material uvMaterial(Studio& studio, Mapping mapping) {
        std::vector<QRgb> pixels(256 * 256);
        for (int i = 0; i < 256 * 256; ++i)
            pixels[i] = qRgb(i % 256, 255 - i / 256, 0);
        Material material = unlit(Vec3(1));
        material.map(MapSlot::Diffuse) = studio.addTexture(256, pixels);
        material.mapping = mapping;
        return material;
    }

private Q_SLOTS:
    void initTestCase_data() { addBothApis(); }

    void mappingsFollowTheirFormulas() {
        const Vec3 flat = Studio::pointAt(1, 0.8) / 2.0, point(flat.x, flat.y, std::sqrt(1 - glm::dot(flat, flat)));
        const double around = 0.5 + std::atan2(point.x, point.z) / (2 * pi);
        const std::pair<Mapping, Vec2> cases[] = {{Mapping::Planar, Vec2(point) / 2.0 + 0.5},
                                                  {Mapping::Box, Vec2(point) / 2.0 + 0.5},
                                                  {Mapping::Cylindrical, {around, point.y / 2 + 0.5}},
                                                  {Mapping::Spherical, {around, std::asin(point.y) / pi + 0.5}}};
        for (const auto& [mapping, uv] : cases) {
            Studio studio;
            addNode(studio.scene, "ball", {},
                    instanceOf(studio.scene, {.kind = ShapeKind::Sphere, .radius = 2, .segments = 128, .rings = 64},
                               uvMaterial(studio, mapping)));
            studio.draw();
            COMPARE_NEAR(studio.at(1, 0.8), Vec3(uv * 256.0, 0), 1.5);
            // Nearer the rim the surface faces +X, where a box's U runs along -Z.
            if (mapping == Mapping::Box)
                COMPARE_NEAR(studio.at(1.8, 0).r, (0.5 - std::sqrt(1 - 0.91 * 0.91) / 2) * 256, 1.5);
        }
    }

    void aMeshWithoutUvsIsStillTextured() {
        Studio studio;
        studio.addVertices(PrimitiveMode::Quads, "-2 -2\n2 -2\n2 2\n-2 2", uvMaterial(studio, Mapping::Uv));
        studio.draw();
        COMPARE_NEAR(studio.at(1, -1), Vec3(0.755, 0.255, 0) * 256.0, 1.5);
    }

    void aTextureHasItsOwnPlacementAndItsAlphaCanBeIgnored() {
        Studio studio;
        Material& material = studio.materialOf(studio.addCard(uvMaterial(studio, Mapping::Uv)));
        material.uvScale = {0.5, 1};
        studio.scene.textures[material.map(MapSlot::Diffuse)].uvOffset = {0.25, 0.1};
        studio.draw();
        COMPARE_NEAR(studio.at(1, -1), Vec3(0.755 / 2 + 0.25, 0.355, 0) * 256.0, 1.5);
        material.map(MapSlot::Diffuse) = studio.addTexture(1, {0x40FF0000});
        material.textureAlpha = false;
        studio.draw();
        COMPARE_NEAR(studio.at(0, 0), Vec3(255, 0, 0), 0);
    }

    void anImageLargerThanTheDriverTakesIsScaledDown() {
        Studio studio;
        Material material = unlit(Vec3(1));
        const TextureId id = material.map(MapSlot::Diffuse) = studio.addTexture(1, {0});
        studio.addCard(material);
        QImage wide(70'000, 1, QImage::Format_RGBA8888);
        for (int x = 0; x < wide.width(); ++x)
            wide.setPixelColor(x, 0, x < wide.width() / 2 ? Qt::red : Qt::blue);
        studio.scene.textures[id].image = std::make_shared<const Image>(Image{{}, {}, {}, wide});
        studio.draw();
        COMPARE_NEAR(studio.at(-1, 0), Vec3(255, 0, 0), 0);
        COMPARE_NEAR(studio.at(1, 0), Vec3(0, 0, 255), 0);
    }

    void patternsAreDrawn() {
        Studio studio;
        Material material = unlit(Vec3(1));
        const TextureId id = material.map(MapSlot::Diffuse) = studio.addTexture(1, {0});
        studio.addCard(material);
        const auto show = [&](PatternKind kind, int seed = 0) {
            studio.scene.textures[id].image = buildPattern({kind, {1, 0, 0}, {0, 0, 1}, 4, seed});
            return studio.draw();
        };
        show(PatternKind::Checker);
        COMPARE_NEAR(studio.at(-1.6, -1.6), Vec3(255, 0, 0), 0);
        COMPARE_NEAR(studio.at(-0.4, -1.6), Vec3(0, 0, 255), 0);
        QCOMPARE(studio.redPixels(), 5000);
        show(PatternKind::Gradient);
        COMPARE_NEAR(studio.at(0, 1), Vec3(0.245, 0, 0.755) * 255.0, 1);

        const QImage noise = show(PatternKind::Noise, 1);
        QVERIFY(studio.redPixels() > 1500 && studio.redPixels() < 8500);
        for (int y = 0; y < 100; ++y)
            COMPARE_NEAR(studio.pixel(0, y), studio.pixel(99, y), 12);
        QCOMPARE(show(PatternKind::Noise, 1), noise);
        QVERIFY(agreement(show(PatternKind::Noise, 2), noise, 2) < 0.2);
    }

    void solidTexelsHideWhatIsBehindAndSoftOnesBlend() {
        Studio studio;
        Material leaf = unlit(Vec3(1));
        leaf.map(MapSlot::Diffuse) = studio.addTexture(3, {0xFFFF0000, 0x40FF0000, 0x00FF0000});
        const NodeId card = studio.addCard(leaf, {0, 0, 1});
        studio.addCard(unlit({0, 0, 1}));
        studio.draw();
        COMPARE_NEAR(studio.at(-1.6, 0), Vec3(255, 0, 0), 0);
        COMPARE_NEAR(studio.at(0, 0), Vec3(64, 0, 191), 1);
        COMPARE_NEAR(studio.at(1.6, 0), Vec3(0, 0, 255), 0);
        studio.materialOf(card).alphaCutoff = 0.2;
        studio.draw();
        COMPARE_NEAR(studio.at(0, 0), Vec3(255, 0, 0), 0);
    }
};

DIORAMA_SUITE(TextureTest)

} // namespace diorama::test

#include "TextureTest.moc"
