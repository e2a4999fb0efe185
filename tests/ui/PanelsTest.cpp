#include "tests/support/Editor.h"
#include "tests/support/PrefabScenes.h"
#include "ui/properties/PropertyForm.h"

#include <QtWidgets>

namespace diorama::test {

class PanelsTest : public QObject {
    Q_OBJECT

    static QColor previewColor(Editor& editor, int row) {
        const QAbstractItemModel* model = qobject_cast<QListView*>(editor.control("Materials"))->model();
        return model->index(row, 0).data(Qt::DecorationRole).value<QIcon>().pixmap(56).toImage().pixelColor(34, 30);
    }

private Q_SLOTS:
    void everyPropertyHasAnEditor() {
        Editor editor(variedSceneWithPrefabs());
        for (const char* name : {"Ball", "Lamp", "Eye", "Knife", "front"})
            editor.clickRow(name);
        editor.clickRow("Top");
        editor.showPanel("Materials");
        editor.press(Qt::Key_T);
        editor.click("Clip settings");
        editor.press(Qt::Key_F12);
        editor.click("Specular texture");
        editor.pickFromMenu("New Noise");
        editor.click("Diffuse texture");
        editor.pickFromMenu("New Checker");
        editor.click("Texture settings");
        for (const Property& property : allProperties())
            QVERIFY2(editor.window.findChild<PropertyEditor*>(property.key), qPrintable(property.key));
        editor.pickItem("Wrap V", "Clamp to edge");
        editor.pickItem("Pattern", "Gradient");
        const Texture& texture = editor.scene().textures[editor.scene().materials[MaterialId{1}].map(MapSlot::Diffuse)];
        QCOMPARE(texture.wrapT, Wrap::Clamp);
        QCOMPARE(texture.pattern.value().kind, PatternKind::Gradient);
        editor.pickColor("First colour", "ff0000");
        QVERIFY(texture.pattern.value().firstColor == Vec3(1, 0, 0));
    }

    void typingChangesOneComponentOfEachObject() {
        Editor editor(variedScene());
        editor.clickRow("Rig");
        editor.clickRow("Eye", Qt::ControlModifier);
        QCOMPARE(qobject_cast<QLineEdit*>(editor.control("Position Y"))->text(), "");
        editor.type("Position Y", "1,5");
        COMPARE_NEAR(editor.node("Rig").transform.position, Vec3(1, 1.5, 3), 0);
        COMPARE_NEAR(editor.node("Eye").transform.position, Vec3(0, 1.5, 8), 0);
        editor.type("Position Y", "tall");
        QCOMPARE(qobject_cast<QLineEdit*>(editor.control("Position Y"))->text(), "1.5");
        QCOMPARE(editor.stepCount(), 1);
    }

    void aValueBeingTypedGoesToTheObjectItWasTypedFor() {
        Editor editor(variedScene());
        editor.clickRow("Eye");
        editor.click("Position X");
        QTest::keyClicks(editor.control("Position X"), "7");
        editor.clickRow("Rig");
        QCOMPARE(editor.node("Eye").transform.position.x, 7.0);
        QCOMPARE(editor.node("Rig").transform.position.x, 1.0);
    }

    void buttonsThatTakeNoFocusStillFinishTyping() {
        Editor editor(variedScene());
        editor.clickRow("Foot");
        editor.showPanel("Materials");
        for (const auto& [field, button] :
             {std::pair("Shininess", "Duplicate material"), std::pair("Name", "Delete material")}) {
            editor.click(field);
            editor.press(Qt::Key_A, Qt::ControlModifier);
            QTest::keyClicks(editor.control(field), "77");
            editor.click(button);
        }
        QCOMPARE(editor.scene().materials[MaterialId{2}].shininess, 77.0);
        QCOMPARE(editor.stepCount(), 4);
    }

    void untouchedNumbersAreNotRounded() {
        Scene scene;
        addNode(scene, "a", {.position = {1.0 / 3, 0, 0}});
        Editor editor(scene);
        editor.clickRow("a");
        editor.click("Position X");
        editor.press(Qt::Key_Return);
        QCOMPARE(editor.stepCount(), 0);
    }

    void draggingANumberShowsLiveAndIsOneStep() {
        Editor editor(variedScene());
        editor.clickRow("Ball");
        QWidget* field = editor.control("Radius");
        const auto radius = [&] { return editor.scene().geometry(editor.node("Ball"))->bounds().max.y; };
        Editor::drag(field, {10, 10}, {110, 10}, {}, Qt::LeftButton, [&] { QCOMPARE(radius(), 1.5); });
        Editor::drag(field, {10, 10}, {60, 10}, {}, Qt::LeftButton, [&] { QTest::keyClick(field, Qt::Key_Escape); });
        QCOMPARE(radius(), 1.5);
        QCOMPARE(editor.stepCount(), 1);
    }

    void rowsFollowTheKindOfObject() {
        Editor editor(variedScene());
        editor.pickItem("Camera", "Eye");
        QCOMPARE(editor.scene().world.activeCamera, named(editor.scene(), "Eye"));
        editor.clickRow("Lamp");
        QVERIFY(!editor.window.findChild<PropertyEditor*>("light.cutoff")->isVisible());
        editor.pickItem("Type", "Spot");
        editor.type("Cutoff", "500");
        QCOMPARE(editor.node("Lamp").light()->cutoff, 180.0);
        editor.click("Visible");
        QVERIFY(!editor.node("Lamp").visible);
    }

    void pickingAColourShowsLiveAndRedrawsThePreview() {
        Editor editor(variedScene());
        editor.clickRow("Foot");
        editor.showPanel("Materials");
        const Material& steel = editor.scene().materials[MaterialId{2}];
        for (const Qt::Key key : {Qt::Key_Escape, Qt::Key_Return}) {
            QWidget* field = editor.openColorPicker("Diffuse")->focusWidget();
            QTest::keyClicks(field, "#FF8000");
            COMPARE_NEAR(steel.diffuse, Vec3(1, 0.2159, 0), 1e-4);
            QTest::keyClick(field, key);
            QCOMPARE(steel.diffuse.r, key == Qt::Key_Escape ? 0.5 : 1.0);
        }
        QCOMPARE(editor.stepCount(), 1);
        QTRY_VERIFY(previewColor(editor, 1).red() > previewColor(editor, 1).blue() + 80);
    }

    void materialsAreMadeAssignedAndDeleted() {
        Editor editor(variedScene());
        editor.clickRow("table");
        editor.showPanel("Materials");
        editor.click("New material");
        editor.type("Name", "Paint");
        editor.click("Assign");
        for (const char* part : {"Top", "Foot"})
            QCOMPARE(editor.scene().material(editor.node(part).instance()->material(0)).name, "Paint");
        editor.click("Delete material");
        QVERIFY(editor.node("Top").instance()->materials.empty());

        editor.clickRow("Top");
        editor.showPanel("Properties");
        editor.pickItem("Material of part 1", "steel");
        QCOMPARE(editor.node("Top").instance()->material(0), MaterialId{2});
    }

    void makeUniqueStopsSharingAShape() {
        Editor editor(variedScene());
        editor.clickRow("Ball");
        editor.press(Qt::Key_D, Qt::ControlModifier);
        editor.click("Make Unique");
        editor.type("Radius", "2");
        QCOMPARE(editor.scene().geometry(editor.node("Ball 2"))->bounds().max.y, 2.0);
        QCOMPARE(editor.scene().geometry(editor.node("Ball"))->bounds().max.y, 0.5);
    }

    void historyJumpsToAnyStep() {
        Editor editor;
        for (const char* command : {"add.shape.box", "add.shape.cone", "add.light.point"})
            editor.choose(command);
        editor.showPanel("History");
        auto* history = qobject_cast<QUndoView*>(editor.control("History"));
        const QModelIndex first = history->model()->index(1, 0);
        QCOMPARE(first.data().toString(), "Add Box");
        QTest::mouseClick(history->viewport(), Qt::LeftButton, {}, history->visualRect(first).center());
        QCOMPARE(outline(editor.scene()), "Box");
        QCOMPARE(editor.selectedNames(), QStringList{"Box"});
    }

    void whatIsNoNumberIsExplained() {
        Editor editor(variedScene());
        editor.clickRow("Rig");
        editor.type("Position Y", "abc");
        QTRY_VERIFY(QToolTip::isVisible());
        VERIFY_CONTAINS(QToolTip::text(), "“abc” is not a length");
        QCOMPARE(editor.stepCount(), 0);
    }

    void sumsApplyToEachObjectAndNothingResets() {
        Editor editor(variedScene());
        editor.select({"Rig", "Eye"});
        editor.type("Position Y", "+=0,5");
        editor.type("Position X", "2*pi");
        COMPARE_NEAR(editor.node("Rig").transform.position, Vec3(2 * pi, 2.5, 3), 0);
        COMPARE_NEAR(editor.node("Eye").transform.position, Vec3(2 * pi, 1.5, 8), 0);
        editor.clickRow("Rig");
        editor.type("Scale Y", " ");
        COMPARE_NEAR(editor.node("Rig").transform.scale, Vec3(1, 1, 0.5), 0);
        QWidget* field = editor.control("Rotation X");
        QContextMenuEvent menu(QContextMenuEvent::Mouse, {5, 5}, field->mapToGlobal(QPoint(5, 5)));
        QApplication::sendEvent(field, &menu);
        editor.pickFromMenu("Reset to Default");
        COMPARE_NEAR(editor.node("Rig").transform.rotation, Vec3(0), 0);
    }
};

DIORAMA_SUITE(PanelsTest)

} // namespace diorama::test

#include "PanelsTest.moc"
