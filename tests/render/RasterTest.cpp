#include "tests/support/Studio.h"

namespace diorama::test {

class RasterTest : public QObject {
    Q_OBJECT

    static constexpr Vec3 red{1, 0, 0};

private Q_SLOTS:
    void initTestCase_data() { addBothApis(); }

    void linesHaveTheirWidthAndDashes() {
        Studio studio;
        Material& material =
            studio.materialOf(studio.addVertices(PrimitiveMode::Lines, "-1.59 0.02\n1.61 0.02", unlit(red)));
        for (const int width : {1, 5, 21}) {
            material.lineWidth = width;
            studio.draw();
            QCOMPARE(studio.redPixels(), 80 * width);
        }
        material.linePattern = "###.";
        material.lineRepeat = 5;
        studio.draw();
        for (int x = 10; x < 90; ++x)
            QCOMPARE(studio.pixel(x, 49).r, (x - 10) % 20 < 15 ? 255.0 : 0.0);
    }

    void aWideLineThroughTheEyePlaneIsCutNotLost() {
        Studio studio;
        studio.view.camera = {.fov = 90};
        studio.materialOf(studio.addVertices(PrimitiveMode::Lines, "0 -1 0\n0 -1 30", unlit(red))).lineWidth = 4;
        studio.draw();
        // It runs from 5 pixels below the middle to the bottom.
        QCOMPARE(studio.redPixels(), 45 * 4);
    }

    void pointsAreSquareOrRound() {
        Studio studio;
        Material& material = studio.materialOf(studio.addVertices(PrimitiveMode::Points, "0 0", unlit(red)));
        material.pointSize = 20;
        studio.draw();
        QCOMPARE(studio.redPixels(), 400);
        material.lineSmooth = true;
        studio.draw();
        COMPARE_NEAR(studio.redPixels(), pi * 100, 4);
        // Softpipe draws every point an eighth of a pixel to the right of its place, and as far down.
        const double shift = Renderer::driverName().startsWith("softpipe") ? 0.125 : 0;
        COMPARE_NEAR(studio.pixel(59, 52).r, 255 * (10.5 - std::hypot(9.5 - shift, 2.5 - shift)), 2);
    }

    void smoothingGivesPartialCoverage() {
        Studio studio;
        const NodeId line = studio.addVertices(PrimitiveMode::Lines, "-1 1.01\n1 1.01", unlit(red));
        studio.materialOf(line).lineSmooth = true;
        studio.materialOf(line).lineWidth = 2;
        studio.materialOf(studio.addVertices(PrimitiveMode::Quads, "-1 -1\n0.01 -1\n0.01 0\n-1 0", unlit(red)))
            .polygonSmooth = true;
        studio.draw();
        // The line covers y from 23.75 to 25.75; the edge is a quarter of a pixel from the next pixel's middle.
        COMPARE_NEAR(Vec3(studio.pixel(50, 23).r, studio.pixel(50, 24).r, studio.pixel(50, 25).r),
                     Vec3(0.25, 1, 0.75) * 255.0, 2);
        COMPARE_NEAR(Vec3(studio.pixel(49, 60).r, studio.pixel(50, 60).r, studio.pixel(51, 60).r),
                     Vec3(1, 0.75, 0) * 255.0, 2);
    }

    void frontAndBackHaveTheirOwnModes() {
        Studio studio;
        const NodeId quad =
            studio.addVertices(PrimitiveMode::Quads, "-0.98 -0.98\n0.98 -0.98\n0.98 0.98\n-0.98 0.98", unlit(red));
        Material& material = studio.materialOf(quad);
        material.frontMode = PolygonMode::Line;
        material.backMode = PolygonMode::Point;
        const auto count = [&] {
            studio.draw();
            return studio.redPixels();
        };
        // Four sides of 49 pixels, with no diagonal; or four corners of 3 × 3.
        COMPARE_NEAR(count(), 4 * 49, 4);
        studio.scene.nodes[quad].transform.scale.x = -1;
        COMPARE_NEAR(count(), 4 * 49, 4);
        material.frontFace = Winding::Clockwise;
        QCOMPARE(count(), 36);
        material.cull = Cull::Back;
        QCOMPARE(count(), 0);
    }

    void stippleFollowsItsPatternFromTheBottomLeft() {
        Studio studio;
        Material& material = studio.materialOf(studio.addCard(unlit(red)));
        material.stipple = Stipple::Custom;
        material.stipplePattern = "##..\n...#";
        studio.draw();
        for (int i = 0; i < 10'000; ++i)
            QCOMPARE(studio.pixel(i % 100, i / 100).r > 0, i / 100 % 2 ? i % 4 == 3 : i % 4 < 2);
    }
};

DIORAMA_SUITE(RasterTest)

} // namespace diorama::test

#include "RasterTest.moc"
