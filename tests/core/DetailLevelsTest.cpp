#include "core/geometry/DetailLevels.h"
#include "core/geometry/shapes/Shape.h"
#include "tests/support/Suite.h"

#include <set>

namespace diorama::test {

class DetailLevelsTest : public QObject {
    Q_OBJECT

    static std::vector<DetailLevel> levelsOf(MeshData mesh) { return detailLevelsOf(Geometry(std::move(mesh)), {}); }

    /// Whether every edge has a twin.
    static bool hasNoCrack(const MeshData& mesh) {
        std::set<std::set<std::array<float, 3>>> single;
        const auto cornerAt = [&](size_t i) {
            const glm::vec3& p = mesh.positions[mesh.indices[i]];
            return std::array{p.x, p.y, p.z};
        };
        for (size_t i = 0; i < mesh.indices.size(); ++i)
            if (const auto [edge, isNew] = single.insert({cornerAt(i), cornerAt(i % 3 == 2 ? i - 2 : i + 1)}); !isNew)
                single.erase(edge);
        return single.empty();
    }

private Q_SLOTS:
    void levelsStayNearTheTrueSurface_data() {
        QTest::addColumn<bool>("isRing");
        QTest::addColumn<int>("segments");
        QTest::newRow("sphere") << false << 64;
        QTest::newRow("ring") << true << 64;
        QTest::newRow("ring, in pieces") << true << 400;
    }

    void levelsStayNearTheTrueSurface() {
        QFETCH(bool, isRing);
        QFETCH(int, segments);
        const Shape shape{
            .kind = isRing ? ShapeKind::Torus : ShapeKind::Sphere, .segments = segments, .rings = segments / 2};
        const auto distanceOf = [&](const Vec3& p) {
            return std::abs(isRing ? std::hypot(std::hypot(p.x, p.z) - 0.5, p.y) - 0.2 : glm::length(p) - 0.5);
        };
        const double ownError = 0.7 * (1 - std::cos(pi / segments)) * 2;
        const std::vector<DetailLevel> levels = levelsOf(buildShape(shape));
        QVERIFY(levels.size() >= 8 && levels.back().primitives <= 16);
        size_t before = buildShape(shape).count(Primitive::Triangles);
        for (const DetailLevel& level : levels) {
            const MeshData& mesh = level.geometry->data();
            QVERIFY(level.primitives == mesh.count(Primitive::Triangles) && level.primitives <= before * 3 / 4);
            QVERIFY(level.isSolid && hasNoCrack(mesh));
            before = level.primitives;
            std::vector<double> distances;
            for (size_t i = 0; i < mesh.indices.size(); i += 3) {
                const Vec3 a = mesh.position(mesh.indices[i]), b = mesh.position(mesh.indices[i + 1]),
                           c = mesh.position(mesh.indices[i + 2]);
                distances.insert(distances.end(),
                                 {distanceOf(a), distanceOf((a + b) / 2.0), distanceOf((a + b + c) / 3.0)});
            }
            // The error is an estimate from samples, which nineteen points in twenty should meet.
            std::ranges::sort(distances);
            const double farthest = distances[distances.size() * 19 / 20];
            QVERIFY2(farthest <= level.error + ownError,
                     qPrintable(
                         QString("%1 triangles: %2 against %3").arg(level.primitives).arg(farthest).arg(level.error)));
        }
    }

    void noTriangleCrossesASeamThatIsKept() {
        for (const DetailLevel& level :
             levelsOf(buildShape({.kind = ShapeKind::Cylinder, .segments = 128, .divisions = 8, .caps = false}))) {
            const MeshData& mesh = level.geometry->data();
            for (const uint32_t vertex : level.keepsSeams ? mesh.indices : std::vector<uint32_t>())
                QVERIFY(std::abs(glm::dot(mesh.normals[vertex], mesh.positions[vertex]) - 0.5F) < 1e-3F);
            for (size_t i = 0; level.keepsSeams && level.primitives > 30 && i < mesh.indices.size(); i += 3)
                QVERIFY(std::abs(mesh.uvs[mesh.indices[i]].x - mesh.uvs[mesh.indices[i + 1]].x) < 0.5F);
        }
    }

    void hardEdgesMaterialsAndLinesSurvive() {
        MeshData box = buildShape({.divisions = 10});
        const auto half = uint32_t(box.indices.size() / 2);
        box.parts = {
            {Primitive::Triangles, 0, half, 0}, {Primitive::Triangles, half, half, 1}, {Primitive::Lines, 0, 4, 2}};
        box.uvs.clear();
        box.origin = {1e6, 0, 0};
        const std::vector<DetailLevel> levels = levelsOf(box);
        QVERIFY(levels.size() >= 5);
        for (const DetailLevel& level : std::span(levels).first(5)) {
            const MeshData& mesh = level.geometry->data();
            QVERIFY(mesh.origin == box.origin && mesh.parts.size() == 3 && mesh.parts[1].slot == 1);
            QCOMPARE(mesh.count(Primitive::Lines), 2U);
            QVERIFY(level.error < 1e-3);
            for (uint32_t i = 0; i < mesh.parts[2].first; i += 3) {
                const auto corner = [&](uint32_t n) { return Vec3(mesh.positions[mesh.indices[i + n]]); };
                const Vec3 own = mesh.normals[mesh.indices[i]];
                const Vec3 area = glm::cross(corner(1) - corner(0), corner(2) - corner(0));
                COMPARE_NEAR(area, own * glm::length(area), 1e-6);
            }
        }
    }

    void degenerateMeshesAndCancellingDoNoHarm() {
        MeshData speck = buildShape({.kind = ShapeKind::Sphere});
        const Geometry sphere(speck);
        std::ranges::fill(speck.positions, glm::vec3(1));
        for (const DetailLevel& level : levelsOf(speck))
            QVERIFY(std::isfinite(level.error));
        Progress cancelled;
        cancelled.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, sphere.buildDetailLevels(cancelled));
        QVERIFY(!sphere.hasDetailLevels());
        sphere.buildDetailLevels({});
        QVERIFY(!sphere.detailLevels().empty());
    }
};

DIORAMA_SUITE(DetailLevelsTest)

} // namespace diorama::test

#include "DetailLevelsTest.moc"
