#include "tests/support/Studio.h"

namespace diorama::test {

class EffectTest : public QObject {
    Q_OBJECT

    static Effect& add(Studio& studio, EffectKind kind) {
        Effect& effect = studio.scene.effects[studio.scene.effects.add({})];
        effect.kind = kind;
        return effect;
    }

    /// The left half is white.
    static void addEdge(Studio& studio) { studio.addCard(unlit(Vec3(1)), {-2, 0, 0}); }

    /// The share of a Gaussian that lies more than `distance` to one side.
    static double tail(double distance, double deviation) {
        return std::erfc(distance / deviation / std::numbers::sqrt2) / 2;
    }

private Q_SLOTS:
    void initTestCase_data() { addBothApis(); }

    void theChainRunsInOrder() {
        Studio studio;
        studio.scene.world.background = {1, 0.4, 0};
        add(studio, EffectKind::Invert);
        studio.draw();
        COMPARE_NEAR(studio.at(0, 0), Vec3(0, 153, 255), 0);
        add(studio, EffectKind::Greyscale);
        studio.draw();
        const double grey = 0.7152 * 153 + 0.0722 * 255;
        COMPARE_NEAR(studio.at(0, 0), Vec3(grey), 1);
        add(studio, EffectKind::Vignette).amount = 0.8;
        add(studio, EffectKind::Invert).enabled = false;
        studio.draw();
        COMPARE_NEAR(studio.at(0, 0), Vec3(grey), 1);
        // Pixel 15 is 0.69 of the way to the corner.
        COMPARE_NEAR(studio.pixel(15, 15), Vec3(grey * (1 - 0.8 * glm::smoothstep(0.4, 1.0, 0.69))), 1.5);
    }

    void blurIsGaussian() {
        Studio studio;
        addEdge(studio);
        add(studio, EffectKind::Blur).radius = 5;
        studio.draw();
        for (const int x : {40, 48, 52, 57})
            COMPARE_NEAR(studio.pixel(x, 50).r, 255 * tail(x + 0.5 - 50, 5), 1.5);
    }

    void edgeBlurSparesTheMiddle() {
        Studio studio;
        addEdge(studio);
        Effect& blur = add(studio, EffectKind::EdgeBlur);
        blur.radius = 6;
        blur.start = 0.2;
        studio.draw();
        QCOMPARE(studio.pixel(50, 50).r, 0.0);
        const double deviation = 6 * glm::smoothstep(0.2, 1.0, std::hypot(0.025, 0.345) * std::numbers::sqrt2);
        COMPARE_NEAR(studio.pixel(52, 15).r, 255 * tail(2.5, deviation), 4);
    }

    void kernelsHaveTheirTopRowOnTop() {
        Studio studio;
        studio.addCard(unlit(Vec3(1)), {0.02, 0.02, 0}, 0.04);
        add(studio, EffectKind::Kernel).kernel = {Vec3(1, 0, 0), Vec3(0, 0, 3), Vec3(0)};
        studio.draw();
        // The dot is pixel (50, 49). It is above and left of (51, 50), and right of (49, 49).
        COMPARE_NEAR(Vec3(studio.pixel(51, 50).r, studio.pixel(49, 49).r, studio.pixel(50, 49).r),
                     Vec3(63.75, 191.25, 0), 1);
    }

    void onlyBrightThingsBloom() {
        Studio studio;
        addEdge(studio);
        add(studio, EffectKind::Bloom).amount = 0.5;
        studio.draw();
        COMPARE_NEAR(studio.pixel(53, 50).r, 127.5 * tail(3.5, 4), 1.5);
        studio.materialOf(NodeId{1}).diffuse = Vec3(0.6);
        studio.draw();
        COMPARE_NEAR(Vec3(studio.pixel(53, 50).r, studio.pixel(45, 50).r, 0), Vec3(0, 153, 0), 0);
    }

    void ditheringKeepsTheMean() {
        Studio studio;
        add(studio, EffectKind::Dither);
        for (const int sixteenths : {1, 4, 11}) {
            studio.scene.world.background = Vec3(sixteenths / 16.0);
            studio.draw();
            QCOMPARE(studio.redPixels(), 625 * sixteenths);
            QVERIFY(studio.at(0, 0).r == 0 || studio.at(0, 0).r == 255);
        }
    }
};

DIORAMA_SUITE(EffectTest)

} // namespace diorama::test

#include "EffectTest.moc"
