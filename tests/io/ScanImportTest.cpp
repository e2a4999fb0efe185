#include "core/geometry/Normals.h"
#include "core/io/Export.h"
#include "core/io/SceneFile.h"
#include "core/platform/Files.h"
#include "core/query/Statistics.h"
#include "tests/support/Files.h"
#include "tests/support/RandomEdits.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <QTest>
#include <QtEndian>

namespace diorama::test {

/// The readers of PLY, STL, OFF and XYZ. FileCasesTest has a file for each oddity of real ones.
class ScanImportTest : public QObject {
    Q_OBJECT

    LoadedFile read(const QString& name, const QByteArray& bytes) const {
        return loadFile(m_scratch.write(name, bytes));
    }
    QString errorOf(const QString& name, const QByteArray& bytes) const {
        return errorFrom([&] { read(name, bytes); });
    }
    static const MeshData& meshIn(const Scene& scene) { return scene.meshes[MeshId{1}].geometry->data(); }

    /// The corners of all the primitives of one kind, in the world and in order.
    static std::vector<Vec3> cornersOf(const Scene& scene, Primitive primitive) {
        std::vector<Vec3> corners;
        const Poses poses(scene);
        scene.walk([&](NodeId id, const Node& node) {
            if (!scene.geometry(node))
                return;
            const MeshData& mesh = scene.geometry(node)->data();
            for (const MeshPart& part : mesh.parts)
                for (uint32_t i = 0; part.primitive == primitive && i < part.count; ++i)
                    corners.push_back(transformPoint(poses.matrix(id), mesh.position(mesh.indices[part.first + i])));
        });
        return corners;
    }

    template <class Number>
    static QByteArray bytesOf(Number number, bool isBigEndian = false) {
        QByteArray bytes(sizeof number, 0);
        if (isBigEndian)
            qToBigEndian(number, bytes.data());
        else
            qToLittleEndian(number, bytes.data());
        return bytes;
    }

    /// A binary STL file with a triangle of area 1 for each word of attributes.
    static QByteArray binaryStl(const QByteArray& comment, quint32 count, const std::vector<quint16>& words) {
        QByteArray bytes = comment.leftJustified(80, ' ') + bytesOf(count);
        float z = 0;
        for (const quint16 word : words) {
            for (const float number : {0.F, 0.F, 0.F, 0.F, 0.F, z, 2.F, 0.F, z, 0.F, 1.F, z})
                bytes += bytesOf(number);
            bytes += bytesOf(word);
            z += 1;
        }
        return bytes;
    }

    /// A text PLY file of one triangle. Its vertices and its face have these further properties and values.
    static QByteArray plyTriangle(const QByteArray& ofVertex, const QByteArray& vertexValues,
                                  const QByteArray& ofFace = {}, const QByteArray& faceValues = {},
                                  const QByteArray& remarks = {}) {
        return "ply\nformat ascii 1.0\n" + remarks +
               "element vertex 3\nproperty float x\nproperty float y\nproperty float z\n" + ofVertex +
               "element face 1\nproperty list uchar int vertex_indices\n" + ofFace + "end_header\n0 0 0 " +
               vertexValues + "\n2 0 0 " + vertexValues + "\n0 1 0 " + vertexValues + "\n3 0 1 2 " + faceValues + '\n';
    }

    static QByteArray plyChannels(const QByteArray& type) {
        return "property " + type + " red\nproperty " + type + " green\nproperty " + type + " blue\n";
    }

    Scratch m_scratch;

private Q_SLOTS:
    void whateverIsExportedReadsBackTheSame() {
        for (unsigned seed = 1; seed <= unsigned(roundsOr(12)); ++seed) {
            Random random(seed);
            const auto primitive = Primitive(1 + seed % 3);
            MeshData mesh;
            mesh.origin = seed % 4 == 0 ? Vec3(512'340.125, 231.5, 4'876'543.25) : Vec3(0);
            for (uint32_t vertex = 0; vertex < 60; ++vertex) {
                // The first byte of 0.01 as a float is that of a line feed.
                mesh.positions.emplace_back(vertex == 0 ? Vec3(0.01) : random.vector(-2, 2));
                mesh.normals.emplace_back(glm::normalize(random.vector(0.1, 1)));
                mesh.uvs.emplace_back(random.vector(0, 1));
                mesh.colors.emplace_back(glm::round(random.vector(0, 255)) / 255.0, 1);
                mesh.indices.push_back(vertex);
            }
            mesh.parts = {{primitive, 0, 60}};
            Scene scene;
            addNode(scene, "Thing", {}, MeshInstance{scene.meshes.add(meshOf(mesh)), {}});
            const std::vector<Vec3> expected = cornersOf(scene, primitive);

            for (const QString& suffix : exportSuffixes()) {
                const bool isStl = suffix == "stl";
                if (isStl && (primitive != Primitive::Triangles || mesh.origin != Vec3(0)))
                    continue;
                const QString path = m_scratch.filePath("thing." + suffix);
                exportModel(scene, scene.children({}), path);
                const LoadedFile back = loadFile(path);
                QCOMPARE(back.warnings, QStringList());
                const std::vector<Vec3> found = cornersOf(back.scene, primitive);
                QCOMPARE(found.size(), expected.size());
                const MeshData& read = meshIn(back.scene);
                for (size_t corner = 0; corner < found.size(); ++corner) {
                    COMPARE_NEAR(found[corner], expected[corner], 1e-5);
                    if (isStl)
                        continue;
                    const uint32_t vertex = read.indices[corner];
                    COMPARE_NEAR(Vec3(read.colors.at(vertex)), Vec3(mesh.colors[corner]), 1e-3);
                    if (primitive != Primitive::Triangles)
                        continue;
                    COMPARE_NEAR(Vec3(read.normals[vertex]), Vec3(mesh.normals[corner]), 1e-4);
                    COMPARE_NEAR(Vec3(read.uvs.at(vertex), 0), Vec3(mesh.uvs[corner], 0), 1e-5);
                }
            }
        }
    }

    /// Each file is large enough to be cut into many pieces for the threads.
    void everyEncodingOfALargeMeshGivesTheSameTriangles() {
        Random random(1);
        constexpr int vertexCount = 9000, faceCount = 30'000;
        std::vector<glm::vec3> positions;
        QByteArray vertexText, faceText, stl = "solid big\n";
        std::array<QByteArray, 2> binary;
        const auto textOf = [](const glm::vec3& p) { return QString("%1 %2 %3").arg(p.x).arg(p.y).arg(p.z).toUtf8(); };
        for (int vertex = 0; vertex < vertexCount; ++vertex) {
            positions.emplace_back(glm::round(random.vector(-999, 999)) / 4.0);
            vertexText += textOf(positions.back()) + '\n';
            for (const bool isBig : {false, true})
                for (int axis = 0; axis < 3; ++axis)
                    binary[isBig] += bytesOf(positions.back()[axis], isBig);
        }
        std::vector<Vec3> expected;
        for (int face = 0; face < faceCount; ++face) {
            faceText += '3';
            stl += "facet normal 0 0 0\r\nouter loop\r\n";
            for (QByteArray& bytes : binary)
                bytes += '\3';
            for (int corner = 0; corner < 3; ++corner) {
                const int vertex = random.below(vertexCount);
                expected.emplace_back(positions[size_t(vertex)]);
                faceText += ' ' + QByteArray::number(vertex);
                stl += "vertex " + textOf(positions[size_t(vertex)]) + "\r\n";
                for (const bool isBig : {false, true})
                    binary[isBig] += bytesOf(vertex, isBig);
            }
            faceText += '\n';
            stl += "endloop\r\nendfacet\r\n";
        }
        const QByteArray head = " 1.0\nelement vertex 9000\nproperty float x\nproperty float y\nproperty float z\n"
                                "element face 30000\nproperty list uchar int vertex_indices\nend_header\n";
        const std::vector<std::pair<QString, QByteArray>> files{
            {"text.ply", "ply\nformat ascii" + head + vertexText + faceText},
            {"little.ply", "ply\nformat binary_little_endian" + head + binary[0]},
            {"big.ply", "ply\nformat binary_big_endian" + head + binary[1]},
            {"a.off", "OFF9000 30000 0\n" + vertexText + faceText},
            {"text.stl", stl + "endsolid\n"}};
        for (const auto& [name, bytes] : files) {
            const Scene scene = read(name, bytes).scene;
            QVERIFY2(cornersOf(scene, Primitive::Triangles) == expected, qPrintable(name));
            exportModel(scene, scene.children({}), m_scratch.filePath("binary.stl"));
        }
        QVERIFY(cornersOf(loadFile(m_scratch.filePath("binary.stl")).scene, Primitive::Triangles) == expected);
        const QByteArray spoilt = faceText.first(faceText.lastIndexOf(' ')) + " x";
        QCOMPARE(errorOf("text.ply", "ply\nformat ascii" + head + vertexText + spoilt),
                 "text.ply:39009: “x” is not a number");
    }

    void normalsAgreeWithThoseEstimatedForPolygons() {
        for (const ShapeKind kind : {ShapeKind::Box, ShapeKind::Cylinder, ShapeKind::Gem, ShapeKind::Torus}) {
            MeshData shape = buildShape({.kind = kind});
            std::ranges::fill(shape.normals, glm::vec3(0));
            shape.uvs.clear();
            Scene scene;
            addNode(scene, "Shape", {}, MeshInstance{scene.meshes.add(meshOf(shape)), {}});
            exportModel(scene, scene.children({}), m_scratch.filePath("a.stl"));
            const Scene back = loadFile(m_scratch.filePath("a.stl")).scene;
            const MeshData& found = meshIn(back);
            fillInNormals(shape, 30);
            QCOMPARE(found.indices.size(), shape.indices.size());
            for (size_t corner = 0; corner < shape.indices.size(); ++corner)
                COMPARE_NEAR(Vec3(found.normals[found.indices[corner]]), Vec3(shape.normals[shape.indices[corner]]),
                             1e-3);
            QVERIFY(kind != ShapeKind::Box || found.positions.size() == 24);
        }
    }

    void theWordsOfABinaryStlAreColoursOnlyWhereTheyAreMeantAsSuch() {
        const auto colorsOf = [&](const QByteArray& comment, const std::vector<quint16>& words) {
            return meshIn(read("a.stl", binaryStl(comment, quint32(words.size()), words)).scene).colors;
        };
        QVERIFY(colorsOf("solid but binary", {0x2020, 0x2020}).empty());
        QVERIFY(colorsOf(QByteArray("COLOR=\0\0\0\0", 10), {0, 0}).empty());
        QVERIFY(colorsOf("COLOR=\xFF\x33\x33\xFF", {0, 0}).at(5) == glm::vec4(1, 0.2, 0.2, 1));
        QVERIFY(colorsOf("COLOR=\xFF\x33\x33\xFF", {0x8000, 0x001F}).at(5) == glm::vec4(1, 0, 0, 1));
        QVERIFY(colorsOf("COLOR=\xFF\x33\x33\xFF", {0x2020, 0x2020}).at(5) == glm::vec4(1, 0.2, 0.2, 1));
        QVERIFY(colorsOf("VisCAM", {0, 0x801F}).at(5) == glm::vec4(0, 0, 1, 1));
    }

    void aBinaryStlsLengthAndCountAreWeighed() {
        const QByteArray two = binaryStl("solid", 2, {0, 0});
        QCOMPARE(measure(read("a.stl", two + QByteArray(100, 0)).scene).triangles, 2U);
        for (const quint32 count : {1U, 0xFFFFFFFFU}) {
            const LoadedFile loaded = read("a.stl", binaryStl("", count, {0, 0}));
            QCOMPARE(measure(loaded.scene).area, 2.0);
            VERIFY_CONTAINS(loaded.warnings.join(' '), "but it holds 2");
        }
        QCOMPARE(errorOf("a.stl", two.chopped(7)), "a.stl: it is cut short, at facet 2 of 2");

        const LoadedFile low = read("a.stl", binaryStl("", 1, {0, 0}) + "\r\n");
        QCOMPARE(measure(low.scene).area, 2.0);
        VERIFY_CONTAINS(low.warnings.join(' '), "but it holds 2");
        QCOMPARE(measure(read("a.stl", two + QByteArray("Made by a program").leftJustified(50)).scene).triangles, 2U);
        VERIFY_CONTAINS(read("a.stl", two + QByteArray("\xEE\xDD").repeated(30)).warnings.join(' '),
                        "the rest is left out");
        QCOMPARE(measure(read("a.stl", binaryStl("solid 2 facets 6 vertex", 2, {0, 0}) + '\n').scene).area, 2.0);
    }

    void aBigEndianStlIsRead() {
        QByteArray bytes = binaryStl("", 1, {0});
        for (qsizetype word = 80; word < 132; word += 4)
            std::reverse(bytes.begin() + word, bytes.begin() + word + 4);
        const LoadedFile loaded = read("a.stl", bytes);
        QCOMPARE(measure(loaded.scene).area, 1.0);
        QCOMPARE(loaded.warnings, QStringList());
    }

    void mistakesInTextAreToldByLine() {
        const QByteArray head =
            "ply\nformat ascii 1.0\nelement vertex 2\nproperty float x\nproperty float y\nproperty float z\n";
        QCOMPARE(errorOf("a.ply", head + "end_header\n0 0 0\n\n1 oops 0\n"), "a.ply:10: “oops” is not a number");
        VERIFY_CONTAINS(errorOf("a.ply", head + "property quad w\nend_header\n"), "a.ply:7: “quad” has no meaning");
        QCOMPARE(read("a.ply", head + "property float quality\nend_header\n0 0 0 1\n1 1 1 1\n").warnings,
                 QStringList{"a.ply: these properties of each vertex are left out: quality"});
        QCOMPARE(errorOf("a.off", "OFF\n# a remark\n3 1 0\n0 0 0\n1 0\n"), "a.off:5: this line needs 3 numbers");

        const LoadedFile stl = read("a.stl", "solid\nfacet\nvertex 0 0 0\nvertex 1 0\nvertex 0 1 0\nendfacet\n"
                                             "facet\nvertex 0 0 0\nvertex 2 0 0\nvertex 0 1 0\nendfacet\n");
        QCOMPARE(measure(stl.scene).area, 1.0);
        VERIFY_CONTAINS(stl.warnings.join('\n'), "a.stl:4: a vertex needs three numbers");
        VERIFY_CONTAINS(stl.warnings.join('\n'), "may be cut short");
    }

    void facesWithBadVerticesAreLeftOutAndDoNotSwellTheBounds() {
        const LoadedFile loaded =
            read("a.off", "COFF\n5 3 0\n0 0 0 255 0 0 255\n2 0 0 255 0 0 255\n0 1 0 255 0 0 255\nnan 0 0 0 0 0 255\n"
                          "9 9 9 0 0 0 255\n3 0 1 2\n3 0 1 3 0 0 1\n3 0 1 7\n");
        COMPARE_NEAR(loaded.scene.meshes[MeshId{1}].geometry->bounds().max, Vec3(2, 1, 0), 0);
        QVERIFY(meshIn(loaded.scene).colors == std::vector(3, glm::vec4(1, 0, 0, 1)));
        VERIFY_CONTAINS(loaded.warnings.join(' '), "missing or not finite");
    }

    void theColumnsOfAnXyzFileAreToldApart() {
        for (const char* text :
             {"X,Y,Z,R,G,B\n1.5,2,3,255,51,0\n", "1\n1,5;2;3;-700;255;51;0\n", "1.5 2 3 0 -1 0 1 0.2 0\n"}) {
            const Scene scene = read("a.xyz", text).scene;
            QVERIFY(cornersOf(scene, Primitive::Points) == std::vector{Vec3(1.5, 2, 3)});
            COMPARE_NEAR(Vec3(meshIn(scene).colors.at(0)), Vec3(1, 0.2, 0), 1e-6);
        }
        const Scene oriented = read("a.xyz", "0 0 0 0.6 0.8 0\n").scene;
        QVERIFY(meshIn(oriented).colors.empty());
        COMPARE_NEAR(Vec3(meshIn(oriented).normals.at(0)), Vec3(0.6, 0.8, 0), 1e-6);
        QCOMPARE(errorOf("a.xyz", "2\nwords\n0 0\n"), "a.xyz: it holds no faces, lines or points");
    }

    void spareColumnsOfAnXyzFileAreFoundAndNamed() {
        const std::pair<QByteArray, QString> cases[] = {
            {"1.5 2 3 40 255 51 0", "“x y z ? r g b”"},
            {"1.5 2 3 255 51 0 255", "“x y z r g b ?”"},
            {"1.5 2 3 255 51 0 0.37", "“x y z r g b ?”"},
            {"1.5 2 3 255 51 0 0.37 0 0.6 0.8", "“x y z r g b ? nx ny nz”"},
            {"1.5 2 3 0 1 0 255 51 0", ""},
            {"P1 1.5 2 3 255 51 0", "“? x y z r g b”"},
            {"7 1.5 2 3 255 51 0\n8 0 0 0 9 9 9\n9 1 1 1 9 9 9", "“? x y z r g b”"},
            {R"("1,5","2","3","255","51","0")", ""},
            {"1.5,2,3 255 51 0", ""},
            {"Scanned on 1 2 2020\n1.5 2 3 255 51 0", ""},
            {"//X Y Z R G B Intensity\n1.5 2 3 255 51 0 40", "left out: Intensity"},
            {"Point ID,Z (m),Y (m),X (m),Blue,Green,Red\n1,3,2,1.5,0,51,255", "left out: Point ID"}};
        for (const auto& [text, warning] : cases) {
            const LoadedFile loaded = read("a.xyz", text);
            COMPARE_NEAR(cornersOf(loaded.scene, Primitive::Points).at(0), Vec3(1.5, 2, 3), 1e-6);
            COMPARE_NEAR(Vec3(meshIn(loaded.scene).colors.at(0)), Vec3(1, 0.2, 0), 1e-6);
            QCOMPARE(loaded.warnings.isEmpty(), warning.isEmpty());
            VERIFY_CONTAINS(loaded.warnings.join(' '), warning);
        }
        for (const QByteArray heading : {"", "x y z nx ny nz\n"}) {
            const LoadedFile loaded = read("a.xyz", heading + "1 2 3 0 0 1");
            QVERIFY(meshIn(loaded.scene).colors.empty());
            QCOMPARE(loaded.warnings.isEmpty(), !heading.isEmpty());
        }
        QVERIFY(meshIn(read("a.xyz", "x y z r g b\n1 2 3 0 0 1").scene).colors.at(0) == glm::vec4(0, 0, 1, 1));
        VERIFY_CONTAINS(read("a.xyz", "0 0 0 9 9 9\n1 0 0\n0 1 0 9 9 9").warnings.join(' '), "a.xyz:2: a point lacks");
    }

    void whatAHeaderDoesNotCountIsToldOf() {
        const auto warningsOf = [&](const QString& name, const QByteArray& bytes) {
            return read(name, bytes).warnings.join(' ');
        };
        VERIFY_CONTAINS(warningsOf("a.ply", plyTriangle({}, {}) + "3 2 1 0\n"), "a.ply:14: it holds more");
        VERIFY_CONTAINS(warningsOf("a.off", "OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n3 2 1 0\n"),
                        "a.off:7: it holds more");
        VERIFY_CONTAINS(warningsOf("a.ply", plyTriangle({}, {}).replace("property list", "proprety list")),
                        "no properties for the element “face”");
        QCOMPARE(measure(read("a.ply", plyTriangle({}, {}).replace("y l", "y\xC2\xA0l")).scene).area, 1.0);

        const QByteArray head = "ply\nformat binary_little_endian 1.0\nelement vertex 1\nproperty float x\n"
                                "property float y\nproperty float z\nend_header\n";
        // The first byte of 0.01 is that of a line feed.
        const QByteArray point = bytesOf(0.01F) + bytesOf(2.F) + bytesOf(0.F);
        VERIFY_CONTAINS(warningsOf("a.ply", head + point + point), "its last 12 bytes are left out");
        for (const QByteArray before : {"", "\n", "\r\n"}) {
            for (const QByteArray after : {"", "\n"}) {
                const LoadedFile loaded = read("a.ply", head + before + point + after);
                COMPARE_NEAR(cornersOf(loaded.scene, Primitive::Points).at(0), Vec3(0.01, 2, 0), 1e-6);
                QCOMPARE(loaded.warnings.isEmpty(), before.isEmpty());
            }
        }
    }

    void plyColoursAreReadAsTheyAreMeant() {
        const QByteArray bytes = plyChannels("uchar");
        for (const QByteArray& file :
             {plyTriangle(bytes, "255 51 0", bytes, "255 255 255"),
              plyTriangle(bytes, "255 255 255", bytes, "255 51 0"), plyTriangle(plyChannels("char"), "-1 51 0"),
              plyTriangle(bytes, "1 0.2 0"), plyTriangle(bytes + "property uchar alpha\n", "255 51 0 1")}) {
            const LoadedFile loaded = read("a.ply", file);
            QVERIFY2(meshIn(loaded.scene).colors.at(0) == glm::vec4(1, 0.2, 0, 1), file);
            QCOMPARE(loaded.warnings, QStringList());
        }
        VERIFY_CONTAINS(read("a.ply", plyTriangle(bytes, "255 0 0", bytes, "0 0 255")).warnings.join(' '),
                        "those of the vertices are left out");
    }

    void aPlysImageIsFoundAndNotDarkened() {
        m_scratch.write("a b.png", imageOf(1, {0xFFFF0000}));
        for (const QByteArray remark : {"comment TextureFile ", "comment TextureFile: ", "obj_info TextureFile "}) {
            const Scene scene =
                read("a.ply", plyTriangle(plyChannels("uchar"), "0 0 0", "property list uchar float texcoord\n",
                                          "6 0 0 1 0 0 1", remark + "a b.png\n"))
                    .scene;
            QVERIFY(scene.textures[scene.textures.ids().at(0)].image);
            QVERIFY(meshIn(scene).colors.empty());
        }
    }

    void offColoursNeedNoCapitalC() {
        const auto triangle = [&](const QByteArray& keyword, const QByteArray& more) {
            return read("a.off",
                        keyword + "\n3 1 0\n0 0 0 " + more + "\n1 0 0 " + more + "\n0 1 0 " + more + "\n3 0 1 2\n");
        };
        for (const char* keyword : {"coff", "OFF"})
            QVERIFY(meshIn(triangle(keyword, "255 0 0").scene).colors.at(0) == glm::vec4(1, 0, 0, 1));
        const LoadedFile withNormals = triangle("OFF", "0 0 1");
        QVERIFY(meshIn(withNormals.scene).colors.empty());
        VERIFY_CONTAINS(withNormals.warnings.join(' '), "does not declare");
    }

    void aStrayPointDoesNotSpoilASurvey() {
        const QByteArray survey = "4500000.123 300.5 5400002.456\n4500003.123 300.5 5400000.456\n";
        const LoadedFile loaded = read("a.xyz", survey + "0 0 0\n");
        COMPARE_NEAR(cornersOf(loaded.scene, Primitive::Points).at(0), Vec3(4500000.123, 300.5, 5400002.456), 1e-5);
        QCOMPARE(loaded.warnings, QStringList());
        VERIFY_CONTAINS(read("a.xyz", survey + "0.1 0 0.3\n").warnings.join(' '), "precision is lost");
    }
};

DIORAMA_SUITE(ScanImportTest)

} // namespace diorama::test

#include "ScanImportTest.moc"
