#include "core/io/Export.h"
#include "core/io/SceneFile.h"
#include "core/io/assets/Images.h"
#include "tests/support/Files.h"
#include "tests/support/PackedFiles.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <bit>

namespace diorama::test {

/// The images that models name: their formats, and how they are found.
class CompanionTest : public QObject {
    Q_OBJECT

    static LoadedFile modelWith(const Scratch& folder, const QByteArray& statements) {
        folder.write("a.mtl", "newmtl m\n" + statements + '\n');
        return loadFile(folder.write(
            "a.obj", QByteArray("mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nusemtl m\nf 1/1 2/1 3/1\n")));
    }
    static const Texture& onlyTexture(const Scene& scene) { return scene.textures[scene.textures.ids().at(0)]; }
    static const Material& onlyMaterial(const Scene& scene) { return scene.materials[scene.materials.ids().at(0)]; }
    static QRgb pixelOf(const QByteArray& bytes, int x = 0) { return decodeImage(bytes, "a")->pixels.pixel(x, 0); }
    static QString refusalOf(const QByteArray& bytes) {
        return errorFrom([&] { decodeImage(bytes, "a"); });
    }

    /// An uncompressed EXR file of one pixel, at x = 5 and y = 7.
    static QByteArray exrOf(float red, float green, float blue, const QByteArray& layer = {}) {
        const auto attribute = [](const QByteArray& name, const QByteArray& type, const QByteArray& value) {
            return QByteArray(name + '\0' + type + '\0' + littleEndian(4, {uint32_t(value.size())}) + value);
        };
        const auto bits = [](float value) { return std::bit_cast<uint32_t>(value); };
        QByteArray channels;
        for (const char* channel : {"B", "G", "R"})
            channels += layer + channel + '\0' + littleEndian(4, {2, 0, 1, 1});
        const QByteArray window = littleEndian(4, {5, 7, 5, 7});
        const QByteArray header = littleEndian(4, {20000630, 2}) + attribute("channels", "chlist", channels + '\0') +
                                  attribute("compression", "compression", QByteArray(1, '\0')) +
                                  attribute("dataWindow", "box2i", window) +
                                  attribute("displayWindow", "box2i", window) +
                                  attribute("lineOrder", "lineOrder", QByteArray(1, '\0')) + '\0';
        return header + littleEndian(4, {uint32_t(header.size() + 8), 0, 7, 12, bits(blue), bits(green), bits(red)});
    }

private Q_SLOTS:
    void aNameIsGuessedWithAWarning_data() {
        QTest::addColumn<QByteArray>("written");
        QTest::addColumn<QStringList>("files"); // The first is the right one.
        const auto row = [](const QByteArray& written, const QStringList& files) {
            QTest::newRow(written.toPercentEncoding()) << written << files;
        };
        row("my%20maps/ch%C3%AAne.png", {"my maps/chêne.png"});
        row("red brick.png", {"red%20brick.png"});
        row("\xC4\xBE\xCE\xC6.png", {"木纹.png"});
        row("\xC4\xBE.png", {"木.png"});
        row("\x95\x5C.png", {"表.png"});
        row("\xC4\xF3\xE1.png", {"textures/Дуб.png"});
        row("C:\\art\\Planks.tga", {"planks.png", "planks.psd", "planks.txt"});
        row("planks", {"planks.png"});
        row("BRICK_WA.PNG", {"brick_wall_old.png", "brick_wall_old.jpg"});
        row("\xBA\xEC\xC9\xAB\xC4\xBE\xCE\xC6.PNG", {"红色木纹贴图.png"});
        row("OLDBRI~1.JPE", {"old brick wall.jpeg"});
        row("brick_wall_o", {"brick_wall_old.png", "brick_wall_new.png"});
    }

    void aNameIsGuessedWithAWarning() {
        QFETCH(QByteArray, written);
        QFETCH(QStringList, files);
        const Scratch folder;
        for (const QString& file : files)
            folder.write(file, encodePng(imageOf(1, {0xFF102030})));
        const LoadedFile loaded = modelWith(folder, "map_Kd " + written);
        QVERIFY(onlyTexture(loaded.scene).image);
        QCOMPARE(loaded.warnings.size(), 1);
        VERIFY_CONTAINS(loaded.warnings.front(), "so " + files.front() + " is used");
    }

    void aDoubtfulNameIsNotGuessed() {
        const Scratch folder;
        for (const char* file : {"brick_wall_old.png", "brick_wall_new.png", "texture10.png"})
            folder.write(file, imageOf(1, {0xFF102030}));
        for (const QByteArray written : {"BRICK_WA.PNG", "texture1.png", "text.png"})
            QVERIFY(!onlyTexture(modelWith(folder, "map_Kd " + written).scene).image);
    }

    void optionsMayFollowTheName() {
        const Scratch folder;
        folder.write("a - b.png", imageOf(1, {0xFF808080}));
        const LoadedFile loaded = modelWith(folder, "bump a - b.png -s 2 3 -bm 0.5");
        QCOMPARE(loaded.warnings, QStringList());
        QCOMPARE(onlyMaterial(loaded.scene).bumpStrength, 0.5);
        QCOMPARE(onlyMaterial(loaded.scene).uvScale, Vec2(2, 3));
    }

    void anAlphaOfZeroEverywhereIsIgnored() {
        const Scratch folder;
        folder.write("unused.png", imageOf(2, {0x00FF0000, 0x0000FF00}));
        folder.write("used.png", imageOf(2, {0x00FF0000, 0x0100FF00}));
        QVERIFY(onlyMaterial(modelWith(folder, "map_Kd used.png").scene).textureAlpha);
        Scene scene = modelWith(folder, "map_Kd unused.png\nmap_d unused.png").scene;
        QVERIFY(!onlyMaterial(scene).textureAlpha);
        QVERIFY(!onlyMaterial(scene).map(MapSlot::Opacity));

        // Saved scenes and glTF files mean what they say.
        scene.materials[scene.materials.ids().front()].textureAlpha = true;
        QVERIFY(onlyMaterial(unpackScene(packScene(scene, "a"), "a").scene).textureAlpha);
        exportModel(scene, scene.children({}), folder.filePath("a.glb"));
        QVERIFY(onlyMaterial(loadFile(folder.filePath("a.glb")).scene).textureAlpha);
    }

    void ddsImages() {
        // Red and blue, and the second pixel takes the second colour.
        const QByteArray colors = littleEndian(2, {0xF800, 0x001F, 0b0100, 0});
        QCOMPARE(pixelOf(ddsOf({3, 2}, "DXT1", colors)), 0xFFFF0000);
        QCOMPARE(pixelOf(ddsOf({3, 2}, "DXT1", colors), 1), 0xFF0000FF);
        QCOMPARE(pixelOf(ddsOf({4, 4}, "DXT3", QByteArray(8, '\x88') + colors)), 0x88FF0000);
        QCOMPARE(pixelOf(ddsOf({4, 4}, "DXT5", littleEndian(4, {0x40, 0}) + colors)), 0x40FF0000U);
        QCOMPARE(pixelOf(ddsOf({4, 4}, "DX10", littleEndian(4, {72, 3, 0, 1, 0}) + colors)), 0xFFFF0000);
        QCOMPARE(pixelOf(ddsOf({1, 1}, {}, littleEndian(4, {0x80102030}))), 0x80102030);
        VERIFY_CONTAINS(refusalOf(ddsOf({4, 4}, "DX10", littleEndian(4, {98, 3, 0, 1, 0}))), "format BC7 cannot");
        VERIFY_CONTAINS(refusalOf(ddsOf({5, 4}, "DXT1", colors)), "cut short");
        VERIFY_CONTAINS(refusalOf(ddsOf({-1, 4}, "DXT1", colors)), "the limit is");
    }

    void theRowsOfADdsImageMayBePadded() {
        const auto secondRowOf = [](const QByteArray& data) {
            QByteArray bytes = ddsOf({1, 2}, {}, data);
            bytes.replace(8, 4, littleEndian(4, {0x100F})).replace(20, 4, littleEndian(4, {8}));
            return decodeImage(bytes, "a")->pixels.pixel(0, 1);
        };
        QCOMPARE(secondRowOf(littleEndian(4, {0, 0, 0xFF102030, 0})), 0xFF102030);
        // The same pitch is a mistake if the file is too short for it.
        QCOMPARE(secondRowOf(littleEndian(4, {0, 0xFF102030})), 0xFF102030);
    }

    void psdImages() {
        QCOMPARE(pixelOf(psdOf(3, 3, {"\xFE\x10", "\x02\x01\x02\x20", "\xFE\x30"}, true), 2), 0xFF102030);
        QCOMPARE(pixelOf(psdOf(1, 1, {"\x11"}, false)), 0xFF111111);
        QCOMPARE(pixelOf(psdOf(1, 4, {"\xFF", "\x05", "\xFF", "\x33"}, false)), 0xFF330133);
        // Red at a fifth of its opacity, over white. The same channel may be only a saved selection.
        const QByteArrayList planes{"\xFF", "\xCC", "\xCC", QByteArray(1, 0x33)};
        QCOMPARE(pixelOf(psdOf(1, 3, planes, false, true)), 0x33FF0000U);
        QCOMPARE(pixelOf(psdOf(1, 3, planes, false, false)), 0xFFFFCCCC);
        VERIFY_CONTAINS(refusalOf(psdOf(1, 9, planes, false)), "must be grey, RGB or CMYK");
        VERIFY_CONTAINS(refusalOf(psdOf(2, 3, planes, false)), "cut short");
    }

    void exrImagesKeepTheirLight() {
        for (const QByteArray layer : {"", "View.Combined."}) {
            const ImagePtr image = decodeImage(exrOf(40, 0.5, -1, layer), "a");
            QCOMPARE(image->radiance.at(0), glm::vec3(40, 0.5, 0));
            QCOMPARE(image->pixels.pixel(0, 0), qRgb(255, 188, 0));
        }
        VERIFY_CONTAINS(refusalOf(exrOf(1, 1, 1).chopped(2)), "a: the image is damaged");

        const Scratch folder;
        folder.write("a.exr", exrOf(0.5, 0.5, 1));
        QCOMPARE(onlyTexture(modelWith(folder, "norm a.exr").scene).image->pixels.pixel(0, 0), qRgb(128, 128, 255));
    }

    void theNewFormatsAreSavedAndExported() {
        for (const QByteArray& bytes : {exrOf(1, 0, 0), psdOf(1, 3, {"\xFF", {1, '\0'}, {1, '\0'}}, false),
                                        ddsOf({1, 1}, {}, littleEndian(4, {0xFFFF0000}))}) {
            const Scratch folder;
            folder.write("image", bytes);
            const Scene scene = modelWith(folder, "map_Kd image").scene;
            saveScene(scene, folder.filePath("b.diorama"));
            saveScene(scene, folder.filePath("b.diorama.json"));
            exportModel(scene, scene.children({}), folder.filePath("b.glb"));
            exportModel(scene, scene.children({}), folder.filePath("b.obj"));
            for (const char* file : {"b.diorama", "b.diorama.json", "b.glb", "b.obj"})
                QCOMPARE(onlyTexture(loadFile(folder.filePath(file)).scene).image->pixels.pixel(0, 0), 0xFFFF0000);
        }
    }
};

DIORAMA_SUITE(CompanionTest)

} // namespace diorama::test

#include "CompanionTest.moc"
