#include "core/io/Export.h"
#include "core/io/SceneFile.h"
#include "core/platform/Files.h"
#include "core/query/Statistics.h"
#include "tests/support/Files.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <QJsonDocument>

namespace diorama::test {

/// Writing models, checked mostly by reading them back.
class ExportTest : public QObject {
    Q_OBJECT

    /// Exports a scene and imports the result. The warnings are those of both steps.
    LoadedFile through(const Scene& scene, const QString& suffix, const std::vector<NodeId>& roots = {}) const {
        const QString path = m_scratch.filePath("my model #1." + suffix);
        const QStringList losses = exportModel(scene, roots.empty() ? scene.children({}) : roots, path);
        LoadedFile loaded = loadFile(path);
        loaded.warnings = losses + loaded.warnings;
        return loaded;
    }

    /// Positive if the triangles face outward.
    static double volumeOf(const Scene& scene) {
        const Poses poses(scene);
        double volume = 0;
        for (const NodeId id : scene.nodes.ids()) {
            const Geometry* geometry = scene.geometry(scene.nodes[id]);
            for (size_t i = 0; geometry && i < geometry->data().indices.size(); i += 3) {
                const auto corner = [&](size_t k) {
                    return geometry->data().position(geometry->data().indices[i + k]);
                };
                volume += glm::determinant(Mat3(corner(0), corner(1), corner(2))) / 6 *
                          std::abs(glm::determinant(poses.matrix(id)));
            }
        }
        return volume;
    }

    Scratch m_scratch;

private Q_SLOTS:
    void geometrySurvivesEveryFormat() {
        Random random(1);
        Scene scene;
        const MeshInstance gem = instanceOf(scene, {.kind = ShapeKind::Gem});
        for (int i = 0; i < 8; ++i) {
            Transform transform = random.transform();
            transform.shear = i % 2 ? random.vector(-1, 1) : Vec3(0);
            addNode(scene, "gem", transform, gem, random.among(scene.nodes.ids()));
        }
        const Statistics expected = measure(scene);
        for (const QString& suffix : exportSuffixes()) {
            const Scene back = through(scene, suffix).scene;
            const Statistics found = measure(back);
            QCOMPARE(found.triangles, expected.triangles);
            COMPARE_NEAR(found.area, expected.area, expected.area * 1e-5);
            COMPARE_NEAR(found.bounds.min, expected.bounds.min, 1e-4);
            COMPARE_NEAR(found.bounds.max, expected.bounds.max, 1e-4);
            COMPARE_NEAR(volumeOf(back), volumeOf(scene), volumeOf(scene) * 1e-4);
            QVERIFY(!suffix.startsWith("gl") || back.meshes.size() == 1);
        }
    }

    void surveyCoordinatesLinesAndPointsSurvive() {
        for (const char* name : {"utm-coordinates", "lines-and-points", "point-cloud", "vertex-colours-255"}) {
            const Scene scene = loadFile(dataPath(QString("obj-cases/%1/model.obj").arg(name))).scene;
            for (const char* suffix : {"glb", "obj"}) {
                const Statistics found = measure(through(scene, suffix).scene), expected = measure(scene);
                COMPARE_NEAR(found.bounds.max, expected.bounds.max, 1e-6);
                QVERIFY(found.lines == expected.lines && found.points == expected.points &&
                        found.hasColors == expected.hasColors);
            }
        }
    }

    void repeatedTrianglesGetVerticesOfTheirOwn() {
        const Scene scene =
            loadFile(m_scratch.write(
                         "a.obj",
                         "v 0 0 0\nv 1 0 0\nv 0 1 0\nvn 0 0 1\nf 1//1 2//1 3//1\nf 2//1 3//1 1//1\nf 1//1 1//1 2//1"))
                .scene;
        exportModel(scene, scene.children({}), m_scratch.filePath("a.gltf"));
        QCOMPARE(QJsonDocument::fromJson(readFile(m_scratch.filePath("a.gltf")))["accessors"][0]["count"].toInt(), 9);
    }

    void surroundingsThatAreLeftOutAreNamed() {
        Scene scene;
        addNode(scene, "box", {}, instanceOf(scene, {}, plainMaterial("Paint")));
        const auto lossesWith = [&](auto World::* setting, const auto& value) {
            scene.world = World();
            scene.world.*setting = value;
            return exportModel(scene, scene.children({}), m_scratch.filePath("a.glb")).join('\n');
        };
        QVERIFY(!lossesWith(&World::exposure, 1.0).contains("background"));
        VERIFY_CONTAINS(lossesWith(&World::background, Vec3(1)), "background");
        VERIFY_CONTAINS(lossesWith(&World::ambient, Vec3(0)), "ambient light");
        VERIFY_CONTAINS(lossesWith(&World::exposure, 2.0), "exposure");
    }

    void materialsAndTexturesSurvive() {
        Scene scene;
        Material material = plainMaterial("Old Paint", {0.5, 0.25, 0.125});
        material.shading = Shading::Pbr;
        material.roughness = 0.3;
        material.opacity = 0.75;
        material.uvScale = {2, 3};
        material.uvOffset = {0.5, 0.25};
        material.map(MapSlot::Diffuse) = scene.textures.add(textureOf(imageOf(2, {0xFFFF0000, 0xFF0000FF})));
        material.map(MapSlot::Roughness) = scene.textures.add(textureOf(imageOf(1, {0xFF102030})));
        addNode(scene, "box", {}, instanceOf(scene, {}, material));
        for (const char* suffix : {"glb", "obj"}) {
            const LoadedFile loaded = through(scene, suffix);
            QCOMPARE(loaded.warnings, QStringList());
            const Material& back = loaded.scene.materials[MaterialId{1}];
            QVERIFY(back.diffuse == material.diffuse && back.roughness == 0.3 && back.opacity == 0.75 &&
                    back.shading == Shading::Pbr);
            COMPARE_NEAR(Mat4(uvMatrixOf(back)), Mat4(uvMatrixOf(material)), 1e-9);
            QCOMPARE(loaded.scene.textures[back.map(MapSlot::Diffuse)].image->bytes,
                     scene.textures[TextureId{1}].image->bytes);
            QCOMPARE(qGreen(loaded.scene.textures[back.map(MapSlot::Roughness)].image->pixels.pixel(0, 0)), 0x20);
            QVERIFY(loaded.scene.meshes[MeshId{1}].geometry->data().uvs[0] ==
                    scene.meshes[MeshId{1}].geometry->data().uvs[0]);
        }
    }

    void anObjWithABlankInItsNameLeavesOtherFilesAlone() {
        Scene scene;
        Material water = plainMaterial("Water");
        water.refractiveIndex = 1.33;
        addNode(scene, "box", {}, instanceOf(scene, {}, water));
        const QString other = m_scratch.write("my_pool.mtl", "newmtl Tiles\n");
        exportModel(scene, scene.children({}), m_scratch.filePath("my pool.obj"));
        QCOMPARE(readFile(other), "newmtl Tiles\n");
        const LoadedFile back = loadFile(m_scratch.filePath("my pool.obj"));
        QCOMPARE(back.warnings, QStringList());
        QCOMPARE(back.scene.materials[MaterialId{1}].refractiveIndex, 1.33);
    }

    void lostWaysOfDrawingAreNamed() {
        Scene scene;
        Material material = plainMaterial("Facets");
        material.shading = Shading::Flat;
        material.pointSize = 9;
        MeshInstance box = instanceOf(scene, {}, material);
        box.castsShadows = false;
        addNode(scene, "box", {}, box);
        const QString losses = through(scene, "obj").warnings.join('\n');
        for (const char* expected : {"flat or Gouraud", "settings of faces and lines", "casts no shadow"})
            VERIFY_CONTAINS(losses, expected);
    }

    void gltfKeepsLightsAndCamerasWhereTheyAre() {
        Scene scene = variedScene();
        scene.nodes[named(scene, "Lamp")].content =
            Light{LightType::Spot, Vec3(0), {1, 0.5, 0}, {1, 0.5, 0}, 3, {0, 0, 1}, 40, 6};
        scene.nodes[named(scene, "Eye")].content = Camera{.fov = 33, .target = named(scene, "Rig")};
        const Scene back = through(scene, "glb").scene;
        for (const char* name : {"Lamp", "Eye"})
            COMPARE_NEAR(Poses(back).matrix(named(back, name)), Poses(scene).matrix(named(scene, name)), 1e-9);
        const Light& light = *back.nodes[named(back, "Lamp")].light();
        COMPARE_NEAR(Vec3(light.intensity, light.cutoff, light.exponent), Vec3(3, 40, 6), 1e-9);
        COMPARE_NEAR(back.nodes[named(back, "Eye")].camera()->fov, 33, 1e-9);
    }

    void aSelectionStaysInPlaceAndLossesAreNamed() {
        const Scene scene = variedScene();
        const std::vector ball{named(scene, "Ball")};
        COMPARE_NEAR(measure(through(scene, "glb", ball).scene).bounds.max,
                     measure(scene, Poses(scene), ball).bounds.max, 1e-9);
        const QString losses = through(scene, "stl").warnings.join('\n');
        for (const char* expected : {"only triangles", "lights or cameras", "hidden objects", "effects"})
            VERIFY_CONTAINS(losses, expected);
        VERIFY_CONTAINS(errorFrom([&] { through(scene, "obj", {named(scene, "Eye")}); }), "no mesh to export");
    }
};

DIORAMA_SUITE(ExportTest)

} // namespace diorama::test

#include "ExportTest.moc"
