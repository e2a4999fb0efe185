#include "core/geometry/shapes/Shape.h"
#include "core/geometry/shapes/VertexList.h"
#include "tests/support/Suite.h"

namespace diorama::test {

class ShapeTest : public QObject {
    Q_OBJECT

    static double volumeOf(const MeshData& mesh) {
        double volume = 0;
        for (size_t i = 0; i < mesh.indices.size(); i += 3)
            volume += glm::determinant(Mat3(mesh.position(mesh.indices[i]), mesh.position(mesh.indices[i + 1]),
                                            mesh.position(mesh.indices[i + 2]))) /
                      6;
        return volume;
    }

    /// How many triangles face against their own vertices' normals.
    static int turnedTriangles(const MeshData& mesh) {
        int count = 0;
        for (size_t i = 0; i < mesh.indices.size(); i += 3) {
            const Vec3 a = mesh.position(mesh.indices[i]);
            const Vec3 normal =
                glm::cross(mesh.position(mesh.indices[i + 1]) - a, mesh.position(mesh.indices[i + 2]) - a);
            count += glm::dot(normal, Vec3(mesh.normals[mesh.indices[i]])) < -1e-7;
        }
        return count;
    }

private Q_SLOTS:
    void solidsAreClosedAndSheetsAreNot() {
        using Kind = ShapeKind;
        for (const Kind kind : {Kind::Box, Kind::Sphere, Kind::Cylinder, Kind::Cone, Kind::Torus, Kind::Tetrahedron,
                                Kind::Gem, Kind::Text})
            QVERIFY2(
                Geometry(buildShape({.kind = kind, .size = {0.3, 1.7, 2.9}, .segments = 7, .rings = 5, .divisions = 3}))
                    .isClosed(),
                qPrintable(QString::number(int(kind))));
        for (const Kind kind : {Kind::Plane, Kind::Disk, Kind::Cylinder, Kind::Teapot})
            QVERIFY(!Geometry(buildShape({.kind = kind, .caps = false})).isClosed());
    }

    void theTetrahedronIsRegularAndTheGemConvex() {
        COMPARE_NEAR(volumeOf(buildShape({.kind = ShapeKind::Tetrahedron, .radius = 3})), 8 * std::sqrt(3.0), 1e-5);
        for (const int facets : {3, 8, 21}) {
            const MeshData gem = buildShape({.kind = ShapeKind::Gem, .facets = facets});
            QCOMPARE(int(gem.count(Primitive::Triangles)), 4 * facets - 2);
            for (size_t i = 0; i < gem.positions.size(); ++i)
                for (const glm::vec3& other : gem.positions)
                    QVERIFY(glm::dot(other - gem.positions[i], gem.normals[i]) < 1e-5);
        }
    }

    void theTeapotHasNewellsProportions() {
        const Geometry pot(buildShape({.kind = ShapeKind::Teapot, .height = 3.15, .detail = 32}));
        COMPARE_NEAR(pot.bounds().min, Vec3(-3, -1.575, -2), 1e-3);
        COMPARE_NEAR(pot.bounds().max, Vec3(3.434, 1.575, 2), 1e-3);
        QCOMPARE(pot.data().positions.size(), size_t(32 * 33 * 33));
        QCOMPARE(turnedTriangles(pot.data()), 0);
        // Each of these extremes lies on another part, whose normal there must point outward.
        for (const Vec3 outward : {Vec3(1, 0, 0), Vec3(-1, 0, 0), Vec3(0, 1, 0), Vec3(0, -1, 0), Vec3(0, 0, 1)}) {
            const auto& points = pot.data().positions;
            const auto farthest =
                std::ranges::max_element(points, {}, [&](const glm::vec3& p) { return glm::dot(Vec3(p), outward); });
            QVERIFY(glm::dot(Vec3(pot.data().normals[farthest - points.begin()]), outward) > 0.5);
        }
    }

    void lettersAreSolidWithTheirHolesOpen() {
        const Geometry bar(buildShape({.kind = ShapeKind::Text, .height = 2, .text = "I", .depth = 0.5}));
        COMPARE_NEAR(Vec3(bar.bounds().center().x, bar.bounds().max.y, bar.bounds().max.z), Vec3(0, 2, 0.25), 0.005);
        COMPARE_NEAR(volumeOf(bar.data()), bar.bounds().size().x * 2 * 0.5, 1e-6);
        // A filled hole or an overlap would leave a gap in the surface, or a triangle facing inward.
        for (int letter = '!'; letter < 0x100; letter = letter == '~' ? 0xC0 : letter + 1) {
            const Geometry solid(buildShape({.kind = ShapeKind::Text, .text = QChar(letter)}));
            QVERIFY2(solid.isClosed() && turnedTriangles(solid.data()) == 0, qPrintable(QChar(letter)));
        }
        QVERIFY(buildShape({.kind = ShapeKind::Text, .text = " \n"}).indices.empty());
    }

    void vertexListsNameTheirMistakes() {
        QCOMPARE(mistakeInVertexList("# a comment\n\nColour 1, 0, 0\nuv 0 1\n1 2\nvertex 1 2 3 # more"), QString());
        for (const char* wrong : {"1", "1 2 3 4", "color 1 1", "size 1 2 3", "1 x 3", "1 1e99 0"})
            VERIFY_CONTAINS(mistakeInVertexList(QString("0 0 0\n") + wrong), "line 2");
    }
};

DIORAMA_SUITE(ShapeTest)

} // namespace diorama::test

#include "ShapeTest.moc"
