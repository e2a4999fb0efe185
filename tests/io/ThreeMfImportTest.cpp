#include "core/io/assets/Images.h"
#include "tests/support/Files.h"
#include "tests/support/Imported.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <QDataStream>

namespace diorama::test {

class ThreeMfImportTest : public QObject {
    Q_OBJECT

    using Entries = std::map<QByteArray, QByteArray>;

    static quint32 crc32Of(const QByteArray& bytes) {
        quint32 crc = ~0U;
        for (const char byte : bytes) {
            crc ^= uint8_t(byte);
            for (int bit = 0; bit < 8; ++bit)
                crc = (crc >> 1) ^ ((crc & 1) != 0 ? 0xEDB88320 : 0);
        }
        return ~crc;
    }

    template <class... Numbers>
    static QByteArray fields(Numbers... numbers) {
        QByteArray bytes;
        QDataStream stream(&bytes, QIODevice::WriteOnly);
        stream.setByteOrder(QDataStream::LittleEndian);
        (stream << ... << numbers);
        return bytes;
    }

    /// A zip without compression. If `claimedSize` is given, each entry says that it expands to that.
    static QByteArray zipOf(const Entries& entries, std::optional<quint32> claimedSize = {}) {
        QByteArray file;
        QByteArray directory;
        for (const auto& [name, bytes] : entries) {
            const auto size = quint32(bytes.size());
            const QByteArray header = fields(quint16(20), quint64(0), crc32Of(bytes), size, claimedSize.value_or(size),
                                             quint16(name.size()), quint16(0));
            directory +=
                "PK\1\2" + fields(quint16(20)) + header + QByteArray(10, 0) + fields(quint32(file.size())) + name;
            file += "PK\3\4" + header + name + bytes;
        }
        const auto count = quint16(entries.size());
        return file + directory + "PK\5\6" +
               fields(quint32(0), count, count, quint32(directory.size()), quint32(file.size()), quint16(0));
    }

    static QByteArray modelOf(const QByteArray& resources, const QByteArray& items = "<item objectid='1'/>",
                              const QByteArray& attributes = {}) {
        return "<model " + attributes + "><resources>" + resources + "</resources><build>" + items + "</build></model>";
    }

    /// An object with the id 1: a square of 10 in X and Z, whose two triangles have these further attributes.
    static QByteArray tile(const QByteArray& own = {}, const QByteArray& first = {}, const QByteArray& second = {}) {
        return "<object id='1' name='Tile' " + own + "><mesh><vertices><vertex x='0' y='0' z='0'/>" +
               "<vertex x='10' y='0' z='0'/><vertex x='10' y='0' z='10'/><vertex x='0' y='0' z='10'/></vertices>" +
               "<triangles><triangle v1='0' v2='1' v3='2' " + first + "/><triangle v1='0' v2='2' v3='3' " + second +
               "/></triangles></mesh></object>";
    }

    Imported read(const QByteArray& main, Entries entries = {}) const {
        entries["_rels/.rels"] =
            "<Relationships><Relationship Target='/3D/My%20Part.model' Type='x/3dmodel'/></Relationships>";
        entries["3D/my part.model"] = main;
        return Imported(m_scratch.write("a.3mf", zipOf(entries)));
    }

    Scratch m_scratch;

private Q_SLOTS:
    void unitsBecomeMetresWithYUp() {
        COMPARE_NEAR(read(modelOf(tile())).bounds("Tile").max, Vec3(0.01, 0.01, 0), 1e-9);
        COMPARE_NEAR(read(modelOf(tile(), "<item objectid='1'/>", "unit='inch'")).bounds("Tile").max,
                     Vec3(0.254, 0.254, 0), 1e-9);
    }

    void theCoreNamespaceMayHaveAPrefix() {
        const QByteArray text = modelOf(tile()).replace("<", "<c:").replace("<c:/", "</c:");
        COMPARE_NEAR(read(text).bounds("Tile").max, Vec3(0.01, 0.01, 0), 1e-9);
    }

    void componentsComeFromOtherPartsAndShareTheirMesh() {
        const QByteArray pair = "<object id='1' name='Pair'><components>"
                                "<component p:path='/3D/tile.model' objectid='1' transform='0 1 0 -1 0 0 0 0 1 5 0 0'/>"
                                "<component p:path='/3D/tile.model' objectid='1'/></components></object>";
        const Imported model =
            read(modelOf(pair, "<item objectid='1' transform='2 0 0 0 2 0 0 0 2 0 0 1'/>", "unit='meter'"),
                 {{"3D/tile.model", modelOf(tile(), "")}});
        QCOMPARE(outline(model.scene), "a(Pair(Tile Tile))");
        QCOMPARE(model.scene.meshes.size(), size_t(1));
        COMPARE_NEAR(model.bounds("Tile").min, Vec3(10, 1, -20), 1e-9);
        COMPARE_NEAR(model.bounds("Tile").max, Vec3(10, 21, 0), 1e-9);
    }

    void trianglesHaveTheirMaterialsAndColours() {
        const QByteArray groups = "<basematerials id='2'><base name='PLA' displaycolor='#FF8000'/>"
                                  "<base name='Clear' displaycolor='#0000FF33'/></basematerials><m:colorgroup id='3'>"
                                  "<m:color color='#FF0000'/><m:color color='#00FF00'/></m:colorgroup>";
        const Imported based = read(modelOf(groups + tile("pid='2' pindex='0'", "", "p1='1'")));
        QCOMPARE(based.material("Tile", 0).name, "PLA");
        COMPARE_NEAR(based.material("Tile", 0).diffuse, Vec3(1, 0.2159, 0), 1e-4);
        COMPARE_NEAR(based.material("Tile", 1).opacity, 0.2, 1e-6);

        const Imported even = read(modelOf(groups + tile("pid='3' pindex='1'")));
        COMPARE_NEAR(even.material("Tile").diffuse, Vec3(0, 1, 0), 1e-9);
        const Imported painted = read(modelOf(groups + tile("pid='3' pindex='1'", "p1='0' p2='1' p3='0'")));
        QString reds;
        for (const uint32_t vertex : painted.mesh("Tile").indices)
            reds += QString::number(painted.mesh("Tile").colors.at(vertex).r);
        QCOMPARE(reds, "101000");
        QVERIFY(painted.material("Tile").vertexColors);
    }

    void texturesComeFromThePackage() {
        const QByteArray group = "<m:texture2d id='2' path='/3D/wood.png' tilestyleu='mirror'/>"
                                 "<m:texture2dgroup id='3' texid='2'><m:tex2coord u='0' v='0'/>"
                                 "<m:tex2coord u='0.5' v='0.25'/></m:texture2dgroup>";
        const Imported model = read(modelOf(group + tile("pid='3' pindex='0'", "p1='0' p2='1' p3='0'")),
                                    {{"3D/wood.png", encodePng(imageOf(2, {0xFF000000, 0xFFFFFFFF}))}});
        QCOMPARE(model.warnings, "");
        QCOMPARE(model.texture("Tile", MapSlot::Diffuse).wrapS, Wrap::Mirror);
        QVERIFY(model.mesh("Tile").uvs.at(model.mesh("Tile").indices[1]) == glm::vec2(0.5, 0.25));
    }

    void lossesAndDamageAreNamed() {
        const QString warnings =
            read(modelOf(tile("pid='8'", "paint_color='4'"), "<item objectid='1'/><item objectid='7'/>",
                         "requiredextensions='b' xmlns:b='x/beamlattice/'"))
                .warnings;
        for (const char* cause : {"does not have", "slicer", "left out: 7", "beamlattice"})
            VERIFY_CONTAINS(warnings, cause);
        const QByteArray loop = "<object id='1'><components><component objectid='1'/></components></object>";
        VERIFY_CONTAINS(errorFrom([&] { read(modelOf(loop)); }), "holds itself");
        VERIFY_CONTAINS(errorFrom([&] { read(modelOf(tile(), "")); }), "no meshes");
        VERIFY_CONTAINS(errorFrom([&] { read("<model>\n<"); }), "line 2");
        VERIFY_CONTAINS(errorFrom([&] { loadFile(m_scratch.write("b.3mf", QByteArray(200, 'x'))); }), "not a zip");
        const QByteArray huge = zipOf({{"3D/3dmodel.model", modelOf(tile())}}, 0xF0000000);
        VERIFY_CONTAINS(errorFrom([&] { loadFile(m_scratch.write("b.3mf", huge)); }), "2 GiB");
    }
};

DIORAMA_SUITE(ThreeMfImportTest)

} // namespace diorama::test

#include "ThreeMfImportTest.moc"
