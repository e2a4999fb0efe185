#include "core/presets/StarterScenes.h"
#include "tests/support/Editor.h"
#include "ui/properties/PropertyEditor.h"

#include <QtWidgets>

namespace diorama::test {

/// The rows of Properties for lights, rotation, proportions and units.
class LightsAndUnitsTest : public QObject {
    Q_OBJECT

    static bool showsRow(Editor& editor, const QString& key) {
        QCoreApplication::processEvents();
        return std::ranges::any_of(editor.window.findChildren<PropertyEditor*>(key), &QWidget::isVisible);
    }

    static Scene oneBox() {
        Scene scene;
        addNode(scene, "Box", {.scale = {1, 2, -4}}, instanceOf(scene, {}));
        return scene;
    }

private Q_SLOTS:
    void aLightShowsOneColourAndFoldsTheRestAway() {
        Editor editor;
        editor.choose("add.light.point");
        for (const char* key : {"light.diffuse", "light.temperature", "light.intensity", "reach"})
            QVERIFY2(showsRow(editor, key), key);
        for (const char* key : {"light.ambient", "light.specular", "light.attenuation"})
            QVERIFY2(!showsRow(editor, key), key);

        editor.pickColor("Colour", "ff0000");
        const Light& light = *editor.node("Point Light").light();
        COMPARE_NEAR(light.diffuse, Vec3(1, 0, 0), 0);
        COMPARE_NEAR(light.specular, Vec3(1, 0, 0), 0);
        editor.type("Temperature", "2700K");
        QCOMPARE(light.temperature, 2700.0);

        // Highlights that have a colour of their own keep it.
        editor.click("Classic OpenGL section");
        QVERIFY(showsRow(editor, "light.attenuation"));
        editor.pickColor("Specular", "0000ff");
        editor.pickColor("Colour", "00ff00");
        COMPARE_NEAR(light.specular, Vec3(0, 0, 1), 0);
    }

    void lampsFadeWithDistance() {
        Editor editor(newScene());
        editor.choose("add.light.spot");
        QVERIFY(editor.node("Spot Light").light()->attenuation.z > 0);
        editor.type("Reach", "200cm");
        COMPARE_NEAR(editor.node("Spot Light").light()->attenuation, Vec3(1, 0, 0.25), 1e-12);
        editor.clickRow("Sun");
        editor.pickItem("Type", "Point");
        QVERIFY(editor.node("Sun").light()->attenuation.z > 0);
    }

    void typedAnglesKeepTheHorizonLevel() {
        Editor editor(welcomeScene());
        editor.choose("add.camera");
        editor.choose("add.light.spot");
        for (const char* name : {"Camera", "Camera 2", "Spot Light", "Sun"}) {
            editor.tree().scrollTo(editor.tree().indexOf(named(editor.scene(), name)));
            editor.clickRow(name);
            editor.type("Rotation X", "-12");
            editor.type("Rotation Y", "38");
            const Mat4 world = editor.worldOf(name);
            COMPARE_NEAR(world[0].y, 0, 1e-12);
            COMPARE_NEAR(-world[2].y, std::sin(glm::radians(-12.0)), 1e-12);
        }
        const Mat4 before = editor.worldOf("Sun");
        editor.pickItem("Order", "XYZ");
        QCOMPARE(editor.node("Sun").transform.order, RotationOrder::Xyz);
        COMPARE_NEAR(editor.worldOf("Sun"), before, 1e-9);
    }

    void theExamplesCamerasTurnYawFirstToo() {
        for (const QFileInfo& file : QDir(":/examples").entryInfoList(QDir::Files)) {
            const Scene scene = loadFile(file.filePath()).scene;
            QVERIFY(scene.world.activeCamera);
            QCOMPARE(scene.nodes[scene.world.activeCamera].transform.order, RotationOrder::Yxz);
        }
    }

    void theLockKeepsProportions() {
        Editor editor(oneBox());
        editor.clickRow("Box");
        const Vec3& scale = editor.node("Box").transform.scale;
        editor.click("Keep proportions");
        editor.type("Scale Y", "3");
        COMPARE_NEAR(scale, Vec3(1.5, 3, -6), 0);
        editor.type("Dimensions Z", "1200mm");
        COMPARE_NEAR(scale, Vec3(0.3, 0.6, -1.2), 1e-12);
        editor.click("Keep proportions");
        editor.type("Scale X", "2");
        COMPARE_NEAR(scale, Vec3(2, 0.6, -1.2), 1e-12);
    }

    void fieldsTakeUnitsAndShowTheScenes() {
        Editor editor(oneBox());
        editor.pickItem("Unit", "Millimetres");
        editor.clickRow("Box");
        const Transform& transform = editor.node("Box").transform;
        editor.type("Position X", "6ft");
        editor.type("Position Y", "250");
        editor.type("Rotation Z", "1.5rad");
        COMPARE_NEAR(transform.position, Vec3(1.8288, 0.25, 0), 0);
        COMPARE_NEAR(transform.rotation.z, 85.9436692696, 1e-9);
        const auto* field = qobject_cast<QLineEdit*>(editor.control("Position X"));
        QCOMPARE(field->text(), "1828.8");
        editor.type("Position X", "2rad");
        QCOMPARE(transform.position.x, 1.8288);

        editor.choose("unit.m");
        editor.type("Position X", "2");
        QCOMPARE(transform.position.x, 2.0);
    }

    void anAmountTypedDuringADragIsInTheScenesUnit() {
        Scene scene = oneBox();
        scene.world.lengthUnit = LengthUnit::Centimetres;
        Editor editor(scene);
        editor.clickRow("Box");
        const QPoint handle = editor.gizmoPixel({0.8, 0, 0});
        Editor::drag(&editor.controls(), handle, handle + QPoint(30, 0), {}, Qt::LeftButton,
                     [&] { QTest::keyClicks(&editor.controls(), "35"); });
        COMPARE_NEAR(editor.node("Box").transform.position, Vec3(0.35, 0, 0), 1e-12);
        QCOMPARE(editor.document().history().undoText(), "Move Box");
    }
};

DIORAMA_SUITE(LightsAndUnitsTest)

} // namespace diorama::test

#include "LightsAndUnitsTest.moc"
