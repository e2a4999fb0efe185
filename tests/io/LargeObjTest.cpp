#include "core/Error.h"
#include "core/io/SceneFile.h"
#include "core/io/obj/PlainLines.h"
#include "core/platform/Files.h"
#include "core/platform/Parallel.h"
#include "tests/support/Files.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <numeric>

namespace diorama::test {

/// The quick reading of ordinary lines, on all cores.
class LargeObjTest : public QObject {
    Q_OBJECT

    static QByteArray someNumber(Random& random) {
        const double value = random.real(-1, 1) * std::pow(10, random.below(8) - 3);
        return QByteArray::number(value, random.among<char>({'f', 'f', 'f', 'e', 'g'}), random.below(18));
    }

    /// Mostly ordinary lines, with oddities and damage among them.
    static QByteArrayList someLines(Random& random, int count) {
        QByteArrayList lines;
        int vertices = 0;
        while (lines.size() < count) {
            const auto numbers = [&](int many) {
                QByteArray text;
                for (int i = 0; i < many; ++i)
                    text += random.among<QByteArray>({" ", " ", "\t", "  "}) + someNumber(random);
                return text;
            };
            for (int left = 3 + random.below(20); left > 0; --left, ++vertices)
                lines << "v" + numbers(random.below(9) == 0 ? 6 : 3) << "vt" + numbers(2 + random.below(2))
                      << "vn" + numbers(3);
            const auto form = random.among<QByteArray>({" #", " #/#", " #//#", " #/#/#"});
            for (int left = random.below(30), corners = 3 + random.below(2); left > 0; --left) {
                QByteArray face = "f";
                for (int corner = 0; corner < corners; ++corner) {
                    const int back = random.below(std::min(vertices, 50));
                    face += QByteArray(form).replace('#',
                                                     QByteArray::number(random.below(2) ? vertices - back : -1 - back));
                }
                lines << face;
            }
            lines << random.among<QByteArray>({"", "# note", "g a", "g b", "s 1", "s off", "usemtl m", "f 1 2 \\\n 3",
                                               "f 1 2", "f 1 2 99999999", "f 1/0 2/ 3//", "l 1 2 3", "vt 0,5 1",
                                               "nonsense \\", "f 1 2 " + QByteArray::number(vertices + 2), "vn 0 0 0"});
        }
        return lines;
    }

private Q_SLOTS:
    // The quick reader passes over keywords in capitals, so writing them so sends the same lines to the thorough one.
    void theQuickAndThoroughReadersAgree() {
        const Scratch scratch;
        for (const unsigned seed : {1, 2, 3}) {
            Random random(seed);
            QByteArrayList lines = someLines(random, 45'000);
            const QByteArray end = seed == 2 ? "\r\n" : "\n";
            const QByteArray plain = lines.join(end);
            QVERIFY(obj::stretchesOf(viewOf(plain), 1 << 19).size() > 2);
            const LoadedFile quick = loadFile(scratch.write("a.obj", plain));
            for (QByteArray& line : lines)
                if (line.startsWith('v') || line.startsWith('f'))
                    line[0] = char(line[0] - 'a' + 'A');
            const LoadedFile thorough = loadFile(scratch.write("a.obj", lines.join(end)));
            QCOMPARE(quick.warnings, thorough.warnings);
            QCOMPARE(outline(quick.scene), outline(thorough.scene));
            for (const MeshId id : thorough.scene.meshes.ids())
                QVERIFY(quick.scene.meshes[id].geometry->data() == thorough.scene.meshes[id].geometry->data());
        }
    }

    void numbersAreRoundedCorrectly() {
        Random random(4);
        obj::PlainLines lines;
        for (int round = 0; round < 20'000; ++round) {
            const QByteArray number = someNumber(random), line = "v 1 " + number + ' ' + number + '\n';
            lines.read(viewOf(line));
            QCOMPARE(lines.positions.size(), 1U);
            QVERIFY2(lines.positions[0] == Vec3(1, number.toDouble(), number.toDouble()), number);
        }
    }

    void aMistakeFarIntoTheFileNamesItsLine() {
        const Scratch scratch;
        const QByteArray text =
            QByteArray("v 0 0 0\nv 1 0 0\nv 0 1 0\nf -1 -2 \\\n-3\n").repeated(50'000) + "v 1 x 1\n";
        const LoadedFile loaded = loadFile(scratch.write("a.obj", text));
        VERIFY_CONTAINS(loaded.warnings.front(), "a.obj:250001: “x” is not a number");
        QCOMPARE(loaded.scene.meshes[MeshId{1}].geometry->data().count(Primitive::Triangles), 50'000U);
    }

    void aMappedFileThatShrinksIsAnErrorNotACrash() {
        const Scratch scratch;
        const QString path = scratch.write("a.obj", QByteArray(20 << 20, '#'));
        const FileBytes bytes(path);
        QVERIFY(QFile::resize(path, 100));
        QCOMPARE(bytes.view().back(), '\0');
        QCOMPARE(errorFrom([&] { bytes.checkWhole(); }), "a.obj: it changed while it was being read");
    }

    void whatWasParsedFromAFileThatShrankIsNotUsed() {
        const Scratch scratch;
        for (const bool parserFails : {false, true}) {
            const QString path = scratch.write("a.diorama", QByteArray(20 << 20, '#'));
            // Losing one byte causes no fault, since its page is still there, but the byte reads as zero.
            const auto parse = [&](std::string_view bytes) {
                QFile::resize(path, qint64(bytes.size()) - 1);
                if (parserFails)
                    throw Error("a wrong cause");
                return bytes.back();
            };
            QCOMPARE(errorFrom([&] { FileBytes(path).parseWith(parse); }),
                     "a.diorama: it changed while it was being read");
        }
    }

    void workIsCommittedInOrderUntilItFails() {
        std::vector<size_t> committed, expected(700);
        std::iota(expected.begin(), expected.end(), 0);
        const auto prepare = [](size_t index, size_t& scratch) { scratch = index; };
        const auto commit = [&](size_t index, size_t scratch) {
            if (index == 700)
                throw Error("enough");
            committed.push_back(scratch);
        };
        QCOMPARE(errorFrom([&] { forEachInOrder<size_t>(1000, prepare, commit); }), "enough");
        QCOMPARE(committed, expected);
    }

    void imagesDecodedTogetherGoToTheirOwnMaterials() {
        const Scratch scratch;
        QByteArray model = "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\n", library;
        for (int i = 1; i <= 12; ++i) {
            const QByteArray name = QByteArray::number(i);
            if (i == 5)
                scratch.write("5.png", QByteArray("\x89PNG, but not really"));
            else
                scratch.write(name + ".png", imageOf(i, std::vector<QRgb>(size_t(i), qRgb(i, 0, 0))));
            library += "newmtl " + name + "\nmap_Kd " + name + ".png\n";
            model += "usemtl " + name + "\nf 1 2 3\n";
        }
        scratch.write("a.mtl", library);
        const LoadedFile loaded = loadFile(scratch.write("a.obj", model));
        QCOMPARE(loaded.warnings.size(), 1);
        VERIFY_CONTAINS(loaded.warnings.front(), "5.png: the image is damaged");
        for (const Scene& scene : {loaded.scene, unpackScene(packScene(loaded.scene, {}), {}).scene}) {
            for (const MaterialId id : scene.materials.ids()) {
                const ImagePtr& image = scene.textures[scene.materials[id].map(MapSlot::Diffuse)].image;
                QCOMPARE(image ? image->pixels.width() : 5, scene.materials[id].name.toInt());
            }
        }
    }
};

DIORAMA_SUITE(LargeObjTest)

} // namespace diorama::test

#include "LargeObjTest.moc"
