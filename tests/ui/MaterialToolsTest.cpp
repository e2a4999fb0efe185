#include "tests/support/Editor.h"
#include "tests/support/Files.h"

#include <QtWidgets>

namespace diorama::test {

class MaterialToolsTest : public QObject {
    Q_OBJECT

    /// Two boxes that share "Wood", and an unused "Iron".
    static Scene pair() {
        Scene scene;
        const MeshInstance box = instanceOf(scene, {}, plainMaterial("Wood"));
        addInWorld(scene, "a", {.position = {0, 0.5, 0}}, box, addSkewedParent(scene));
        addNode(scene, "b", {.position = {3, 0.5, 0}}, box);
        scene.materials.add(plainMaterial("Iron"));
        return scene;
    }

    static const Material& materialOf(Editor& editor, const QString& name) {
        return editor.scene().material(editor.node(name).instance()->material(0));
    }

private Q_SLOTS:
    void aDraggedMaterialLandsOnTheObjectUnderTheCursor() {
        Editor editor(pair());
        editor.showPanel("Materials");
        const auto* list = qobject_cast<QListView*>(editor.control("Materials"));
        QVERIFY(list->dragEnabled());
        const std::unique_ptr<QMimeData> dragged(list->model()->mimeData({list->model()->index(1, 0)}));
        editor.drop(&editor.controls(), editor.pixelOf({0, 1, 0}), *dragged);
        QCOMPARE(materialOf(editor, "a").name, "Iron");
        QCOMPARE(materialOf(editor, "b").name, "Wood");
    }

    void dashesAreChosenByNameOrTyped() {
        Editor editor(pair());
        editor.clickRow("b");
        editor.showPanel("Materials");
        editor.pickItem("Kind of dashes", "Dotted");
        QCOMPARE(materialOf(editor, "b").lineBits(), 0x3333);
        editor.type("Dashes", "#.");
        QCOMPARE(materialOf(editor, "b").lineBits(), 0x5555);
        QCOMPARE(qobject_cast<QComboBox*>(editor.control("Kind of dashes"))->currentIndex(), -1);
        editor.pickItem("Kind of dashes", "Unbroken");
        QCOMPARE(materialOf(editor, "b").lineBits(), 0xFFFF);
    }

    void aDroppedImageTexturesOnlyThatObject() {
        const Scratch scratch;
        Editor editor(pair());
        editor.dropFiles(&editor.controls(), editor.pixelOf({3, 1, 0}),
                         {scratch.write("red.png", imageOf(1, {0xFFFF0000}))});
        QVERIFY(materialOf(editor, "b").map(MapSlot::Diffuse));
        QVERIFY(!materialOf(editor, "a").map(MapSlot::Diffuse));
        QCOMPARE(editor.stepCount(), 1);
    }

    void aDroppedModelStandsOnTheSurface() {
        Editor editor(pair());
        editor.dropFiles(&editor.controls(), editor.pixelOf({3.2, 1, 0.1}), {dataPath("props/table.obj")});
        const Box box = editor.boundsOf("table");
        COMPARE_NEAR(box.min.y, 1, 1e-7);
        COMPARE_NEAR(Vec3(box.center().x, 0, box.center().z), Vec3(3.2, 0, 0.1), 0.03);
        QCOMPARE(editor.stepCount(), 1);
    }

    void unusedMaterialsStayUntilPurged() {
        Editor editor(pair());
        editor.clickRow("a");
        editor.choose("material.unique");
        QCOMPARE(materialOf(editor, "a").name, "Wood 2");
        editor.choose("material.preset.gold");
        QCOMPARE(materialOf(editor, "a").metallic, 1.0);
        QCOMPARE(editor.scene().materials.size(), 4U);
        editor.choose("material.purge");
        QCOMPARE(editor.scene().materials.size(), 2U);
        QCOMPARE(materialOf(editor, "b").name, "Wood");
    }
};

DIORAMA_SUITE(MaterialToolsTest)

} // namespace diorama::test

#include "MaterialToolsTest.moc"
