#include "core/io/PrefabFile.h"
#include "core/io/SceneFile.h"
#include "core/io/assets/Images.h"
#include "core/platform/Files.h"
#include "core/query/Statistics.h"
#include "tests/support/Files.h"
#include "tests/support/PackedFiles.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <QDir>

namespace diorama::test {

class ArchiveTest : public QObject {
    Q_OBJECT

    const QByteArray m_triangle = "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nusemtl m\nf 1/1 2/1 3/1\n";
    const QByteArray m_square = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n";
    const QByteArray m_png = encodePng(imageOf(3, {0xFFFF0000, 0xFF00FF00, 0xFF0000FF}));
    Scratch m_files;
    Scratch m_temporary;

    static QByteArray library(const QByteArray& image) { return "newmtl m\nmap_Kd " + image + '\n'; }
    QString zip(const std::vector<ZipItem>& items) { return m_files.write("pack.zip", zipOf(items)); }
    static QString refusalOf(const QString& path) {
        return errorFrom([&] { loadFile(path); });
    }
    static bool isTextured(const LoadedFile& loaded) {
        const std::vector<TextureId> ids = loaded.scene.textures.ids();
        return ids.size() == 1 && loaded.scene.textures[ids.front()].image;
    }
    static QByteArray gltfWithBuffer(const QByteArray& uri) {
        return QByteArray("{'asset': {'version': '2.0'}, 'buffers': [{'byteLength': 36, 'uri': '" + uri +
                          "'}], 'bufferViews': [{'buffer': 0, 'byteLength': 36}], 'accessors': [{'bufferView': 0, "
                          "'componentType': 5126, 'count': 3, 'type': 'VEC3'}], "
                          "'meshes': [{'primitives': [{'attributes': {'POSITION': 0}}]}]}")
            .replace('\'', '"');
    }
    static QByteArray corners() { return littleEndian(4, {0, 0, 0, 0x3F800000, 0, 0, 0, 0x3F800000, 0}); }

private Q_SLOTS:
    void initTestCase() { qputenv("TMPDIR", m_temporary.path().toUtf8()); }
    void cleanup() { QCOMPARE(QDir(m_temporary.path()).entryList({"diorama-*"}), QStringList()); }

    void aModelComesWithItsCompanionsAndNothingIsLeftBesideIt() {
        const Scratch folder;
        const QString path = folder.write("chair.KMZ", zipOf({{"__MACOSX/x/._a.obj", "litter"},
                                                              {"x/._a.obj", "litter"},
                                                              {"x/", {}, 0, 040755},
                                                              {"x/a.obj", m_triangle},
                                                              {"x\\a.mtl", library("maps\\A.png")},
                                                              {"./x/maps/a.png", m_png}}));
        const LoadedFile loaded = loadFile(path);
        QCOMPARE(loaded.warnings, QStringList());
        QVERIFY(isTextured(loaded));
        QCOMPARE(QDir(folder.path()).entryList(QDir::AllEntries | QDir::NoDotAndDotDot), QStringList{"chair.KMZ"});
        Progress unwatched;
        const PrefabModel prefab = loadPrefabFile(path, unwatched).model;
        QCOMPARE(prefab.file, path + "/x/a.obj");
        QCOMPARE(prefabFileHash(prefab.file), prefab.hash);
    }

    void oneOfSeveralModelsIsPickedOrNamed() {
        const QString path = zip({{"a.stl", "solid"}, {"deep/a.obj", m_triangle}, {"b.obj", m_square}});
        const LoadedFile picked = loadFile(path);
        QCOMPARE(measure(picked.scene).triangles, 2U);
        VERIFY_CONTAINS(picked.warnings.join(' '), "only b.obj is read. It also has deep/a.obj, a.stl.");
        const LoadedFile other = loadFile(path + "/deep/a.obj");
        QCOMPARE(measure(other.scene).triangles, 1U);
        QCOMPARE(other.warnings, QStringList{"pack.zip: a.obj:1: cannot find a.mtl"});
        VERIFY_CONTAINS(refusalOf(path + "/c.obj"), "it has b.obj, deep/a.obj, a.stl");
    }

    void aManifestNamesTheModel() {
        const LoadedFile loaded = loadFile(zip(
            {{"a.obj", m_triangle}, {"b c.obj", m_square}, {"manifest.xml", "<dae_root>./b%20c.obj#s</dae_root>"}}));
        QCOMPARE(measure(loaded.scene).triangles, 2U);
        QCOMPARE(loaded.warnings, QStringList());
    }

    void anArchiveInsideAnotherFindsTheOuterImages() {
        const QByteArray inner = zipOf({{"model.obj", m_triangle}, {"a.mtl", library("a.png")}});
        const LoadedFile loaded = loadFile(zip({{"source/inner.zip", inner}, {"textures/a.png", m_png}}));
        QVERIFY(isTextured(loaded));
        const QString entry = m_files.filePath("pack.zip/source/inner.zip/model.obj");
        QCOMPARE(measure(loadFile(entry).scene).triangles, 1U);
        QCOMPARE(baseNameOf(entry), "pack");
        VERIFY_CONTAINS(refusalOf(zip({{"a.zip", zipOf({{"b.zip", inner}})}})), "it holds no model");
    }

    void anInnerArchiveThatCannotBeOpenedIsNamed() {
        for (const QByteArray name : {"source/a.rar", "a.ply.gz"})
            VERIFY_CONTAINS(refusalOf(zip({{name, "x"}, {"a.png", m_png}})), "packed in " + QString(name));
    }

    void ofImagesWithOneNameTheNearestIsTaken() {
        const QString path = zip({{"a/img/t.png", "another model's"},
                                  {"b/img/t.png", m_png},
                                  {"c/img/t.png", "and another"},
                                  {"b/a.obj", m_triangle},
                                  {"b/a.mtl", library("t.png")}});
        QVERIFY(isTextured(loadFile(path)));
    }

    void entryNamesMayBeInAnyCodePage() {
        const QByteArray utf8 = "Дуб.png", dos = "\x84\xE3\xA1.png", windows = "\xC4\xF3\xE1.png";
        for (const ZipItem& image : {ZipItem{utf8, m_png, 0x800}, {utf8, m_png}, {dos, m_png}})
            for (const QByteArray& written : {utf8, windows})
                QVERIFY(isTextured(loadFile(zip({{"\xFF.obj", m_triangle}, {"a.mtl", library(written)}, image}))));
    }

    void noEntryLeadsOutside() {
        const QByteArray outside = m_files.filePath("escaped.png").toUtf8();
        const LoadedFile loaded = loadFile(zip({{"../../escaped.png", m_png},
                                                {R"(x\..\..\..\escaped.png)", m_png},
                                                {outside, m_png},
                                                {"link", m_files.path().toUtf8(), 0, 0120777},
                                                {"link/escaped.png", m_png},
                                                {"a.obj", m_square},
                                                {"a.obj", m_triangle},
                                                {"a.obj/b.png", m_png}}));
        QCOMPARE(measure(loaded.scene).triangles, 2U);
        QCOMPARE(loaded.warnings.size(), 6);
        QVERIFY(!QFileInfo::exists(outside));
        QVERIFY(!QFileInfo::exists(m_temporary.filePath("escaped.png")));
    }

    void noCompanionIsTakenFromOutside() {
        const QByteArray secret = m_temporary.write("secret.png", m_png).toUtf8();
        for (const QByteArray& written : QByteArrayList{secret, "file://" + secret, "../../secret.png", "link.png",
                                                        "./.././../SECRET.tga", "..%2F..%2Fsecret.png"}) {
            const LoadedFile loaded =
                loadFile(zip({{"a.obj", m_triangle}, {"a.mtl", library(written)}, {"link.png", secret, 0, 0120777}}));
            QVERIFY2(!isTextured(loaded), written);
            QVERIFY(!loaded.warnings.join(' ').contains("diorama-unpacked"));
        }
    }

    void theChildProcessIsConfinedToo() {
        const QByteArray secret = m_temporary.write("secret.bin", corners()).toUtf8();
        QCOMPARE(refusalOf(m_files.write("plain.gltf", gltfWithBuffer(secret))), "");
        QCOMPARE(refusalOf(zip({{"a.gltf", gltfWithBuffer("a.bin")}, {"a.bin", corners()}})), "");
        for (const QByteArray& written : QByteArrayList{secret, "../../secret.bin"})
            VERIFY_CONTAINS(refusalOf(zip({{"a.gltf", gltfWithBuffer(written)}})), "pack.zip: a.gltf: cannot find");
    }

    void whatExpandsTooFarIsRefused() {
        const QByteArray zeros(1 << 20, '\0');
        VERIFY_CONTAINS(refusalOf(zip({{.name = "a.obj", .data = zeros, .statedSize = 1U << 30}})),
                        "it expands to more than 256 MiB");
        VERIFY_CONTAINS(refusalOf(zip({{.name = "a.obj", .data = zeros, .statedSize = 10}})), "pack.zip: the archive");
        VERIFY_CONTAINS(refusalOf(m_files.write("a.obj.gz", gzipOf(zeros).repeated(400))), "it expands to more than");
        std::vector<ZipItem> deep;
        deep.reserve(2000);
        for (int index = 0; index < 2000; ++index)
            deep.push_back({QByteArray::number(index) + QByteArray("/a").repeated(30)});
        VERIFY_CONTAINS(refusalOf(zip(deep)), "files and folders");
    }

    void whatCannotBeReadSaysWhy() {
        VERIFY_CONTAINS(refusalOf(zip({{"a.obj", m_square, 1}})), "pack.zip: the archive is encrypted");
        VERIFY_CONTAINS(refusalOf(zip({{"a.blend", "x"}})), "pack.zip: it holds no model");
        VERIFY_CONTAINS(refusalOf(m_files.write("cut.zip", zipOf({{"a.obj", m_square}}).left(60))), "cut short");
        VERIFY_CONTAINS(refusalOf(m_files.write("a.tar.gz", gzipOf("x"))), "must hold one model");
        VERIFY_CONTAINS(refusalOf(m_files.write("a.obj.gz", gzipOf(m_square).chopped(9))), "cut short");
        QByteArray changed = gzipOf(m_square);
        changed[changed.size() - 6] = char(~changed[changed.size() - 6]);
        VERIFY_CONTAINS(refusalOf(m_files.write("a.obj.gz", changed)), "a.obj.gz: the archive is damaged");
    }

    void aGzippedModelFindsItsCompanionsBesideIt() {
        const Scratch folder;
        folder.write("a.mtl", library("a.png"));
        folder.write("a.png", m_png);
        folder.write("a.bin", corners());
        const QString path = folder.write("a.obj.gz", gzipOf(m_triangle.left(20)) + gzipOf(m_triangle.mid(20)));
        Progress progress;
        QVERIFY(isTextured(loadFile(path, progress)));
        COMPARE_NEAR(progress.fraction(), 1.0, 1e-9);
        QCOMPARE(baseNameOf(path), "a");
        QCOMPARE(refusalOf(folder.write("a.gltf.gz", gzipOf(gltfWithBuffer("a.bin")))), "");
    }

    void cancellingLeavesNothingBehind() {
        Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, loadFile(zip({{"a.obj", m_square}}), progress));
    }

    void whatAKilledProgramLeftIsRemoved() {
        // No process has an id this large.
        m_temporary.write("diorama-unpacked-abc123/lock", QByteArray("2000000000\ndiorama\n\n"));
        m_temporary.write("diorama-unpacked-abc123/entries/a.obj", m_square);
        loadFile(zip({{"a.obj", m_square}}));
    }
};

DIORAMA_SUITE(ArchiveTest)

} // namespace diorama::test

#include "ArchiveTest.moc"
