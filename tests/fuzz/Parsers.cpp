#include "tests/fuzz/Parsers.h"

#include "core/Error.h"
#include "core/io/SceneFile.h"
#include "core/io/assets/Images.h"
#include "core/io/format/ArchiveAssets.h"
#include "core/io/format/MeshCodec.h"
#include "core/io/format/ResArchive.h"
#include "core/io/format/SceneReader.h"
#include "core/io/gltf/GltfImport.h"
#include "core/io/packed/Gzip.h"
#include "core/io/packed/ZipContents.h"
#include "core/io/recovery/Journal.h"
#include "core/platform/Files.h"
#include "core/property/Arithmetic.h"
#include "core/query/Picking.h"
#include "core/query/Statistics.h"
#include "tests/support/PackedFiles.h"

#include <QTemporaryDir>

namespace diorama::test {
namespace {

/// Saves, reopens, animates, measures and picks a scene that a parser has accepted, as the editor would.
void exercise(Scene scene) {
    try {
        unpackScene(packScene(scene, {}), {});
    } catch (const Error& error) {
        qFatal("What was accepted cannot be saved and opened: %s", error.what());
    }
    ChangeSet changes;
    Animator().show(scene, cuesAt(scene, 0.7), changes);
    const Poses poses(scene);
    measure(scene);
    pick(scene, poses, defaultView(scene, poses, {64, 64}), {32, 32});
}

/// The scene gets an empty archive for its assets, so that a random text cannot name a file on the disk.
void readText(const QByteArray& text) {
    const ArchiveAssets::Entries none;
    ArchiveAssets assets(none);
    Progress unwatched;
    Warnings warnings;
    exercise(readScene(viewOf(text), "scene", assets, unwatched, warnings));
}

/// Writes a file into a folder that lasts as long as the program, and returns its path.
QString writeScratchFile(const QString& name, const QByteArray& bytes) {
    static const QTemporaryDir folder;
    QFile file(folder.filePath(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        qFatal("The scratch file cannot be written");
    return file.fileName();
}

void readModel(const QByteArray& obj, const QByteArray& mtl) {
    writeScratchFile("model.mtl", mtl);
    exercise(loadFile(writeScratchFile("model.obj", obj)).scene);
}

Parser scanParser(const QString& name, const QByteArrayList& samples) {
    return {[name](const QByteArray& bytes) { exercise(loadFile(writeScratchFile(name, bytes)).scene); }, samples};
}

void addScanParsers(std::map<QString, Parser>& all) {
    const QByteArray plyHead =
        " 1.0\ncomment TextureFile a.png\nelement vertex 4\nproperty uchar x\nproperty uchar y\nproperty uchar z\n"
        "property uchar s\nproperty uchar t\nelement edge 1\nproperty uchar vertex1\nproperty uchar vertex2\n";
    const QByteArray faces =
        "element face 2\nproperty list uchar int vertex_indices\nproperty list uchar float texcoord\n"
        "property int texnumber\nproperty uchar red\nproperty uchar green\nproperty uchar blue\n";
    all["ply"] = scanParser(
        "model.ply",
        {"ply\nformat ascii" + plyHead + faces + "end_header\n0 0 0 0 0\n2 0 0 1 0\n2 2 0 1 1\n0 2 1 0 1\n0 3\n" +
             "4 0 1 2 3 2 0.5 1 0 9 8 7\n3 0 1 3 0 1 255 0 0\n",
         "ply\nformat binary_little_endian" + plyHead +
             "element tristrips 1\nproperty list char char vertex_indices\n" + "end_header\n" +
             QByteArray::fromHex("0000000000 0200000100 0202000101 0002010001 0003 0600010302ff01")});
    const QByteArray facet = QByteArray(24, 0) + QByteArray::fromHex("0000803f") + QByteArray(12, 0) +
                             QByteArray::fromHex("00000040 0000803f 1f00");
    all["stl"] = scanParser(
        "model.stl", {"solid a b\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1e1 0 0\n"
                      "vertex 0 1 0\nendloop\nendfacet\nendsolid a b\nsolid\nendsolid\n",
                      QByteArray("COLOR=abcd").leftJustified(80) + QByteArray::fromHex("02000000") + facet + facet});
    all["off"] =
        scanParser("model.off", {"CNOFF\n3 2 0\n0 0 0 0 0 1 1 0 0 1\n1 0 0 0 0 0 0 1 0 1\n0 1 0 0 0 1 0 0 1 1\n"
                                 "3 0 1 2 255 0 0\n2 0 1\n"});
    all["xyz"] = scanParser("model.xyz", {"x y z\n0 0 0 7 255 0 0 0 -1 0\n1,5 2 3 8 0 9 0 1 0 0\n"});
}

/// The editor reads glTF in a child process. Here it is read in this one, so that a crash is seen.
Parser gltfParser() {
    const auto feed = [](const QByteArray& bytes) {
        Progress unwatched;
        Warnings warnings;
        exercise(importGltf(writeScratchFile("model.gltf", bytes), unwatched, warnings));
    };
    // Three positions, three indices with padding, and two times.
    const QByteArray buffer = QByteArray(12, 0) + QByteArray::fromHex("0000803f") + QByteArray(12, 0) +
                              QByteArray::fromHex("0000803f 00000000 00010200 00000000 0000803f");
    QByteArray text =
        "{'asset': {'version': '2.0'}, 'scenes': [{'nodes': [0]}], 'nodes': [{'mesh': 0, 'children': [1], 'scale': [1, "
        "2, 3]},"
        "{'camera': 0}], 'cameras': [{'type': 'perspective', 'perspective': {'yfov': 1, 'znear': 1}}],"
        "'meshes': [{'primitives': [{'attributes': {'POSITION': 0, 'COLOR_0': 0}, 'indices': 1, 'mode': 5, 'material': "
        "0}]}],"
        "'materials': [{'pbrMetallicRoughness': {'baseColorFactor': [1, 0, 0, 1]}}],"
        "'animations': [{'channels': [{'sampler': 0, 'target': {'node': 1, 'path': 'scale'}}], 'samplers': [{'input': "
        "2, 'output': 3}]}],"
        "'accessors': [{'bufferView': 0, 'componentType': 5126, 'count': 3, 'type': 'VEC3', 'sparse': {'count': 1,"
        "'indices': {'bufferView': 0, 'componentType': 5121}, 'values': {'bufferView': 0}}},"
        "{'bufferView': 0, 'byteOffset': 36, 'componentType': 5121, 'count': 3, 'type': 'SCALAR'},"
        "{'bufferView': 0, 'byteOffset': 40, 'componentType': 5126, 'count': 2, 'type': 'SCALAR'},"
        "{'bufferView': 0, 'componentType': 5126, 'count': 2, 'type': 'VEC3'}],"
        "'bufferViews': [{'buffer': 0, 'byteLength': 48}], 'buffers': [{'uri': 'data:;base64," +
        buffer.toBase64() + "'}]}";
    return {feed, {text.replace('\'', '"')}};
}

/// The checksum would refuse nearly every changed archive before its scene was read, so it is taken out.
void readArchive(const QByteArray& bytes) {
    const auto entries = readResArchive(viewOf(bytes), "archive");
    std::map<QByteArray, QByteArray> unchecked;
    for (const auto& [name, data] : entries)
        if (name != "scene.xxh128")
            unchecked[name] = copyOf(data);
    const std::vector<QByteArray> pieces = writeResArchive(unchecked, "archive");
    exercise(unpackScene(QByteArrayList(pieces.begin(), pieces.end()).join(), "archive").scene);
}

/// Bytes that begin with a zero digit, as a record's length does, are read as a journal. Any others are taken as
/// payloads with form feeds between them, and get correct checksums, so that changes reach the code behind those.
void readJournal(const QByteArray& bytes) {
    QByteArray journal;
    if (bytes.startsWith('0')) {
        journal = bytes;
    } else {
        for (const QByteArray& payload : bytes.split('\f'))
            journal += framedRecord(payload);
    }
    readText(replayJournal(viewOf(journal), "journal"));
}

void readMesh(const QByteArray& bytes) {
    Scene scene;
    Node node;
    node.content = MeshInstance{scene.meshes.add(meshOf(decodeMesh(viewOf(bytes), "mesh"))), {}};
    scene.addNode(node);
    exercise(scene);
}

void readPacked(const QByteArray& bytes) {
    if (looksLikeGzip(viewOf(bytes))) {
        gunzip(viewOf(bytes), "gzip", [](std::string_view) {}, [](double) {});
        return;
    }
    const Progress unwatched;
    const QTemporaryDir folder;
    const ZipContents contents(viewOf(bytes), "zip", unwatched);
    contents.unpack(contents.models().value(0), folder.path(), [](double) {});
}

void readNumber(const QByteArray& bytes) {
    if (const auto change = NumberChange::parse(QString::fromUtf8(bytes)); change && std::isnan((*change)(1)))
        qFatal("A sum gave NaN");
}

std::map<QString, Parser> makeParsers() {
    const QByteArray obj =
        "mtllib model.mtl\no A\nv 0 0 0 1 0 0\nv 2 0 0\nv 2 2 0\nv 1 1 0\nv 0 2,5 0\nvt 0 1\nvn 0 0 1\ng b\ns 1\n"
        "usemtl m\nf 1/1/1 2/1/1 3//1 -2 \\\n 5\nl 1 2 3\np 4\n#MRGB ff102030\n";
    const QByteArray mtl = "newmtl m\nKd 1 .5 0\nKs 1\nNs 20\nd -halo 0.5\nNi 1.4\nPr 0.3\nmap_Kd -s 2 2 -o 1 -clamp "
                           "on a b.png\nbump -bm 2 c.tga\n";
    const QByteArray text =
        QByteArray("{'format': 'diorama', 'version': 1, 'activeCamera': 'c', 'world': {'fog': {'mode': 'exp'}}, "
                   "'effects': [{'id': 'e', 'type': 'blur'}],"
                   "'textures': [{'id': 't', 'file': 't.png', 'wrap': ['clamp', 'repeat']}],"
                   "'meshes': [{'id': 'm', 'shape': 'gem', 'facets': 3}, {'id': 'v', 'shape': 'vertices', 'mode': "
                   "'polygon', 'vertices': '0 0\\n1 0\\ncolor 1 0 0\\n1 1'}],"
                   "'materials': [{'id': 'a', 'maps': {'diffuse': 't'}, 'backMaterial': 'a', 'shader': {'uniforms': "
                   "{'u': [1, 2]}}}],"
                   "'nodes': [{'id': 'b', 'parent': 'c', 'mesh': 'm', 'material': 'a', 'scale': [1, 2, 3]}, {'id': "
                   "'c', 'camera': {'target': 'l'}}, {'id': 'l', 'light': {'type': 'spot'}, 'x': [1]}],"
                   "'animations': [{'id': 'k', 'tracks': [{'node': 'b', 'property': 'rotation', 'keys': [[0, [0, 0, 0, "
                   "1]], [1, [0, 1, 0, 0]]]}]}]}")
            .replace('\'', '"');
    const QByteArray prefabText =
        QByteArray("{'format': 'diorama', 'version': 2, 'activeCamera': 'x/c', 'prefabs': ["
                   "{'id': 'p', 'nodes': [{'id': 'a', 'prefab': 'q', 'overrides': {'b': {'visible': false}}},"
                   "{'id': 'c', 'parent': 'a/b', 'camera': {'target': 'a/b'}}]},"
                   "{'id': 'q', 'nodes': [{'id': 'b'}], 'animations': [{'clip': 'k', 'tracks': [{'node': 'b',"
                   "'property': 'scale', 'keys': [[0, [1, 2, 3]]]}]}]}],"
                   "'nodes': [{'id': 'x', 'prefab': 'p', 'overrides': {'c': {'camera': {'target': 'y'}}}},"
                   "{'id': 'y', 'parent': 'x/a', 'prefab': 'q'}],"
                   "'animations': [{'id': 'k', 'tracks': [{'node': 'y/b', 'property': 'scale', 'keys': []}]}]}")
            .replace('\'', '"');
    const QByteArray records =
        QByteArray(
            "world 0 {'format': 'diorama', 'version': 1}\nnodes 1 {'id': 'a'}\nplace 1 0 0\n\f"
            "nodes 2 {'id': 'b', 'parent': 'a'}\nmeshes 1 {'id': 'm', 'shape': 'box'}\nplace 2 1 0\n\fnodes 2 null\n")
            .replace('\'', '"');
    const MeshData square = buildShape({.kind = ShapeKind::Plane});
    Scene scene;
    scene.meshes.add(meshOf(square));

    std::map<QString, Parser> all{{"obj", {[mtl](const QByteArray& bytes) { readModel(bytes, mtl); }, {obj}}},
                                  {"mtl", {[obj](const QByteArray& bytes) { readModel(obj, bytes); }, {mtl}}},
                                  {"res", {readArchive, {packScene(scene, {})}}},
                                  {"scene", {readText, {text, prefabText}}},
                                  {"mesh", {readMesh, {encodeMesh(square)}}},
                                  {"recovery", {readJournal, {records, framedRecord(records.split('\f').front())}}},
                                  {"number", {readNumber, {"+= -(2,5e1*pi)^2/sqrt(tan(45))"}}}};
    addScanParsers(all);
    all["gltf"] = gltfParser();
    all["packed"] = {readPacked, {zipOf({{"a/b.zip", zipOf({{"c.obj", "v"}})}, {"d.mtl", "d 1"}}), gzipOf(mtl)}};
    all["image"] = {[](const QByteArray& bytes) { decodeImage(bytes, "image"); },
                    {ddsOf({3, 2}, "DXT5", "0123456789abcdef"), ddsOf({1, 1}, {}, "bgra"),
                     psdOf(2, 1, {"\xFF\x10", "\x01\x20\x30"}, true, true)}};
    return all;
}

} // namespace

const std::map<QString, Parser>& parsers() {
    static const std::map<QString, Parser> all = makeParsers();
    return all;
}

} // namespace diorama::test
