#include "tests/render/FixedFunction.h"
#include "tests/render/RandomScenes.h"
#include "tests/support/Studio.h"

namespace diorama::test {

/// Random scenes must come out as fixed-function OpenGL draws them: 99% of pixels within 2 levels.
class FixedFunctionTest : public QObject {
    Q_OBJECT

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
            const NodeId camera = addRandomSolids(scene, random, seed % 3 == 0);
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
