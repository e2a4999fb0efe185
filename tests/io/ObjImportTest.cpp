#include "core/io/SceneFile.h"
#include "core/platform/Files.h"
#include "core/query/Statistics.h"
#include "tests/support/Files.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <sys/stat.h>

namespace diorama::test {

/// Reading OBJ and MTL files, with the habits and the damage that real ones have.
class ObjImportTest : public QObject {
    Q_OBJECT

    static inline const QByteArray triangle = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";

    LoadedFile read(const QByteArray& text) const { return loadFile(m_scratch.write("model.obj", text)); }
    MeshData readMesh(const QByteArray& text) const { return read(text).scene.meshes[MeshId{1}].geometry->data(); }
    Material readMaterial(const QByteArray& text) const {
        m_scratch.write("one.mtl", "newmtl m\n" + text);
        return read("mtllib one.mtl\nusemtl m\n" + triangle + "f 1 2 3").scene.materials[MaterialId{1}];
    }

    Scratch m_scratch;

private Q_SLOTS:
    void normalsAtAFold_data() {
        QTest::addColumn<double>("degrees");
        QTest::addColumn<QByteArray>("first");
        QTest::addColumn<QByteArray>("second");
        QTest::addColumn<bool>("isSmooth");
        QTest::newRow("gentle") << 30.0 << QByteArray() << QByteArray() << true;
        QTest::newRow("sharp") << 90.0 << QByteArray() << QByteArray() << false;
        QTest::newRow("sharp in one group") << 90.0 << QByteArray("s 4") << QByteArray() << true;
        QTest::newRow("gentle in two groups") << 30.0 << QByteArray("s 1") << QByteArray("s 2147483648") << false;
        QTest::newRow("gentle with smoothing off") << 30.0 << QByteArray("s off") << QByteArray() << false;
        QTest::newRow("gentle across groups") << 30.0 << QByteArray("g a") << QByteArray("g b") << true;
    }

    // A floor, and a ramp that rises from its edge along the Z axis.
    void normalsAtAFold() {
        QFETCH(double, degrees);
        QFETCH(QByteArray, first);
        QFETCH(QByteArray, second);
        QFETCH(bool, isSmooth);
        const double angle = glm::radians(degrees);
        const QByteArray top =
            "v " + QByteArray::number(std::cos(angle), 'f', 9) + ' ' + QByteArray::number(std::sin(angle), 'f', 9);
        const MeshData mesh = readMesh("v 0 0 0\nv 0 0 1\nv -5 0 1\nv -5 0 0\n" + top + " 0\n" + top + " 1\n" + first +
                                       "\nf 1 4 3 2\n" + second + "\nf 1 2 6 5\n");
        const Vec3 expected = isSmooth ? Vec3(-std::sin(angle / 2), std::cos(angle / 2), 0) : Vec3(0, 1, 0);
        COMPARE_NEAR(Vec3(mesh.normals[mesh.indices[0]]), expected, 1e-6);
    }

    void givenNormalsAreKeptAndBadOnesEstimated() {
        const MeshData mesh = readMesh(triangle + "vn 3 0 4\nvn -1.#IND nan 0\nf 1//1 2//2 3\n");
        COMPARE_NEAR(Vec3(mesh.normals[0]), Vec3(0.6, 0, 0.8), 1e-6);
        COMPARE_NEAR(Vec3(mesh.normals[1]), Vec3(0, 0, 1), 0);
        COMPARE_NEAR(Vec3(mesh.normals[2]), Vec3(0, 0, 1), 0);
    }

    void uvsFollowTheirCorners() {
        const MeshData mesh = readMesh(triangle + "vt 0,25\nvt 0.5 0.75 9\nf 1/2 2/-2 3/3\nvt 1 2\n");
        QVERIFY((mesh.uvs == std::vector<glm::vec2>{{0.5, 0.75}, {0.25, 0}, {1, 2}}));
    }

    void vertexColorsComeInThreeForms() {
        const QByteArrayList forms{"v 0 0 0 1 0.2 0\nv 1 0 0 0 0 1\nv 0 1 0 0 0 0\n",
                                   "v 0 0 0 255 51 0\nv 1 0 0 0 0 255\nv 0 1 0 0 0 0\n",
                                   triangle + "#MRGB 00ff3300ff0000ff\n#MRGB ff000000\n"};
        for (const QByteArray& form : forms) {
            const MeshData mesh = readMesh(form + "f 1 2 3");
            COMPARE_NEAR(Vec3(mesh.colors.at(0)), Vec3(1, 0.2, 0), 1e-6);
            COMPARE_NEAR(Vec3(mesh.colors.at(1)), Vec3(0, 0, 1), 1e-6);
        }
    }

    void objectsAndGroupsBecomeNodesAndMaterialsParts() {
        const Scene scene = read(triangle + "o Car\ng body\nusemtl a\nf 1 2 3\nusemtl b\nf 1 2 3\ng wheel\nf 1 2 3\n"
                                            "g body\nusemtl a\nf 1 2 3\no Sign\nf 1 2 3\n")
                                .scene;
        QCOMPARE(outline(scene), "model(Car(body wheel) Sign)");
        const Node& body = scene.nodes[named(scene, "body")];
        QVERIFY((scene.geometry(body)->data().parts ==
                 std::vector<MeshPart>{{Primitive::Triangles, 0, 6, 0}, {Primitive::Triangles, 6, 3, 1}}));
        QCOMPARE(scene.materials[body.instance()->material(1)].name, "b");
    }

    void exportersHabitsAreUnderstood() {
        COMPARE_NEAR(readMaterial("Ka 1 1 1\nKd 0.5 0 0").effectiveAmbient(), Vec3(0.5, 0, 0), 0);
        COMPARE_NEAR(readMaterial("Ka 0 0.2 0\nKd 0.5 0 0").effectiveAmbient(), Vec3(0, 0.2, 0), 0);
        COMPARE_NEAR(readMaterial("Ks 1 1 1\nNs 0").specular, Vec3(0), 0);
        QCOMPARE(readMaterial("Tr 1").opacity, 1.0);
        QCOMPARE(readMaterial("d 0.25\nTr 0.25").opacity, 0.25);
        QCOMPARE(readMaterial("d 7").opacity, 1.0);
        m_scratch.write("flat.png", imageOf(1, {0xFF8080FF}));
        m_scratch.write("grey.png", imageOf(1, {0xFF808080}));
        QVERIFY(readMaterial("map_Bump flat.png").map(MapSlot::Normal));
        QCOMPARE(readMaterial("bump grey.png -bm 0.5 # relief").bumpStrength, 0.5);
        QVERIFY(readMaterial("map_Kd -s 2 3 -o 0.5 grey.png").uvScale == Vec2(2, 3));
    }

    void damageCostsOnlyTheStatementAndNamesItsLine() {
        const LoadedFile loaded = read(triangle + "v 1 x 1\ncurv 0 1\nf 1 2 4\nf 1 2 z\nf 1 2 -9\nf 1 2 3\ncurv 1 2\n");
        QCOMPARE(measure(loaded.scene).triangles, size_t(1));
        for (const char* expected : {"model.obj:4: “x” is not a number", "model.obj:5: the statement “curv”",
                                     "(and 1 more", "model.obj:7:", "model.obj:8:"})
            VERIFY_CONTAINS(loaded.warnings.join('\n'), expected);
    }

    void unusableImagesDoNotStopAReopening() {
        m_scratch.write("t.dds", "DDS not an image that we read");
        for (const QByteArray name : {"t.dds", ".", "\"\"", "C:\\tex\\"}) {
            m_scratch.write("one.mtl", "newmtl a\nmap_Kd " + name + "\nnewmtl B\nKd 1 0 0");
            const Scene scene = read("mtllib one.mtl\n" + triangle + "usemtl a\nf 1 2 3\nusemtl b #red\nf 1 2 3").scene;
            QVERIFY(scene.materials[MaterialId{2}].diffuse == Vec3(1, 0, 0));
            for (const char* saved : {"a.diorama", "a.diorama.json"}) {
                saveScene(scene, m_scratch.filePath(saved));
                QCOMPARE(describe(loadFile(m_scratch.filePath(saved)).scene), describe(scene));
            }
        }
    }

    void whatIsNoModelIsRefusedByName() {
        VERIFY_CONTAINS(errorFrom([&] { read({}); }), "model.obj: it holds no vertices");
        VERIFY_CONTAINS(errorFrom([&] { read("<html>Not found</html>"); }), "model.obj:1:");
        VERIFY_CONTAINS(errorFrom([&] { loadFile(m_scratch.filePath("absent.obj")); }),
                        "absent.obj: there is no such file");
        QVERIFY(QDir(m_scratch.path()).mkdir("folder.obj"));
        VERIFY_CONTAINS(errorFrom([&] { loadFile(m_scratch.filePath("folder.obj")); }), "is a folder");
        QCOMPARE(mkfifo(qPrintable(m_scratch.filePath("pipe.obj")), 0600), 0);
        VERIFY_CONTAINS(errorFrom([&] { loadFile(m_scratch.filePath("pipe.obj")); }), "a pipe");
    }

    void cancellingStopsTheImport() {
        Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, loadFile(dataPath("props/crate.obj"), progress));
    }

    void whateverIsReadCanBeSavedAndReopened() {
        Random random(1);
        const QString folder = m_scratch.copy("props");
        const QByteArray alphabet = "0123456789-/.e #\\\nvfo\xE9";
        int opened = 0;
        for (int round = 0; round < 300; ++round) {
            for (const QString name : {"props/table.obj", "props/props.mtl"}) {
                QByteArray text = readFile(dataPath(name));
                for (int i = random.below(6); i >= 0; --i)
                    text[random.below(text.size())] = alphabet[random.below(alphabet.size())];
                m_scratch.write(name, round % 3 ? text : text.left(random.below(text.size())));
            }
            Scene scene;
            if (const QString error = errorFrom([&] { scene = loadFile(folder + "/table.obj").scene; });
                !error.isEmpty()) {
                QVERIFY(error.startsWith("table.obj"));
                continue;
            }
            saveScene(scene, folder + "/a.diorama");
            QCOMPARE(describe(loadFile(folder + "/a.diorama").scene), describe(scene));
            ++opened;
        }
        QVERIFY(opened > 200);
    }

    void unsupportedStatementsWarnUnlessTheyHaveNoEffect() {
        m_scratch.write("a.png", imageOf(1, {0xFFFFFFFF}));
        const auto warningsFor = [&](const QByteArray& text) {
            m_scratch.write("one.mtl", "newmtl m\n" + text);
            return read("mtllib one.mtl\nusemtl m\n" + triangle + "f 1 2 3").warnings.join(' ');
        };
        QCOMPARE(warningsFor("Ni 1.3\nTf 1 1 1\nsharpness 60\nmap_Ka a.png\nmap_Kd -mm 0 1 -t 0 0 0 a.png"), "");
        QCOMPARE(readMaterial("Ni 1.3").refractiveIndex, 1.3);
        for (const char* statement : {"Tf 1 0 1", "Tf spectral a.rfl", "sharpness 200", "map_Ka a.png",
                                      "map_Kd -mm 0 2 a.png", "map_Kd -imfchan r a.png"})
            VERIFY_CONTAINS(warningsFor(statement), "one.mtl:2");
    }
};

DIORAMA_SUITE(ObjImportTest)

} // namespace diorama::test

#include "ObjImportTest.moc"
