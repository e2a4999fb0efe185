#include "tests/render/FixedFunction.h"
#include "tests/render/RandomScenes.h"
#include "tests/support/Studio.h"

namespace diorama::test {

/// Random scenes must come out as fixed-function OpenGL draws them: 99% of pixels within 2 levels, and as many
/// of the pixels that either picture covers as the test says.
class FixedFunctionTest : public QObject {
    Q_OBJECT

    static void compare(Studio& studio, NodeId camera, const QString& name, double leastOfCovered) {
        const QSize size(240, 180);
        studio.view = viewThrough(studio.scene, Poses(studio.scene), camera, size);
        const QImage reference = drawWithFixedFunction(studio.scene, camera, size);
        const QImage drawn = studio.draw();
        const Vec3 background = glm::round(studio.scene.world.background * 255.0);
        const QRgb empty = qRgb(int(background.r), int(background.g), int(background.b));
        int covered = 0, agreeing = 0;
        for (int y = 0; y < size.height(); ++y) {
            for (int x = 0; x < size.width(); ++x) {
                if (levelsApart(reference.pixel(x, y), empty) <= 2 && levelsApart(drawn.pixel(x, y), empty) <= 2)
                    continue;
                ++covered;
                agreeing += levelsApart(reference.pixel(x, y), drawn.pixel(x, y)) <= 2;
            }
        }
        QVERIFY2(covered > 100, qPrintable(name + " shows nothing"));
        QVERIFY2(agreeing >= leastOfCovered * covered && agreement(drawn, reference, 2) >= 0.99,
                 qPrintable(QString("%1: only %2 of %3 covered pixels agree").arg(name).arg(agreeing).arg(covered)));
    }

private Q_SLOTS:
    void initTestCase_data() { addBothApis(); }

    void solids() {
        Studio studio;
        for (unsigned seed = 1; seed <= 24; ++seed) {
            Random random(seed);
            Scene& scene = studio.scene = {};
            const NodeId camera = addRandomSolids(scene, random, seed % 3 == 0);
            compare(studio, camera, "seed " + QString::number(seed), 0.995);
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
            // OpenGL lets drivers differ in the pixel at each end of a line.
            compare(studio, camera, "seed " + QString::number(seed), 0.97);
        }
    }
};

DIORAMA_SUITE(FixedFunctionTest)

} // namespace diorama::test

#include "FixedFunctionTest.moc"
