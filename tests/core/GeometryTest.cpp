#include "core/geometry/TriangleTree.h"
#include "core/geometry/Triangulate.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtx/intersect.hpp>

namespace diorama::test {

class GeometryTest : public QObject {
    Q_OBJECT

    /// Lays the outline on a sloping plane, and returns the unsigned area of its triangles.
    static double triangulatedArea(std::vector<Vec2> outline, Random& random) {
        std::rotate(outline.begin(), outline.begin() + random.below(outline.size()), outline.end());
        const Mat4 slope = Transform{random.vector(-9, 9), random.vector(-180, 180) * double(random.below(2))}.matrix();
        std::vector<Vec3> corners(outline.size());
        std::ranges::transform(outline, corners.begin(),
                               [&](const Vec2& p) { return transformPoint(slope, Vec3(p, 0)); });
        std::vector<uint32_t> triangles;
        triangulate(corners, triangles);
        double area = triangles.size() == 3 * (corners.size() - 2) ? 0 : -1e9;
        for (size_t i = 0; i < triangles.size(); i += 3)
            area += glm::length(glm::cross(corners[triangles[i + 1]] - corners[triangles[i]],
                                           corners[triangles[i + 2]] - corners[triangles[i]])) /
                    2;
        return area;
    }

private Q_SLOTS:
    void transformIsTranslateRxRyRzScale() {
        Random random(1);
        for (int round = 0; round < 50; ++round) {
            const Transform transform = random.transform();
            Mat4 expected = glm::translate(Mat4(1), transform.position);
            for (int axis = 0; axis < 3; ++axis)
                expected = glm::rotate(expected, glm::radians(transform.rotation[axis]), Mat3(1)[axis]);
            COMPARE_NEAR(transform.matrix(), glm::scale(expected, transform.scale), 1e-12);
        }
    }

    void anyAffineMatrixSplitsAndRejoins() {
        Random random(2);
        for (int round = 0; round < 500; ++round) {
            Transform inner = random.transform();
            if (round % 5 == 0)
                inner.rotation.y = round % 2 ? 90 : -90;
            const Mat4 matrix = (round % 3 ? random.transform().matrix() : Mat4(1)) * inner.matrix();
            COMPARE_NEAR(Transform::fromMatrix(matrix, random.transform()).matrix(), matrix, 1e-9);
            const Transform same = Transform::fromMatrix(inner.matrix(), inner);
            COMPARE_NEAR(same.rotation, inner.rotation, 1e-8);
            COMPARE_NEAR(same.scale, inner.scale, 1e-12);
            QVERIFY(same.shear == Vec3(0));
        }
    }

    void shapesHaveTheirAreaAndVolume_data() {
        QTest::addColumn<int>("kind");
        QTest::addColumn<double>("area");
        QTest::addColumn<double>("volume");
        // Size 2 x 3 x 4, radius 3, height 4, tube radius 1.
        QTest::newRow("box") << int(ShapeKind::Box) << 52.0 << 24.0;
        QTest::newRow("plane") << int(ShapeKind::Plane) << 8.0 << 0.0;
        QTest::newRow("disk") << int(ShapeKind::Disk) << 9 * pi << 0.0;
        QTest::newRow("sphere") << int(ShapeKind::Sphere) << 36 * pi << 36 * pi;
        QTest::newRow("cylinder") << int(ShapeKind::Cylinder) << 42 * pi << 36 * pi;
        QTest::newRow("cone") << int(ShapeKind::Cone) << 24 * pi << 12 * pi;
        QTest::newRow("torus") << int(ShapeKind::Torus) << 12 * pi * pi << 6 * pi * pi;
    }

    void shapesHaveTheirAreaAndVolume() {
        QFETCH(int, kind);
        QFETCH(double, area);
        QFETCH(double, volume);
        const MeshData mesh = buildShape({ShapeKind(kind), {2, 3, 4}, 3, 4, 1, 96, 64, 3});
        double areaFound = 0, volumeFound = 0;
        for (size_t i = 0; i < mesh.indices.size(); i += 3) {
            const Vec3 a = mesh.position(mesh.indices[i]);
            const Vec3 normal =
                glm::cross(mesh.position(mesh.indices[i + 1]) - a, mesh.position(mesh.indices[i + 2]) - a);
            areaFound += glm::length(normal) / 2;
            volumeFound += glm::dot(a, normal) / 6;
            COMPARE_NEAR(Vec3(mesh.normals[mesh.indices[i]]), glm::normalize(normal), 0.08);
            const glm::vec2 u = mesh.uvs[mesh.indices[i + 1]] - mesh.uvs[mesh.indices[i]];
            const glm::vec2 v = mesh.uvs[mesh.indices[i + 2]] - mesh.uvs[mesh.indices[i]];
            QVERIFY2(u.x * v.y - u.y * v.x > 0, "a texture would be mirrored");
        }
        COMPARE_NEAR(areaFound, area, area * 0.003);
        COMPARE_NEAR(volumeFound, volume, volume * 0.003);
    }

    void starsKeepTheirArea() {
        Random random(3);
        for (int round = 0; round < 300; ++round) {
            const int count = 4 + random.below(30);
            std::vector<Vec2> outline(count);
            for (int i = 0; i < count; ++i)
                outline[i] = cosSin(360.0 * (i + random.real(0, 0.8)) / count) * random.real(0.1, 3);
            double area = 0;
            for (int i = 0; i < count; ++i)
                area += (outline[i].x * outline[(i + 1) % count].y - outline[i].y * outline[(i + 1) % count].x) / 2;
            COMPARE_NEAR(triangulatedArea(outline, random), area, 1e-9);
        }
    }

    void skylinesWithCollinearAndRepeatedCornersKeepTheirArea() {
        Random random(4);
        for (int round = 0; round < 500; ++round) {
            const int width = 2 + random.below(8);
            std::vector<Vec2> outline;
            for (int x = 0; x <= width; ++x)
                outline.emplace_back(x, 0);
            double area = 0;
            for (int x = width; x > 0; --x) {
                const int height = 1 + random.below(3);
                outline.insert(outline.end(), {{x, height}, {x - 1, height}});
                area += height;
            }
            COMPARE_NEAR(triangulatedArea(outline, random), area, 1e-9);
        }
    }

    void wallsKeepTheirWindowsOpen() {
        Random random(5);
        for (int round = 0; round < 500; ++round) {
            const int windows = 1 + random.below(4);
            std::vector<Vec2> outline{{0, 0}};
            for (int i = 0; i < windows; ++i) {
                const double x = 3 * i + 1, y = 1 + random.below(2), slit = x - random.below(2) * 0.5;
                outline.insert(outline.end(),
                               {{slit, 0}, {x, y}, {x, y + 1}, {x + 1, y + 1}, {x + 1, y}, {x, y}, {slit, 0}});
            }
            outline.insert(outline.end(), {{3 * windows, 0}, {3 * windows, 4}, {0, 4}});
            if (round % 2)
                std::ranges::reverse(outline);
            COMPARE_NEAR(triangulatedArea(outline, random), 11.0 * windows, 1e-9);
        }
    }

    void treeFindsWhatTryingEveryTriangleFinds() {
        Random random(6);
        const Geometry torus(buildShape({.kind = ShapeKind::Torus}));
        const MeshData& mesh = torus.data();
        int hits = 0;
        for (int round = 0; round < 200; ++round) {
            const Vec3 origin = random.vector(-2, 2), direction = glm::normalize(random.vector(-0.5, 0.5) - origin);
            double nearest = 100;
            for (size_t i = 0; i < mesh.indices.size(); i += 3) {
                Vec2 weights;
                double distance = 0;
                if (glm::intersectRayTriangle(origin, direction, mesh.position(mesh.indices[i]),
                                              mesh.position(mesh.indices[i + 1]), mesh.position(mesh.indices[i + 2]),
                                              weights, distance) &&
                    distance > 0)
                    nearest = std::min(nearest, distance);
            }
            const auto hit = torus.triangleTree().intersect({origin, direction}, 0, 100);
            COMPARE_NEAR(hit ? hit->distance : 100, nearest, 1e-9);
            hits += hit.has_value();
        }
        QVERIFY(hits > 50);
    }
};

DIORAMA_SUITE(GeometryTest)

} // namespace diorama::test

#include "GeometryTest.moc"
