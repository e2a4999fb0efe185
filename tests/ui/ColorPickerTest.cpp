#include "tests/support/Editor.h"
#include "ui/widgets/ColorArea.h"

#include <QtWidgets>

namespace diorama::test {

class ColorPickerTest : public QObject {
    Q_OBJECT

    static Scene blueBox() {
        Scene scene;
        scene.world.colorSpace = ColorSpace::Raw;
        Material blue = plainMaterial("Blue", {0.2, 0.4, 0.8});
        blue.shading = Shading::Unlit;
        addNode(scene, "Box", {}, instanceOf(scene, {}, blue));
        return scene;
    }

    static QRect onScreen(const QWidget& widget) { return {widget.mapToGlobal(QPoint()), widget.size()}; }

    static QWidget* partOf(const QWidget& picker, const QString& name) {
        const QList<QWidget*> parts = picker.findChildren<QWidget*>();
        const auto found = std::ranges::find(parts, name, &QWidget::accessibleName);
        if (found == parts.end())
            throw std::runtime_error("the picker has no " + name.toStdString());
        return *found;
    }

private Q_SLOTS:
    void itOpensAgainstItsFieldAndClearOfTheViewport() {
        Editor editor(blueBox());
        const QRect field = onScreen(*editor.control("Background"));
        QWidget* picker = editor.openColorPicker("Background");
        QVERIFY(picker->width() < 260 && picker->height() < 260);
        QVERIFY(onScreen(*picker).intersects(field.adjusted(0, -6, 0, 6)));
        QVERIFY(!onScreen(*picker).intersects(field));
        QVERIFY(!onScreen(*picker).intersects(onScreen(editor.window.viewports())));
        QTest::keyClick(picker, Qt::Key_Return);
        QCOMPARE(editor.stepCount(), 0);
    }

    void draggingInItIsOneStepThatAClickOutsideKeeps() {
        Editor editor(blueBox());
        QWidget* picker = editor.openColorPicker("Background");
        auto* area = picker->findChild<ColorArea*>();
        const QRect strip = area->hueStrip();
        QTest::mouseClick(area, Qt::LeftButton, {}, {(strip.width() - 1) / 3, strip.center().y()});
        Editor::drag(area, area->square().center(), area->square().topRight() + QPoint(20, -20));
        COMPARE_NEAR(editor.scene().world.background, Vec3(0, 1, 0), 0.03);
        QTest::mouseClick(picker, Qt::LeftButton, {}, {-200, 20});
        QVERIFY(!QApplication::activePopupWidget());
        QCOMPARE(editor.stepCount(), 1);
        COMPARE_NEAR(editor.scene().world.background, Vec3(0, 1, 0), 0.03);
    }

    void recentColoursAreOfferedAgain() {
        Editor editor(blueBox());
        editor.pickColor("Background", "336699");
        QWidget* picker = editor.openColorPicker("Ambient light");
        QTest::mouseClick(partOf(*picker, "#336699"), Qt::LeftButton);
        QTest::keyClick(picker, Qt::Key_Return);
        COMPARE_NEAR(editor.scene().world.ambient, Vec3(0.2, 0.4, 0.6), 1e-5);
    }

    void theEyedropperTakesAColourFromTheViewport() {
        Editor editor(blueBox());
        editor.picture();
        const QPoint onBox = editor.controls().mapToGlobal(editor.pixelOf({0.2, 0.3, 0.5}));
        QWidget* picker = editor.openColorPicker("Background");
        QTest::mouseClick(partOf(*picker, "Pick from the screen"), Qt::LeftButton);
        QTest::mouseClick(picker, Qt::LeftButton, {}, picker->mapFromGlobal(onBox));
        QVERIFY(picker->isVisible());
        QVERIFY(!QGuiApplication::overrideCursor());
        QTest::keyClick(picker, Qt::Key_Return);
        COMPARE_NEAR(editor.scene().world.background, Vec3(0.2, 0.4, 0.8), 0.005);
        QVERIFY(editor.selectedNames().isEmpty());
    }
};

DIORAMA_SUITE(ColorPickerTest)

} // namespace diorama::test

#include "ColorPickerTest.moc"
