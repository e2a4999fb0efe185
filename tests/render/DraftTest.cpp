#include "render/Canvas.h"
#include "render/live/LiveRenderer.h"
#include "tests/support/Studio.h"

namespace diorama::test {

/// The ways of drawing quickly, each against the plain way.
class DraftTest : public QObject {
    Q_OBJECT

    /// Seeded spheres, rings and teapots of many sizes over a floor, under a light with shadows.
    static void fill(Studio& studio, int count) {
        Random random(7);
        Material paint = plainMaterial({}, {0.9, 0.5, 0.2}), glass = paint;
        glass.opacity = 0.5;
        const std::vector<MeshInstance> kinds{
            instanceOf(studio.scene, {.kind = ShapeKind::Sphere}, paint),
            instanceOf(studio.scene, {.kind = ShapeKind::Torus, .segments = 64, .rings = 32}, paint),
            instanceOf(studio.scene, {.kind = ShapeKind::Teapot}, paint)};
        for (int i = 0; i < count; ++i)
            addNode(studio.scene, "Prop",
                    {random.vector(-2.2, 2.2), random.vector(-180, 180),
                     random.vector(0.1, 0.3) * (i % 7 == 0 ? -1.0 : 1.0)},
                    random.among(kinds));
        addNode(studio.scene, "Large", {.position = {1, 1, 0}},
                instanceOf(studio.scene, {.kind = ShapeKind::Sphere, .segments = 400, .rings = 200}, paint));
        addNode(studio.scene, "Glass", {.position = {-1, -1, 3}},
                instanceOf(studio.scene, {.kind = ShapeKind::Sphere}, glass));
        studio.addCard(plainMaterial({}, Vec3(0.4)), {0, 0, -3}, 3);
        studio.addLight({.type = LightType::Directional, .shadows = true}, {.rotation = {-20, 20, 0}});
        studio.scene.world.ambient = Vec3(0.2);
        studio.scene.world.shadowMapSize = 256;
        studio.view.camera = {.fov = 25};
        studio.view.size = {240, 200};
    }

    /// The studio's scene as it is drawn while moving, once its levels of detail are built.
    struct Draft {
        explicit Draft(const Studio& studio)
            : poses(studio.scene), frame{studio.scene, poses, studio.view}, canvas(studio.view.size) {
            live.awaitDetail(frame);
            live.drawDraft(frame, canvas.framebuffer());
        }

        Poses poses;
        Frame frame;
        Canvas canvas;
        LiveRenderer live;
    };

    static double meanDifference(const QImage& first, const QImage& second) {
        double sum = 0;
        for (int i = 0; i < first.width() * first.height(); ++i)
            sum += std::abs(qRed(first.pixel(i % first.width(), i / first.width())) -
                            qRed(second.pixel(i % first.width(), i / first.width())));
        return sum / (first.width() * first.height());
    }

private Q_SLOTS:
    void initTestCase_data() { addBothApis(); }

    void aDraftHasFewTrianglesAndLooksAlike() {
        Studio studio;
        fill(studio, 150);
        const QImage exact = studio.draw();
        const size_t triangles = studio.renderer.work().triangles;
        Draft draft(studio);
        auto& [poses, frame, canvas, live] = draft;
        QVERIFY(live.renderer().work().triangles < triangles / 15);
        const double drafted = meanDifference(canvas.image(), exact);

        // It is nearer to the exact picture than that is to itself, moved by one pixel.
        studio.view.camera.shift.x = 1.0 / studio.view.size.height();
        const double moved = meanDifference(studio.draw(), exact);
        QVERIFY2(drafted < moved, qPrintable(QString("%1 against %2").arg(drafted).arg(moved)));

        while (!live.refine(frame)) {
        }
        QVERIFY(live.draw(frame, canvas.framebuffer()));
        QCOMPARE(canvas.image(), exact);
    }

    // A draft with a side n times shorter has pixels n times as wide, and is held to a move by one of those.
    void smallerDraftsLookAlikeToo() {
        Studio studio;
        fill(studio, 150);
        const QImage exact = studio.draw();
        Draft draft(studio);
        DraftQuality quality;
        const FrameCost tooSlow{.milliseconds = 60, .ownMilliseconds = 1, .primitives = 100, .pixels = 48'000};
        quality.learn(tooSlow);
        for (const int width : {170, 120, 85, 60}) {
            quality.learn(tooSlow);
            const Frame smaller = quality.draftOf(draft.frame);
            QCOMPARE(smaller.view.size.width(), width);
            Renderer& renderer = draft.live.renderer();
            renderer.begin(smaller);
            renderer.advance(smaller);
            renderer.show(draft.frame, draft.canvas.framebuffer());
            const double drafted = meanDifference(draft.canvas.image(), exact);
            studio.view.camera.shift.x = 1.0 / smaller.view.size.height();
            const double moved = meanDifference(studio.draw(), exact);
            QVERIFY2(drafted < moved, qPrintable(QString("at %1: %2 against %3").arg(width).arg(drafted).arg(moved)));
        }
    }

    void aDraftOfACloudHasFewPointsAndLooksAlike() {
        Studio studio;
        Random random(3);
        MeshData cloud;
        for (uint32_t i = 0; i < 200'000; ++i) {
            cloud.positions.emplace_back(glm::normalize(random.vector(-1, 1)) * 1.5);
            cloud.colors.emplace_back(std::abs(cloud.positions.back().y) / 2 + 0.25F, 0, 0, 1);
            cloud.indices.push_back(i);
        }
        cloud.normals.resize(cloud.positions.size());
        cloud.parts = {{Primitive::Points, 0, uint32_t(cloud.indices.size())}};
        addNode(studio.scene, "Cloud", {},
                MeshInstance{studio.scene.meshes.add(meshOf(cloud)), {studio.scene.materials.add(unlit(Vec3(1)))}});
        const QImage exact = studio.draw();
        COMPARE_NEAR(studio.at(0, 1), Vec3(191, 0, 0), 12);
        Draft draft(studio);
        QVERIFY(draft.live.renderer().work().points < cloud.indices.size() / 2);
        studio.view.camera.shift.y = 1.0 / studio.view.size.height();
        QVERIFY(meanDifference(draft.canvas.image(), exact) < meanDifference(studio.draw(), exact));
    }

    void slicesAddUpToTheWholePicture() {
        Studio studio;
        fill(studio, 60);
        studio.samples = 4;
        const QImage whole = studio.draw();
        const Poses poses(studio.scene);
        const Frame frame{studio.scene, poses, studio.view, 4};
        const Canvas canvas(studio.view.size);
        Renderer sliced;
        sliced.begin(frame);
        int slices = 1;
        for (; !sliced.advance(frame, 0); ++slices)
            studio.draw();
        sliced.show(frame, canvas.framebuffer());
        QVERIFY(slices > 10);
        QCOMPARE(canvas.image(), whole);
    }

    // A mesh with many unused vertices is not sifted.
    void siftingChangesNoPixel() {
        for (const int samples : {1, 4}) {
            Studio studio;
            fill(studio, 250);
            studio.samples = samples;
            studio.view.window = samples == 1 ? QRect(13, 7, 200, 150) : QRect();
            const QImage sifted = studio.draw();
            for (const MeshId id : studio.scene.meshes.ids()) {
                MeshData mesh = studio.scene.meshes[id].geometry->data();
                mesh.positions.resize(mesh.indices.size() * 3, mesh.positions[0]);
                mesh.normals.resize(mesh.positions.size());
                mesh.uvs.resize(mesh.positions.size());
                studio.scene.meshes[id].geometry = makeGeometry(mesh);
            }
            QCOMPARE(studio.draw(), sifted);
        }
    }

    void onlyTheShadowMapsThatChangedAreDrawnAgain() {
        Studio studio;
        Scene& scene = studio.scene;
        const NodeId floor = studio.addCard(plainMaterial({}), {0, 0, -1}),
                     sun = studio.addLight({.type = LightType::Directional, .shadows = true});
        const NodeId box = addNode(scene, "Box", {.position = {1, 0, 0}, .scale = Vec3(0.2)}, instanceOf(scene, {}));
        const NodeId camera = addNode(scene, "Camera", {}, Camera());
        studio.addLight({.shadows = true}, {.position = {0, 0, 3}});
        const auto mapsAfter = [&](const ChangeSet& changes) {
            const Poses poses(scene);
            studio.renderer.sceneChanged(changes);
            const QImage kept = studio.renderer.drawImage({scene, poses, studio.view});
            return kept == Renderer().drawImage({scene, poses, studio.view}) ? int(studio.renderer.work().shadowMaps)
                                                                             : -1;
        };
        const auto moving = [](NodeId id) {
            ChangeSet changes;
            changes.posed = {id};
            return changes;
        };
        QCOMPARE(mapsAfter(ChangeSet::ofEverything()), 7);
        scene.nodes[camera].transform.position.x = studio.view.eye.x = 0.5;
        QCOMPARE(mapsAfter(moving(camera)), 0);
        scene.nodes[sun].transform.rotation.x = 20;
        QCOMPARE(mapsAfter(moving(sun)), 1);
        scene.nodes[box].transform.position.y = 0.5;
        QCOMPARE(mapsAfter(moving(box)), 2);

        ChangeSet painting;
        painting.materials = {scene.nodes[box].instance()->material(0), scene.nodes[floor].instance()->material(0)};
        mapsAfter(painting);
        studio.materialOf(floor).diffuse = {1, 0, 0};
        QCOMPARE(mapsAfter(painting), 0);
        studio.materialOf(box).opacity = 0.5;
        QCOMPARE(mapsAfter(painting), 7);
    }

    void qualityFallsOnlyAsFarAsHelpsAndComesBack() {
        const Scene scene;
        const Poses poses(scene);
        const Frame frame{scene, poses, {.camera = {}, .size = {800, 600}}, 4};
        DraftQuality quality;
        const auto settleOn = [&](double fillAtFullSize, double ownTime, size_t triangles) {
            for (int round = 0; round < 12; ++round) {
                const Frame draft = quality.draftOf(frame);
                const auto pixels = size_t(draft.view.size.width()) * size_t(draft.view.size.height());
                quality.learn(
                    {ownTime + fillAtFullSize * draft.samples * double(pixels) / 480'000, ownTime, triangles, pixels});
            }
            return std::pair(quality.draftOf(frame).samples, quality.draftOf(frame).view.size.width());
        };
        QCOMPARE(settleOn(2, 1, 100), std::pair(4, 800));
        QCOMPARE(settleOn(25, 1, 100), std::pair(1, 800));
        QCOMPARE(settleOn(60, 100, 900'000), std::pair(1, 800));
        QCOMPARE(settleOn(120, 1, 100), std::pair(1, 400));
        QCOMPARE(settleOn(2, 1, 100), std::pair(4, 800));
    }
};

DIORAMA_SUITE(DraftTest)

} // namespace diorama::test

#include "DraftTest.moc"
