#include "tests/render/FixedFunction.h"
#include "tests/support/Studio.h"

namespace diorama::test {

/// Random scenes must come out as fixed-function OpenGL draws them: 99% of pixels within 2 levels.
class FixedFunctionTest : public QObject {
    Q_OBJECT

    static Material randomColors(Random& random, Shading shading) {
        Material material;
        material.shading = shading;
        material.ambient = random.vector(0, 0.5);
        material.diffuse = random.vector(0.2, 0.9);
        material.specular = random.vector(0, 0.8);
        material.emission = random.vector(0, 0.15);
        material.shininess = random.real(1, 100);
        return material;
    }

    static void addRandomTexture(Scene& scene, Material& material, Random& random) {
        material.textureMode = TextureMode(random.below(4));
        material.alphaCutoff = material.opacity == 1 && random.below(2) ? 0.5 : 0;
        const bool hasAlpha =
            material.alphaCutoff > 0 || material.opacity < 1 || material.textureMode == TextureMode::Decal;
        std::vector<QRgb> pixels(64);
        for (QRgb& pixel : pixels)
            pixel = qRgba(random.below(256), random.below(256), random.below(256), hasAlpha ? random.below(256) : 255);
        Texture texture = textureOf(imageOf(8, pixels));
        texture.wrapS = Wrap(random.below(3));
        texture.wrapT = Wrap(random.below(3));
        texture.filter = Filter(random.below(2));
        texture.mipmaps = random.below(2);
        material.map(MapSlot::Diffuse) = scene.textures.add(texture);
        material.blendColor = random.vector(0, 1);
        material.uvOffset = random.vector(-1, 1);
        material.uvScale = random.vector(0.5, 3);
        material.uvRotation = random.real(-90, 90);
    }

    static Material randomMaterial(Scene& scene, Random& random, bool isConvex) {
        Material material = randomColors(
            random, random.among<Shading>({Shading::Unlit, Shading::Flat, Shading::Gouraud, Shading::Gouraud}));
        material.cull = Cull(random.below(3));
        material.frontFace = Winding(random.below(4) == 0);
        material.twoSided = random.below(2);
        material.stipple = random.below(8) == 0 ? Stipple::Halftone : Stipple::None;
        if (isConvex && material.cull != Cull::None && random.below(2)) {
            material.opacity = random.real(0.2, 0.9);
            material.blend = Blend(random.below(2));
        }
        if (random.below(2))
            addRandomTexture(scene, material, random);
        else if (material.twoSided && material.opacity == 1 && material.shading != Shading::Unlit)
            material.backMaterial = scene.materials.add(randomColors(random, material.shading));
        return material;
    }

    static NodeId addRandomSetting(Scene& scene, Random& random) {
        scene.world.colorSpace = ColorSpace::Raw;
        scene.world.background = random.vector(0, 0.4);
        scene.world.ambient = random.vector(0, 0.3);
        scene.world.fog = {FogMode(random.below(4)), random.vector(0, 1), 4, 16, random.real(0.02, 0.12)};
        const Camera lens{Projection(random.below(4) == 0), random.real(35, 55), 6, 0.5, 40, random.vector(-0.1, 0.1)};
        const NodeId camera = addNode(
            scene, "camera", {Vec3(0, 2, 7) + random.vector(-0.5, 0.5), Vec3(-16, 0, 0) + random.vector(-4, 4)}, lens);
        for (int count = 1 + random.below(8), i = 0; i < count; ++i) {
            const Light light{
                LightType(random.below(3)), random.vector(0, 0.1),
                random.vector(0.2, 1),      random.vector(0.2, 1),
                2.0 / (count + 1),          {random.real(0.5, 1), random.real(0, 0.1), random.real(0, 0.02)},
                random.real(20, 80),        random.real(0, 8)};
            const Vec3 position = Vec3(0, 3, 3) + random.vector(-3, 3);
            if (i == 0 && random.below(2))
                addNode(scene, "headlight", {}, light, camera);
            else
                addNode(scene, "light", {position, anglesToward(random.vector(-1, 1) - position)}, light);
        }
        return camera;
    }

    static void compare(Studio& studio, NodeId camera, const QString& name) {
        const QSize size(240, 180);
        studio.view = viewThrough(studio.scene, Poses(studio.scene), camera, size);
        const QImage reference = drawWithFixedFunction(studio.scene, camera, size);
        QImage empty = reference;
        empty.fill(reference.pixelColor(0, 0));
        QVERIFY2(agreement(reference, empty, 2) < 0.998, qPrintable(name + " shows nothing"));
        const double share = agreement(studio.draw(), reference, 2);
        QVERIFY2(share >= 0.99, qPrintable(QString("%1: only %2 of the pixels agree").arg(name).arg(share)));
    }

private Q_SLOTS:
    void initTestCase_data() { addBothApis(); }

    void solids() {
        Studio studio;
        for (unsigned seed = 1; seed <= 24; ++seed) {
            Random random(seed);
            Scene& scene = studio.scene = {};
            const NodeId camera = addRandomSetting(scene, random);
            const NodeId group =
                addNode(scene, "group", {.rotation = random.vector(-20, 20), .scale = random.vector(0.8, 1.3)});
            for (int i = 0; i < 4; ++i) {
                const Shape shape{.kind = ShapeKind(random.below(10)),
                                  .size = Vec3(1.6),
                                  .radius = 1,
                                  .height = 1.5,
                                  .segments = 12,
                                  .rings = 8,
                                  .detail = 3};
                Transform transform = random.transform();
                transform.position = Vec3(1.6 * i - 2.4, 0, 0) + random.vector(-0.7, 0.7);
                const Material material =
                    randomMaterial(scene, random,
                                   shape.kind != ShapeKind::Torus && shape.kind != ShapeKind::Teapot &&
                                       shape.kind != ShapeKind::Tetrahedron);
                addNode(scene, "solid", transform, instanceOf(scene, shape, material), group);
            }
            if (seed % 3 == 0)
                addNode(scene, "clip", {.position = {0, 0.4, 0}, .rotation = random.vector(-40, 40)},
                        ClipPlane{.capped = false});
            compare(studio, camera, "seed " + QString::number(seed));
        }
    }

    void primitiveAndPolygonModes() {
        Studio studio;
        for (unsigned seed = 0; seed < 40; ++seed) {
            Random random(seed + 100);
            studio.scene = {};
            const NodeId camera = addRandomSetting(studio.scene, random);
            const auto mode = PrimitiveMode(seed % 10);
            const bool isStrip = mode == PrimitiveMode::TriangleStrip || mode == PrimitiveMode::QuadStrip;
            const bool hasQuads = mode >= PrimitiveMode::Quads;
            // OpenGL leaves open how a quad is split, which shows unless its colour is flat.
            Material material = randomColors(random, hasQuads || seed / 10 % 2 ? Shading::Flat : Shading::Gouraud);
            material.frontMode = material.backMode = seed < 20 ? PolygonMode::Fill : PolygonMode(seed / 10 - 1);
            material.pointSize = 7 + random.below(4);
            material.lineWidth = 1 + random.below(3);
            QString vertices;
            const auto line = [&](const char* word, const Vec3& v) {
                vertices += QString("%1 %2 %3 %4\n").arg(word).arg(v.x).arg(v.y).arg(v.z);
            };
            for (int i = 0; i < 9; ++i) {
                line("color", random.vector(0.3, 1));
                line("normal", Vec3(0, 0, 1) + random.vector(-0.4, 0.4));
                line("vertex", isStrip ? Vec3(i * 0.5 - 2, i % 2 ? -1.3 : 1.1, 0) : Vec3(cosSin(i * 40 + 7) * 2.0, 0));
            }
            studio.addVertices(mode, vertices, material);
            compare(studio, camera, "seed " + QString::number(seed));
        }
    }
};

DIORAMA_SUITE(FixedFunctionTest)

} // namespace diorama::test

#include "FixedFunctionTest.moc"
