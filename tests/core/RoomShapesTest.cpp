#include "core/geometry/MeshAccess.h"
#include "core/geometry/shapes/Openings.h"
#include "core/io/SceneFile.h"
#include "core/scene/Limits.h"
#include "tests/support/Files.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <QFile>

namespace diorama::test {

class RoomShapesTest : public QObject {
    Q_OBJECT

    static double volumeOf(const MeshData& mesh) {
        double volume = 0;
        forEachMeshTriangle(mesh, [&](uint32_t a, uint32_t b, uint32_t c) {
            volume += glm::determinant(Mat3(mesh.position(a), mesh.position(b), mesh.position(c))) / 6;
        });
        return volume;
    }

    /// Whether each triangle has an area, faces as its normals do, and carries its texture at one repeat a metre,
    /// unmirrored.
    static bool hasSoundFaces(const MeshData& mesh) {
        bool isSound = true;
        forEachMeshTriangle(mesh, [&](uint32_t a, uint32_t b, uint32_t c) {
            const Vec3 normal = areaNormal(mesh.position(a), mesh.position(b), mesh.position(c));
            const Vec3 inTexture = areaNormal({mesh.uvs[a], 0}, {mesh.uvs[b], 0}, {mesh.uvs[c], 0});
            isSound = isSound && glm::distance(unitOr(normal, Vec3(0)), Vec3(mesh.normals[a])) < 1e-5 &&
                      std::abs(inTexture.z - glm::length(normal)) < 1e-4;
        });
        return isSound;
    }

    static Shape wall(const QString& openings) {
        return {.kind = ShapeKind::Wall, .size = {4, 3, 0.5}, .openings = openings};
    }

    static QByteArray savedText(const Scene& scene, const QString& path) {
        saveScene(scene, path);
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

private Q_SLOTS:
    void openingsTakeTheirAreaFromAWall_data() {
        QTest::addColumn<QString>("openings");
        QTest::addColumn<double>("area");
        QTest::newRow("none") << "" << 12.0;
        QTest::newRow("a door and a window") << "door -1 1 2\nwindow 1 1 1 1" << 9.0;
        QTest::newRow("overlapping") << "door 0 1 2\nwindow 0.5 1 1 1.5" << 9.25;
        QTest::newRow("corner to corner") << "door -0.5 1 1\nwindow 0.5 1 1 1" << 10.0;
        QTest::newRow("tops that differ by rounding") << "door -1 1 2.1\nwindow 1 1 1.2 0.9" << 8.7;
        QTest::newRow("over an edge") << "window 2 1 2 2" << 11.5;
        QTest::newRow("right through") << "door 0 1 9" << 9.0;
        QTest::newRow("outside") << "door 7 1 2\nwindow 0 1 1 -3" << 12.0;
        QTest::newRow("of no size") << "door 0 0 2" << 12.0;
    }

    void openingsTakeTheirAreaFromAWall() {
        QFETCH(QString, openings);
        QFETCH(double, area);
        const Geometry built(buildShape(wall(openings)));
        COMPARE_NEAR(volumeOf(built.data()), area * 0.5, 1e-5);
        QVERIFY(built.isClosed());
        QVERIFY(hasSoundFaces(built.data()));
        COMPARE_NEAR(built.bounds().min, Vec3(-2, 0, -0.25), 0);
        COMPARE_NEAR(built.bounds().max, Vec3(2, 3, 0.25), 0);
    }

    void aWallWithAnyOpeningsIsSolidJustWhereTheyAreNot() {
        Random random(15);
        for (int round = 0; round < 200; ++round) {
            // Every edge lies on a quarter of a metre, so that edges often meet and the cells can be counted.
            std::vector<Opening> openings(random.below(9));
            for (Opening& each : openings)
                each = {Opening::Kind::Window, random.below(21) / 4.0 - 2.5, random.below(5) / 2.0,
                        random.below(9) / 4.0, random.below(17) / 4.0 - 1};
            double area = 0;
            for (int cell = 0; cell < 16 * 12; ++cell) {
                const int row = cell / 16;
                const Vec2 middle(cell % 16 / 4.0 - 1.875, row / 4.0 + 0.125);
                const auto holds = [&](const Opening& each) {
                    return std::abs(middle.x - each.x) < each.width / 2 && middle.y > each.sill &&
                           middle.y < each.sill + each.height;
                };
                area += std::ranges::any_of(openings, holds) ? 0 : 1.0 / 16;
            }
            const Geometry built(buildShape(wall(writeOpenings(openings))));
            COMPARE_NEAR(volumeOf(built.data()), area * 0.5, 1e-5);
            QVERIFY(built.isClosed());
            QVERIFY(hasSoundFaces(built.data()));
        }
    }

    void stairsAreSolidStepsThatClimbAway() {
        for (const int steps : {1, 2, 13, 1000}) {
            const Geometry built(buildShape({.kind = ShapeKind::Stairs, .size = {2, 3, 4}, .steps = steps}));
            COMPARE_NEAR(volumeOf(built.data()), 12.0 * (steps + 1) / steps, 1e-4);
            QVERIFY(built.isClosed());
            QVERIFY(hasSoundFaces(built.data()));
            COMPARE_NEAR(built.bounds().min, Vec3(-1, 0, -2), 0);
            for (const glm::vec3& position : built.data().positions)
                QVERIFY(position.y <= (2 - position.z) * 0.75 + 3.0 / steps + 1e-5);
        }
    }

    void extremeSizesGiveFiniteMeshes() {
        for (const ShapeKind kind : {ShapeKind::Wall, ShapeKind::Stairs}) {
            for (const Vec3& size : {Vec3(0), Vec3(0, 1, 1), Vec3(1, 0, 1), Vec3(1, 1, 0), Vec3(1e15), Vec3(1e-30)}) {
                const MeshData mesh = buildShape({.kind = kind, .size = size, .openings = "door 0 0.5 0.5"});
                QVERIFY(mesh.indices.empty() || Geometry(mesh).isClosed());
                for (size_t i = 0; i < mesh.positions.size(); ++i)
                    QVERIFY(isFinite(mesh.positions[i]) && glm::length(mesh.normals[i]) == 1);
            }
        }
        QVERIFY(buildShape(wall("door 0 9 9")).indices.empty());
    }

    void aMistakeInTheOpeningsIsNamedByItsLine() {
        QCOMPARE(mistakeInOpenings("door 0 1 2\n\n window 1 1 1 1e0 \n"), "");
        for (const char* line : {"door 0 1", "door 0 1 2 3", "arch 0 1 2", "door 0 -1 2", "door nan 1 2", "door 0 1 x"})
            VERIFY_CONTAINS(mistakeInOpenings(QString("door 0 1 2\n") + line), "line 2");
        VERIFY_CONTAINS(mistakeInOpenings(QString("door 0 1 2\n").repeated(65)), "at most 64");
    }

    void aNewOpeningGoesWhereThereIsMostRoom() {
        QVERIFY(nextOpening(wall(""), Opening::Kind::Door) == Opening(Opening::Kind::Door, 0, 1.2, 2.4, 0));
        const Opening next = nextOpening(wall("door 1 1 2\ndoor 9 1 2"), Opening::Kind::Window);
        QVERIFY(next == Opening(Opening::Kind::Window, -0.75, 1.8, 1.2, 1.2));
    }

    void theyCountTowardTheLimitOnTriangles() {
        for (const Shape& shape :
             {wall(QString("door 0 1 2\n").repeated(64)), Shape{.kind = ShapeKind::Stairs, .steps = 1000}}) {
            Scene scene;
            const Mesh mesh = meshOf(shape);
            scene.meshes.add(mesh);
            QCOMPARE(assetLimitError(scene), "");
            for (int i = 0; i < (shape.kind == ShapeKind::Wall ? 800 : 6300); ++i)
                scene.meshes.add(mesh);
            VERIFY_CONTAINS(assetLimitError(scene), "triangles in all");
        }
    }

    void onlyASceneThatHasThemIsSavedAsVersion2() {
        const Scratch scratch;
        const QString path = scratch.filePath("a.diorama.json");
        for (const Shape& shape : {wall("door -1 1 2\nwindow 1 1 1 1"), Shape{.kind = ShapeKind::Stairs, .steps = 5}}) {
            Scene scene;
            addNode(scene, "Box", {}, instanceOf(scene, {}));
            VERIFY_CONTAINS(savedText(scene, path), "\"version\": 1");
            addNode(scene, "New", {}, instanceOf(scene, shape));
            VERIFY_CONTAINS(savedText(scene, path), "\"version\": 2");
            const Scene reopened = loadFile(path).scene;
            QVERIFY(reopened.meshes[reopened.nodes[named(reopened, "New")].instance()->mesh].shape == shape);
        }
    }
};

DIORAMA_SUITE(RoomShapesTest)

} // namespace diorama::test

#include "RoomShapesTest.moc"
