#include "core/io/SceneFile.h"
#include "core/platform/Files.h"
#include "core/query/Statistics.h"
#include "tests/support/Files.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

namespace diorama::test {

/// Reading glTF, through the real `diorama-import`.
class GltfImportTest : public QObject {
    Q_OBJECT

    /// A glTF file with these further members, in which single quotes stand for double ones. Its accessors are 0, the
    /// corners of a unit square in the order of a strip; 1, their UVs; 2, their colours as bytes; and 3, a sparse copy
    /// of 0.
    static QByteArray fileWith(QByteArray members) {
        const float numbers[] = {0, 0, 0, 0, 1, 1, 0, 0, 1, 1, 0, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 3, 0};
        const QByteArray buffer = QByteArray(reinterpret_cast<const char*>(numbers), sizeof numbers) +
                                  QByteArray::fromHex("37ff00ff").repeated(4) + '\3';
        members.prepend(
            "{'asset': {'version': '2.0'}, 'buffers': [{'uri': 'data:application/octet-stream;base64," +
            buffer.toBase64() +
            "'}],"
            "'bufferViews': [{'buffer': 0, 'byteLength': 80, 'byteStride': 20}, {'buffer': 0, 'byteOffset': 80, "
            "'byteLength': 29}],"
            "'accessors': [{'bufferView': 0, 'componentType': 5126, 'count': 4, 'type': 'VEC3'},"
            "{'bufferView': 0, 'byteOffset': 12, 'componentType': 5126, 'count': 4, 'type': 'VEC2'},"
            "{'bufferView': 1, 'byteOffset': 12, 'componentType': 5121, 'normalized': true, 'count': 4, 'type': "
            "'VEC4'},"
            "{'bufferView': 0, 'componentType': 5126, 'count': 4, 'type': 'VEC3', 'sparse': {'count': 1,"
            " 'indices': {'bufferView': 1, 'byteOffset': 28, 'componentType': 5121}, 'values': {'bufferView': 1}}}],");
        return members.replace('\'', '"') + '}';
    }
    LoadedFile read(const QByteArray& members) const { return loadFile(m_scratch.write("a.gltf", fileWith(members))); }

    static inline const QByteArray square = "'meshes': [{'primitives': [{'attributes': {'POSITION': 0, 'TEXCOORD_0': "
                                            "1, 'COLOR_0': 2}, 'mode': 5, 'material': 0}]}],";
    Scratch m_scratch;

private Q_SLOTS:
    void everyModeBecomesPlainPrimitives() {
        const Vec3 expected[] = {{4, 0, 0}, {0, 2, 0}, {0, 4, 0}, {0, 3, 0}, {0, 0, 1}, {0, 0, 2}, {0, 0, 2}};
        for (int mode = 0; mode < 7; ++mode) {
            const Statistics found = measure(
                read("'meshes': [{'primitives': [{'attributes': {'POSITION': 0}, 'mode': " + QByteArray::number(mode) +
                     "}]}]")
                    .scene);
            COMPARE_NEAR(Vec3(found.points, found.lines, found.triangles), expected[mode], 0);
        }
    }

    void attributesAreDecoded() {
        const Scene scene = read(square + "'materials': [{}]").scene;
        const MeshData& mesh = scene.meshes[MeshId{1}].geometry->data();
        for (size_t i = 0; i < 4; ++i) {
            COMPARE_NEAR(Vec3(mesh.uvs.at(i), 0), Vec3(mesh.positions[i]), 0);
            COMPARE_NEAR(Vec3(mesh.normals[i]), Vec3(0, 0, 1), 0);
            COMPARE_NEAR(Vec3(mesh.colors[i]), Vec3(0.502, 1, 0), 0.001);
        }
        COMPARE_NEAR(
            measure(read("'meshes': [{'primitives': [{'attributes': {'POSITION': 3}, 'mode': 5}]}]").scene).bounds.max,
            Vec3(1, 3, 0), 0);
    }

    void theTreeSharesMeshesAndHasLightsAndCameras() {
        const Scene scene =
            read(square +
                 "'materials': [{}], 'scenes': [{'nodes': [0]}], 'cameras': [{'type': 'perspective', 'perspective': "
                 "{'yfov': 1, 'aspectRatio': 2, 'znear': 0.5}}],"
                 "'extensions': {'KHR_lights_punctual': {'lights': [{'type': 'spot', 'color': [1, 0.5, 0], "
                 "'intensity': 31.4159265, 'spot': {'outerConeAngle': 0.5}}]}},"
                 "'nodes': [{'name': 'a', 'rotation': [0, 0, 0.70710678, 0.70710678], 'mesh': 0, 'children': [1, 2]},"
                 "{'name': 'b', 'matrix': [2,0,0,0, 0,2,0,0, 0,0,2,0, 5,0,0,1], 'mesh': 0},"
                 "{'name': 'c', 'camera': 0, 'extensions': {'KHR_lights_punctual': {'light': 0}}}, {'name': 'unused'}]")
                .scene;
        QCOMPARE(outline(scene), "a(b c(c))");
        QCOMPARE(scene.meshes.size(), size_t(1));
        COMPARE_NEAR(measure(scene).bounds.max, Vec3(0, 7, 0), 1e-6);
        COMPARE_NEAR(scene.nodes[NodeId{3}].camera()->fov, 57.29578, 1e-5);
        const Light& light = *scene.nodes[NodeId{4}].light();
        COMPARE_NEAR(Vec3(light.intensity, light.cutoff, light.diffuse.g), Vec3(10, 28.64789, 0.5), 1e-5);
    }

    void glaringLightsAreDimmedWithAWarning() {
        const LoadedFile loaded = read(square + "'materials': [{}], 'extensions': {'KHR_lights_punctual': {'lights': "
                                                "[{'type': 'point', 'intensity': 54000}]}},"
                                                "'nodes': [{'mesh': 0}, {'translation': [0.5, 0.5, 4], 'extensions': "
                                                "{'KHR_lights_punctual': {'light': 0}}}]");
        COMPARE_NEAR(loaded.scene.nodes[named(loaded.scene, "Node 2")].light()->intensity, 1.5 * 16, 1e-9);
        VERIFY_CONTAINS(loaded.warnings.join(' '), "716 times dimmer");
    }

    void materialsKeepTheirMeaning() {
        m_scratch.write("My Tiles.png", imageOf(1, {0x80FFFFFF}));
        const auto withMaterial = [&](const QByteArray& members) {
            return read(square +
                        "'images': [{'uri': 'my%20tiles.png'}], 'samplers': [{'wrapS': 33648}], 'textures': "
                        "[{'source': 0, 'sampler': 0}],"
                        "'extensionsUsed': ['KHR_materials_volume'], 'materials': [{" +
                        members + "}]");
        };
        const LoadedFile opaque = withMaterial(
            "'pbrMetallicRoughness': {'baseColorFactor': [1, 0, 0, 0.5], 'baseColorTexture': {'index': 0,"
            "'extensions': {'KHR_texture_transform': {'offset': [0.1, 0.2], 'rotation': 0.3, 'scale': [2, 3]}}}}");
        const Material& material = opaque.scene.materials[MaterialId{1}];
        QVERIFY(material.opacity == 1 && !material.textureAlpha && material.cull == Cull::Back &&
                material.metallic == 1);
        QCOMPARE(opaque.scene.textures[TextureId{1}].wrapS, Wrap::Mirror);
        VERIFY_CONTAINS(opaque.warnings.join(' '), "KHR_materials_volume");
        // The specification's formula at its (0.4, 0.7), which is our (0.4, 0.3).
        const double c = std::cos(0.3), s = std::sin(0.3);
        COMPARE_NEAR(uvMatrixOf(material) * Vec3(0.4, 0.3, 1),
                     Vec3(0.1 + c * 0.8 + s * 2.1, 1 - (0.2 - s * 0.8 + c * 2.1), 1), 1e-9);
        QCOMPARE(withMaterial("'alphaMode': 'MASK', 'alphaCutoff': 0.25").scene.materials[MaterialId{1}].alphaCutoff,
                 0.25);
    }

    void damageIsNamed() {
        const std::pair<QByteArray, const char*> cases[] = {
            {"'nodes': [{'mesh': 4}]", "a.gltf: it refers to meshes[4]"},
            {"'scenes': [{'nodes': [0]}], 'nodes': [{'children': [0]}]", "its own ancestor"},
            {"'extensionsRequired': ['EXT_meshopt_compression'], 'extensionsUsed': ['EXT_meshopt_compression']",
             "needs the extension EXT_meshopt"},
            {"\n'nodes': [,]", "a.gltf:2:"}};
        for (const auto& each : cases)
            VERIFY_CONTAINS(errorFrom([&] { read(each.first); }), each.second);
    }

    void whateverIsReadCanBeSavedAndReopened() {
        Random random(1);
        int opened = 0;
        for (int round = 0; round < 400; ++round) {
            QByteArray text = fileWith(
                square + "'materials': [{}], 'nodes': [{'mesh': 0, 'scale': [1, 2, 3], 'rotation': [0, 0, 0, 1]}]");
            int digitsChanged = 0;
            while (digitsChanged < 2) {
                char& byte = text[random.below(text.size())];
                if (std::isdigit(byte) != 0) {
                    byte = char('0' + random.below(10));
                    ++digitsChanged;
                }
            }
            Scene scene;
            if (!errorFrom([&] { scene = loadFile(m_scratch.write("a.gltf", text)).scene; }).isEmpty())
                continue;
            saveScene(scene, m_scratch.filePath("a.diorama"));
            QCOMPARE(describe(loadFile(m_scratch.filePath("a.diorama")).scene), describe(scene));
            ++opened;
        }
        QVERIFY(opened > 30);
    }

    void aMissingBufferIsNamedEvenIfAnImageIsInIt() {
        const QString path =
            m_scratch.write("b.gltf", R"({"asset": {"version": "2.0"}, "buffers": [{"uri": "gone.bin"}],
            "bufferViews": [{"buffer": 0, "byteLength": 36}], "images": [{"bufferView": 0}],
            "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
            "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}]})");
        VERIFY_CONTAINS(errorFrom([&] { loadFile(path); }), "b.gltf: cannot find gone.bin");
    }

    void dracoGeometryIsDecoded() {
        const LoadedFile loaded = loadFile(dataPath("formats/draco-box.glb"));
        const Statistics found = measure(loaded.scene);
        QCOMPARE(found.triangles, 12U);
        COMPARE_NEAR(found.bounds.size(), Vec3(1, 2, 4), 0.01);
        COMPARE_NEAR(found.area, 28, 0.1);
        QVERIFY(found.hasUvs);
        QCOMPARE(loaded.warnings, QStringList());
        const QByteArray damaged = readFile(dataPath("formats/draco-box.glb")).replace("DRACO", "DRAGO");
        VERIFY_CONTAINS(errorFrom([&] { loadFile(m_scratch.write("bad.glb", damaged)); }), "bad.glb: the Draco data");
    }

    void aLightsRangeGivesAWarning() {
        const LoadedFile loaded =
            read("'extensions': {'KHR_lights_punctual': {'lights': [{'type': 'point', 'range': 4}]}},"
                 "'nodes': [{'extensions': {'KHR_lights_punctual': {'light': 0}}}]");
        VERIFY_CONTAINS(loaded.warnings.join(' '), "range is left out");
    }
};

DIORAMA_SUITE(GltfImportTest)

} // namespace diorama::test

#include "GltfImportTest.moc"
