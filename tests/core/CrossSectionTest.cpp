#include "core/query/CrossSection.h"
#include "core/geometry/LoopFinder.h"
#include "core/query/Sight.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

namespace diorama::test {

class CrossSectionTest : public QObject {
    Q_OBJECT

    static double signedArea(const ClosedLine& loop) {
        double twice = 0;
        for (size_t i = 0; i < loop.points.size(); ++i) {
            const Vec2 &from = loop.points[i], &to = loop.points[(i + 1) % loop.points.size()];
            twice += from.x * to.y - from.y * to.x;
        }
        return twice / 2;
    }

    /// Upright squares 2 m wide, each a mesh of its own, that face outward around the origin. A clip plane cuts them.
    static Scene walls(int count) {
        Scene scene;
        const MeshInstance square = instanceOf(scene, {.kind = ShapeKind::Plane, .size = Vec3(2)});
        for (int side = 0; side < count; ++side) {
            const Vec2 out = cosSin(90.0 * side);
            addNode(scene, "Wall",
                    {.position = {out.y, 0, out.x}, .rotation = {90, 90.0 * side, 0}, .order = RotationOrder::Yxz},
                    square);
        }
        addNode(scene, "Knife", {.position = {0, 0.3, 0}}, ClipPlane{.outlined = true});
        return scene;
    }

    static CrossSection sectionOf(const Scene& scene) {
        const Poses poses(scene);
        return {scene, poses, placeClipPlanes(scene, poses).front()};
    }

private Q_SLOTS:
    // Whatever their order, a few wrong directions, small gaps and loose ends, the sides of a polygon give that
    // polygon.
    void shuffledSegmentsCloseAgain() {
        for (unsigned seed = 1; seed <= 40; ++seed) {
            Random random(seed);
            const int sides = 5 + random.below(30);
            const auto corner = [&](int index) {
                return cosSin(360.0 * index / sides) + Vec2(random.vector(-1e-7, 1e-7));
            };
            std::vector<LineSegment> segments;
            for (int index = 0; index < sides; ++index) {
                const bool isReversed = index % 5 == 4;
                segments.push_back({corner(isReversed ? index + 1 : index), corner(isReversed ? index : index + 1)});
                if (random.below(3) == 0)
                    segments.push_back({corner(index), corner(index) * 2.0});
            }
            std::shuffle(segments.begin(), segments.end(), std::mt19937(seed));
            const std::vector<ClosedLine> loops = findLoops(segments, 1e-5);
            QCOMPARE(loops.size(), 1U);
            COMPARE_NEAR(signedArea(loops.front()), sides * std::sin(2 * pi / sides) / 2, 1e-5);
        }
    }

    void anOutlineClosesAcrossSeparateMeshes() {
        const CrossSection section = sectionOf(walls(4));
        double length = 0;
        for (const CrossSection::Segment& segment : section.segments())
            length += glm::distance(segment.from, segment.to);
        COMPARE_NEAR(length, 8, 1e-6);
        QCOMPARE(section.loops().size(), 1U);
        QVERIFY(section.enclosing({0.9, 0.3, -0.9}));
        QVERIFY(!section.enclosing({1.1, 0.3, 0}));
    }

    void anOutlineWithAGapHasNoCap() {
        const CrossSection section = sectionOf(walls(3));
        QVERIFY(!section.segments().empty());
        QVERIFY(section.loops().empty());
    }

    void aLoopThatFacesInwardIsAHole() {
        Scene scene = walls(4);
        for (int side = 0; side < 4; ++side) {
            Node inner = scene.nodes[{uint32_t(side + 1)}];
            inner.key.clear();
            inner.transform.position *= 0.5;
            inner.transform.scale = {0.5, -1, 1};
            scene.addNode(inner);
        }
        const CrossSection section = sectionOf(scene);
        QCOMPARE(section.loops().size(), 2U);
        QVERIFY(section.enclosing({0.75, 0.3, 0}));
        QVERIFY(!section.enclosing({0.2, 0.3, 0}));
    }

    void picksStopAtTheCapAndSnapToItsCorners() {
        Scene scene = walls(4);
        addNode(scene, "Floor", {.position = {0, -1, 0}},
                instanceOf(scene, {.kind = ShapeKind::Plane, .size = Vec3(8)}));
        const Poses poses(scene);
        const View fromAbove{
            {0, 10, 0}, rotationMatrix({-90, 0, 0}), {.projection = Projection::Orthographic, .height = 4}, {400, 400}};
        const Sight sight(scene, poses, fromAbove);
        COMPARE_NEAR(sight.surfaceAt({220, 190}).value().point.y, 0.3, 1e-9);
        COMPARE_NEAR(sight.surfaceAt({350, 190}).value().point.y, -1, 1e-9);
        COMPARE_NEAR(sight.outlineNear({296, 305}, 10).value(), Vec3(1, 0.3, 1), 1e-6);
        COMPARE_NEAR(sight.outlineNear({304, 260}, 10).value(), Vec3(1, 0.3, 0.6), 1e-6);
        QVERIFY(!sight.outlineNear({250, 250}, 10));
    }
};

DIORAMA_SUITE(CrossSectionTest)

} // namespace diorama::test

#include "CrossSectionTest.moc"
