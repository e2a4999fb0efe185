#include "core/explain/Report.h"
#include "core/io/Export.h"
#include "core/io/SceneFile.h"
#include "core/presets/StarterScenes.h"
#include "tests/render/RandomScenes.h"
#include "tests/support/Studio.h"
#include "tests/support/Suite.h"

namespace diorama::test {

class ExplainTest : public QObject {
    Q_OBJECT

    /// The most that the picture changes from a pixel to any within two of it.
    static double roughnessAt(const Studio& studio, int x, int y) {
        double most = 0;
        for (int i = 0; i < 25; ++i)
            most = std::max(most, largest(glm::abs(studio.pixel(x + i % 5 - 2, y + i / 5 - 2) - studio.pixel(x, y))));
        return most;
    }

    /// On random pixels of surfaces, away from edges.
    static void compare(Studio& studio, Random& random, const QString& name, double roughest = 8, int wanted = 40) {
        const QSize size = studio.draw().size();
        const Poses poses(studio.scene);
        int compared = 0;
        for (int tries = 0; tries < 20'000 && compared < wanted; ++tries) {
            const int x = 2 + random.below(size.width() - 4), y = 2 + random.below(size.height() - 4);
            if (roughnessAt(studio, x, y) > roughest ||
                (tries % 50 != 0 && !pick(studio.scene, poses, studio.view, {x + 0.5, y + 0.5})))
                continue;
            const Explanation found = explainPixel(studio.scene, poses, studio.view, {x, y});
            Vec3 sum(0);
            for (const Term& term : found.terms)
                sum += term.value * 255.0;
            const QString wrong = mismatch(glm::round(sum), studio.pixel(x, y), 2);
            QVERIFY2(wrong.isEmpty(), qPrintable(QString("%1 at %2, %3: %4").arg(name).arg(x).arg(y).arg(wrong)));
            COMPARE_NEAR(found.color * 255.0, sum, 1e-2);
            ++compared;
        }
        QCOMPARE(compared, wanted);
    }

    static Explanation explainMiddle(const Studio& studio) {
        return explainPixel(studio.scene, Poses(studio.scene), studio.view, {50, 49});
    }

private Q_SLOTS:
    void initTestCase_data() {
        QTest::addColumn<bool>("isEs");
        QTest::newRow("gl") << false;
    }

    void classicScenesAddUpToTheirPixels() {
        Studio studio;
        for (unsigned seed = 1; seed <= 24; ++seed) {
            Random random(seed);
            const NodeId camera = addRandomSolids(studio.scene = {}, random, seed % 3 == 0);
            for (const uint32_t id : idsOf(studio.scene, Owner::ClipPlane))
                studio.scene.nodes[{id}].content = ClipPlane();
            for (const MaterialId id : studio.scene.materials.ids())
                if (Material& material = studio.scene.materials[id];
                    seed % 2 == 0 && material.shading == Shading::Gouraud)
                    std::tie(material.shading, material.specularModel) =
                        std::pair(Shading::Phong, SpecularModel(seed / 2 % 2));
            studio.view = viewThrough(studio.scene, Poses(studio.scene), camera, {400, 300});
            compare(studio, random, "seed " + QString::number(seed));
        }
    }

    void shadowsMetalSkyAndReliefAddUpToo() {
        Studio studio;
        Random random(7);
        Scene& scene = studio.scene = welcomeScene();
        scene.world.sky = {.kind = SkyKind::Gradient, .rotation = 30};
        scene.world.fog = {FogMode::Exp, Vec3(0.5), 0, 0, 0.02};
        studio.view = defaultView(scene, Poses(scene), {480, 300});
        compare(studio, random, "still life", 8, 200);

        scene.world.sky.kind = SkyKind::Panorama;
        scene.world.sky.panorama =
            scene.textures.add(textureOf(imageOf(2, {0xFF80A0F0, 0xFFF0C080, 0xFF203010, 0xFF404060})));
        Texture tilted = textureOf(imageOf(2, {0xFFA080F0, 0xFF8090F0}));
        studio.materialOf(named(scene, "Ball")).map(MapSlot::Normal) = scene.textures.add(tilted);
        studio.materialOf(named(scene, "Spire")).refraction = 0.6;
        Material& stage = studio.materialOf(named(scene, "Stage"));
        stage.shading = Shading::Pbr;
        stage.sheen = Vec3(0.3);
        stage.mapping = Mapping::Planar;
        stage.map(MapSlot::Diffuse) = scene.textures.add({{}, Pattern(), buildPattern({.cells = 4}), {}});
        compare(studio, random, "panorama", 8, 200);
    }

    void vertexAlphaBlendsAlsoAfterAnExport() {
        Studio studio;
        studio.scene.world.background = {0, 0, 1};
        const NodeId card = studio.addCard(unlit(Vec3(1)));
        const auto drawnWith = [&](float alpha) {
            Mesh& mesh = studio.scene.meshes[studio.scene.nodes[card].instance()->mesh];
            MeshData data = mesh.geometry->data();
            data.colors.assign(data.positions.size(), {1, 0, 0, alpha});
            mesh.geometry = makeGeometry(data);
            studio.draw();
            return mismatch(explainMiddle(studio).color * 255.0, studio.pixel(50, 49), 1).isEmpty()
                       ? studio.pixel(50, 49)
                       : Vec3(-1);
        };
        // A scan whose alpha was left at zero does not vanish.
        COMPARE_NEAR(drawnWith(0), Vec3(255, 0, 0), 0);
        COMPARE_NEAR(drawnWith(0.25F), Vec3(64, 0, 191), 1);
        const Scratch scratch;
        exportModel(studio.scene, studio.scene.children({}), scratch.filePath("a.glb"));
        QVERIFY(loadFile(scratch.filePath("a.glb")).scene.materials[MaterialId{1}].textureAlpha);

        studio.materialOf(card).textureAlpha = false;
        COMPARE_NEAR(drawnWith(0.25F), Vec3(255, 0, 0), 0);
    }

    void everyEffectIsFollowed() {
        Studio studio;
        Random random(3);
        studio.addVertices(PrimitiveMode::Quads,
                           "color 1 0 0\n-3 -3\ncolor 0 1 0\n3 -3\ncolor 0 0 1\n3 3\ncolor 1 1 1\n-3 3", unlit({}));
        studio.addCard(unlit({1, 0.8, 0.2}), {0, 0, 1}, 2);
        for (int kind = 0; kind < int(EffectKind::Shader); ++kind) {
            studio.scene.effects = Table<Effect>("effect");
            Effect effect;
            effect.kind = EffectKind(kind);
            effect.radius = 2;
            effect.amount = 0.8;
            effect.kernel = {Vec3(4, 1, 0), Vec3(0, 2, 0), Vec3(0, 0, 1)};
            studio.scene.effects.add(effect);
            compare(studio, random, "effect " + QString::number(kind), 255, 12);
        }
    }

    void aPointIsFollowedThroughEverySpace() {
        Studio studio;
        studio.view.camera = {.fov = 90, .nearClip = 1, .farClip = 21};
        studio.addCard(unlit(Vec3(1)), {1, 0, 5}, 40);
        studio.addCard(unlit(Vec3(1)), {0, 0, 0}, 40);
        const Explanation found = explainPixel(studio.scene, Poses(studio.scene), studio.view, {74, 49});
        const std::vector<Stage>& stages = found.surface.value().stages;
        // The pixel's middle is 0.49 across and 0.01 up, at a depth of 5: z is (22 × 5 - 42) / 20 before the division.
        const Vec3 expected[] = {{1.45, 0, -0.05},  {2.45, 0.05, 5},    {2.45, 0.05, -5},
                                 {2.45, 0.05, 3.4}, {0.49, 0.01, 0.68}, {74.5, 50.5, 0.84}};
        for (size_t i = 0; i < stages.size(); ++i) {
            COMPARE_NEAR(Vec3(stages[i].point), expected[i], 1e-6);
            if (const auto& matrix = stages[i].matrix)
                COMPARE_NEAR(Vec3(*matrix * stages[i - 1].point), expected[i], 1e-6);
        }
        COMPARE_NEAR(found.depthBuffer, 0.84, 1e-9);
        QCOMPARE(found.layers.size(), 2U);
        COMPARE_NEAR(found.layers[1].depth, 10, 1e-9);
    }

    void eachLightsShareIsGiven() {
        Studio studio;
        studio.addCard(plainMaterial("m", {0.5, 1, 0}));
        studio.addLight({.type = LightType::Spot, .attenuation = {1, 0, 0.04}, .exponent = 2},
                        {.position = Studio::pointAt(0, 0) + Vec3(3, 0, 4)});
        const LightShare share = explainMiddle(studio).surface.value().lights.at(0);
        COMPARE_NEAR(Vec3(share.attenuation, share.spot, share.facing), Vec3(0.5, 0.64, 0.8), 1e-6);
        COMPARE_NEAR(share.diffuse, Vec3(0.128, 0.256, 0), 1e-6);
    }

    void itSaysWhyAPixelIsBlackOrMissing() {
        Studio studio;
        const NodeId card = studio.addCard(plainMaterial("m"));
        const NodeId lamp =
            studio.addLight({.type = LightType::Spot, .cutoff = 10, .shadows = true}, {.position = {4, 0, 4}});
        const auto reasons = [&] { return explainMiddle(studio).reasons.join(' '); };
        VERIFY_CONTAINS(reasons(), "outside the cone of “Light”");
        studio.scene.nodes[lamp].transform.rotation.y = 45;
        QCOMPARE(reasons(), "");
        addNode(studio.scene, "Crate", {.position = {2, 0, 2}}, instanceOf(studio.scene, {}));
        VERIFY_CONTAINS(reasons(), "in shadow: “Crate” blocks “Light”");
        studio.scene.nodes[card].transform.rotation.x = -90;
        studio.materialOf(card).twoSided = false;
        VERIFY_CONTAINS(reasons(), "back-facing, and is lit as its front is");
        studio.materialOf(card).cull = Cull::Back;
        VERIFY_CONTAINS(reasons(), "culls back faces");
        QVERIFY(!explainMiddle(studio).surface);
        studio.scene.nodes[card].transform.position.z = -40;
        VERIFY_CONTAINS(reasons(), "beyond the far plane at 30 m");

        Material textured = unlit(Vec3(1));
        textured.map(MapSlot::Diffuse) = studio.addTexture(1, {0xFFFFFFFF});
        const NodeId bare = studio.addVertices(PrimitiveMode::Triangles, "-1 -1\n1 -1\n0 1", textured);
        VERIFY_CONTAINS(reasons(), "no UVs");
        QVERIFY(explainMiddle(studio).unaccounted.isEmpty());
        studio.materialOf(bare).shading = Shading::Custom;
        VERIFY_CONTAINS(explainMiddle(studio).unaccounted.join(' '), "your own GLSL");
    }
};

DIORAMA_SUITE(ExplainTest)

} // namespace diorama::test

#include "ExplainTest.moc"
