#include "render/Picture.h"
#include "tests/support/Studio.h"

namespace diorama::test {

class PictureTest : public QObject {
    Q_OBJECT

    static QImage render(Studio& studio, const Output& output, int tileSide = 2048) {
        Progress progress;
        return studio.picture =
                   renderPicture(studio.scene, Poses(studio.scene), studio.view, output, progress, tileSide).image;
    }

private Q_SLOTS:
    void initTestCase_data() { addBothApis(); }

    void tilesAndRegionsMatchTheWhole() {
        Studio studio;
        studio.view = {{0, 0.5, 4}, Mat3(1), {}, {300, 200}};
        studio.scene.world.sky.kind = SkyKind::Gradient;
        Material material = plainMaterial({});
        material.stipple = Stipple::Diagonals;
        addNode(studio.scene, "pot", {}, instanceOf(studio.scene, {.kind = ShapeKind::Teapot}, material));
        studio.materialOf(studio.addVertices(PrimitiveMode::Points, "-1 1\n0.1 1.2\n1 1.4", unlit({1, 0, 0})))
            .pointSize = 31;
        for (const EffectKind kind :
             {EffectKind::Bloom, EffectKind::EdgeBlur, EffectKind::Vignette, EffectKind::Shader})
            studio.scene.effects[studio.scene.effects.add({})].kind = kind;
        const QImage whole = render(studio, {.samples = 1});
        QVERIFY(agreement(render(studio, {.samples = 1}, 70), whole, 1) > 0.999);
        QVERIFY(agreement(
                    render(studio, {.samples = 1, .cropped = true, .regionStart = {101, 33}, .regionSize = {900, 50}}),
                    whole.copy(101, 33, 199, 50), 1) > 0.999);
        VERIFY_CONTAINS(errorFrom([&] { render(studio, {.cropped = true, .regionStart = {400, 0}}); }),
                        "outside the picture");
    }

    void sizesPastTheDriversLimitAreDrawn() {
        Studio studio;
        studio.view.size = {Renderer::largestSide() + 100, 4};
        studio.addCard(unlit({1, 0, 0}), {studio.view.size.width() / 2.0, 0, 0}, 20);
        render(studio, {.samples = 1});
        QCOMPARE(studio.redPixels(), 40);
        QCOMPARE(studio.pixel(studio.view.size.width() - 1, 0).r, 255.0);
    }

    void aTransparentBackgroundKeepsColoursPure() {
        Studio studio;
        studio.scene.world.colorSpace = ColorSpace::Srgb;
        studio.scene.world.background = {0, 1, 0};
        studio.scene.world.sky.kind = SkyKind::Gradient;
        studio.materialOf(studio.addCard(unlit({1, 0.2140, 0}), Vec3(0), 2)).opacity = 0.5;
        for (const int samples : {1, 4, 8}) {
            const QImage picture = render(studio, {.samples = samples, .transparent = true});
            QCOMPARE(qAlpha(picture.pixel(5, 5)), 0);
            COMPARE_NEAR(qAlpha(picture.pixel(50, 50)), 127.5, 1);
            COMPARE_NEAR(studio.pixel(50, 50), Vec3(255, 128, 0), 2.5);
        }
    }

    void framesAverageToTheTrueCoverageInLinearLight() {
        Studio studio;
        studio.scene.world.colorSpace = ColorSpace::Srgb;
        studio.addCard(unlit(Vec3(1)), {-2 + 0.3 / 25, 0, 0});
        studio.scene.effects.add({});
        render(studio, {.samples = 100});
        // 0.3 encodes to 149, and the effect inverts that.
        COMPARE_NEAR(studio.at(0, 0), Vec3(255 - 149), 2);
    }

    void theLensBlursWhatIsOutOfFocus() {
        Studio studio;
        studio.view.camera = {.fov = 90, .aperture = 4, .focusDistance = 10};
        const NodeId card = studio.addCard(unlit(Vec3(1)), {-20, 0, 0}, 40);
        render(studio, {.samples = 200});
        QVERIFY(studio.pixel(49, 50).r == 255 && studio.pixel(50, 50).r == 0);
        // At half the distance, each point spreads over a disk 20 pixels across.
        studio.scene.nodes[card].transform.position.z = 5;
        render(studio, {.samples = 200});
        for (const int x : {38, 44, 50, 56, 61}) {
            const double t = glm::clamp((x + 0.5 - 50) / 10, -1.0, 1.0);
            COMPARE_NEAR(studio.pixel(x, 50).r, 255 * (std::acos(t) - t * std::sqrt(1 - t * t)) / pi, 5);
        }
    }

    void itCanBeCancelled() {
        Studio studio;
        Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 renderPicture(studio.scene, Poses(studio.scene), studio.view, {}, progress));
    }
};

DIORAMA_SUITE(PictureTest)

} // namespace diorama::test

#include "PictureTest.moc"
