#include "core/io/assets/Images.h"
#include "core/platform/Files.h"
#include "tests/support/Editor.h"
#include "tests/support/Library.h"
#include "ui/materials/MaterialPanel.h"
#include "ui/textures/TextureFollower.h"

#include <QtWidgets>

namespace diorama::test {

/// Images that are dropped on the window, and textures that follow their files.
class TextureFilesTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 30'000;
    static constexpr QRgb red = 0xffff0000, green = 0xff00ff00, blue = 0xff0000ff;

    static Scene oneBox() {
        Scene scene;
        addNode(scene, "Box", {}, instanceOf(scene, {}, plainMaterial("Paint", {0.5, 0.2, 0.2})));
        return scene;
    }

    /// Saves as a painting program does, by replacing the file. Each version has another size, and so another stamp.
    static QString paint(const Scratch& folder, const QString& name, QRgb color) {
        static int versions = 0;
        const QString path = folder.filePath(name);
        writeFileAtomically(path, encodePng(imageOf(1, {color})) + QByteArray(++versions, '\0'));
        return path;
    }

    static const Material& paintOf(Editor& editor) { return editor.scene().materials[MaterialId{1}]; }

    static QRgb colorIn(Editor& editor, MapSlot slot = MapSlot::Diffuse) {
        const Texture* texture = editor.scene().textures.find(paintOf(editor).map(slot));
        return texture ? texture->image->pixels.pixel(0, 0) : 0;
    }

    static TextureFollower& followerOf(Editor& editor) { return *editor.window.findChild<TextureFollower*>(); }
    static QString message(Editor& editor) { return editor.window.statusBar()->currentMessage(); }

    static void dropOnBox(Editor& editor, const QStringList& paths) {
        editor.dropFiles(&editor.controls(), editor.pixelOf({0, 0, 0.5}), paths);
    }

    static void textureAndWait(Editor& editor, const QString& path) {
        dropOnBox(editor, {path});
        QVERIFY(QTest::qWaitFor([&] { return followerOf(editor).hasSeen(path); }, patience));
    }

private Q_SLOTS:
    void aTextureFollowsItsFileAsOneStep() {
        const Scratch folder;
        Editor editor(oneBox());
        textureAndWait(editor, paint(folder, "wood.png", red));
        paint(folder, "wood.png", green);
        QVERIFY(QTest::qWaitFor([&] { return colorIn(editor) == green; }, patience));
        QCOMPARE(editor.stepCount(), 2);
        QCOMPARE(editor.document().history().undoText(), "Reload wood.png");

        editor.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(colorIn(editor), red);
        paint(folder, "wood.png", blue);
        QVERIFY(QTest::qWaitFor([&] { return colorIn(editor) == blue; }, patience));
    }

    void itOnlyOffersToWhileThereAreStepsToRedo() {
        const Scratch folder;
        Editor editor(oneBox());
        textureAndWait(editor, paint(folder, "wood.png", red));
        editor.choose("add.group");
        editor.press(Qt::Key_Z, Qt::ControlModifier);
        paint(folder, "wood.png", green);
        QVERIFY(QTest::qWaitFor([&] { return followerOf(editor).isVisible(); }, patience));
        QVERIFY(editor.document().history().canRedo());
        QCOMPARE(colorIn(editor), red);
    }

    void followingCanBeTurnedOffAndReloadTellsTheTruth() {
        const Scratch folder;
        Editor editor(oneBox());
        const QString path = paint(folder, "wood.png", red);
        textureAndWait(editor, path);
        editor.clickRow("Box");
        editor.showPanel("Materials");
        editor.click("Diffuse texture");
        editor.pickFromMenu("Reload");
        QCOMPARE(message(editor), "Nothing has changed in wood.png.");
        QCOMPARE(editor.stepCount(), 1);

        editor.click("Texture settings");
        editor.click("Follow file");
        QVERIFY(!followerOf(editor).hasSeen(path));
        paint(folder, "wood.png", green);
        QTest::qWait(800);
        QCOMPARE(colorIn(editor), red);
        editor.choose("file.reloadTextures");
        QCOMPARE(colorIn(editor), green);
        QCOMPARE(message(editor), "Reloaded wood.png");
    }

    void aFileThatChangedWhileTheSceneWasClosedIsOffered() {
        const Scratch folder;
        Scene scene = oneBox();
        scene.materials[MaterialId{1}].map(MapSlot::Diffuse) =
            scene.textures.add(loadTexture(paint(folder, "wood.png", red)));
        saveScene(scene, folder.filePath("a.diorama.json"));
        QVERIFY(readFile(folder.filePath("a.diorama.json")).contains(R"("source": {"file": "wood.png"})"));
        paint(folder, "wood.png", green);

        Editor editor;
        editor.answerWithFile(folder.filePath("a.diorama.json"));
        editor.press(Qt::Key_O, Qt::ControlModifier);
        QVERIFY(QTest::qWaitFor([&] { return followerOf(editor).isVisible(); }, patience));
        QCOMPARE(colorIn(editor), red);
        editor.click("Reload");
        QCOMPARE(colorIn(editor), green);
        QVERIFY(!followerOf(editor).isVisible());
    }

    void anImportedModelsImagesAreFollowedAndAnUnchangedModelIsNotCalledReloaded() {
        const Scratch folder;
        const QString image = paint(folder, "wood.png", red);
        folder.write("a.mtl", QByteArray("newmtl Wood\nmap_Kd wood.png\n"));
        Editor editor;
        editor.answerWithFile(
            folder.write("a.obj", QByteArray("mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl Wood\nf 1 2 3\n")));
        editor.press(Qt::Key_I, Qt::ControlModifier);
        QVERIFY(QTest::qWaitFor([&] { return followerOf(editor).hasSeen(image); }, patience));
        editor.press(Qt::Key_R, Qt::ControlModifier);
        QCOMPARE(message(editor), "Reloading a.obj changed nothing.");
        paint(folder, "wood.png", green);
        QVERIFY(QTest::qWaitFor([&] { return colorIn(editor) == green; }, patience));
    }

    void severalMapsFillTheirSlotsInOneStep() {
        const Scratch folder;
        Editor editor(oneBox());
        dropOnBox(editor, {paint(folder, "oak_roughness.png", green), paint(folder, "oak_albedo.png", red),
                           paint(folder, "oak_normal.png", blue), paint(folder, "preview.png", red)});
        QCOMPARE(std::vector({colorIn(editor), colorIn(editor, MapSlot::Roughness), colorIn(editor, MapSlot::Normal)}),
                 std::vector({red, green, blue}));
        QCOMPARE(paintOf(editor).shading, Shading::Pbr);
        COMPARE_NEAR(paintOf(editor).diffuse * paintOf(editor).roughness, Vec3(1), 0);
        QCOMPARE(editor.stepCount(), 1);
        QCOMPARE(editor.problems().filter("preview.png is not used").size(), 1);
    }

    void soDoSeveralTilesOfTheLibrary() {
        const Scratch folder;
        paint(folder, "oak_albedo.png", red);
        paint(folder, "oak_normal.png", blue);
        Editor editor(oneBox());
        Library library(editor);
        library.addFolder(folder.path(), 2);
        library.click("oak_albedo");
        library.click("oak_normal", Qt::ControlModifier);
        library.dropSelectionAt({0, 0, 0.5});
        QCOMPARE(std::vector({colorIn(editor), colorIn(editor, MapSlot::Normal)}), std::vector({red, blue}));
    }

    void mapsDroppedOnThePanelGoToTheChosenMaterial() {
        const Scratch folder;
        Editor editor(oneBox());
        editor.clickRow("Box");
        editor.showPanel("Materials");
        editor.dropFiles(editor.window.findChild<MaterialPanel*>(), {20, 400},
                         {paint(folder, "oak_col.png", red), paint(folder, "oak_nrm.png", blue)});
        QCOMPARE(colorIn(editor, MapSlot::Normal), blue);
        QCOMPARE(paintOf(editor).shading, Shading::Phong);
    }

    void anHdrBecomesTheSkyWhereverItIsDropped() {
        const Scratch folder;
        const QString sky = folder.write("dusk.hdr", QByteArray("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 2\n") +
                                                         QByteArray(8, char(0x81)));
        Editor editor(oneBox());
        for (QWidget* widget : std::initializer_list<QWidget*>{&editor.controls(), &editor.window,
                                                               editor.window.findChild<MaterialPanel*>()}) {
            editor.dropFiles(widget, widget == &editor.controls() ? editor.pixelOf({0, 0, 0.5}) : QPoint(5, 5), {sky});
            QTRY_COMPARE(editor.scene().world.sky.kind, SkyKind::Panorama);
            QCOMPARE(editor.scene().textures[editor.scene().world.sky.panorama].name, "dusk.hdr");
            QVERIFY(!paintOf(editor).map(MapSlot::Diffuse));
            editor.press(Qt::Key_Z, Qt::ControlModifier);
        }
    }

    void aDropThatDoesNothingSaysWhy() {
        const Scratch folder;
        Editor editor(oneBox());
        editor.dropFiles(&editor.window, {5, 5}, {paint(folder, "wood.png", red)});
        QCOMPARE(message(editor), "Drop an image on an object or a material to texture it.");
        QMimeData link;
        link.setUrls({QUrl("https://example.org/wood.png")});
        editor.drop(&editor.window, {5, 5}, link);
        QCOMPARE(message(editor), "Only files on this computer can be dropped here. Download it first.");
        QCOMPARE(editor.stepCount(), 0);
    }
};

DIORAMA_SUITE(TextureFilesTest)

} // namespace diorama::test

#include "TextureFilesTest.moc"
