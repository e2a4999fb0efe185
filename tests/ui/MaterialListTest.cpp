#include "ui/materials/MaterialList.h"
#include "tests/support/Editor.h"

#include <QtWidgets>

namespace diorama::test {

class MaterialListTest : public QObject {
    Q_OBJECT

    /// Boxes A, B and C have the materials "Oak floor", "Oak door" and "Brass". The two oaks are the same.
    static Scene threeBoxes() {
        Scene scene;
        addNode(scene, "A", {.position = {-2, 0, 0}},
                instanceOf(scene, {}, plainMaterial("Oak floor", {0.5, 0.3, 0.1})));
        addNode(scene, "B", {}, instanceOf(scene, {}, plainMaterial("Oak door", {0.5, 0.3, 0.1})));
        Material brass = plainMaterial("Brass", {1, 0, 0});
        brass.shininess = 90;
        addNode(scene, "C", {.position = {2, 0, 0}}, instanceOf(scene, {}, brass));
        return scene;
    }

    static MaterialList& listOf(Editor& editor) { return *qobject_cast<MaterialList*>(editor.control("Materials")); }

    static QPoint placeOf(const MaterialList& list, const QString& name) {
        const QModelIndexList rows =
            list.model()->match(list.model()->index(0, 0), Qt::DisplayRole, name, 1, Qt::MatchExactly);
        return list.visualRect(rows.value(0)).center();
    }

    static void choose(Editor& editor, const QStringList& names) {
        editor.showPanel("Materials");
        MaterialList& list = listOf(editor);
        for (const QString& name : names)
            QTest::mouseClick(list.viewport(), Qt::LeftButton,
                              name == names.front() ? Qt::NoModifier : Qt::ControlModifier, placeOf(list, name));
    }

    static void pickFromItsMenu(Editor& editor, const QString& item) {
        QWidget* area = listOf(editor).viewport();
        QContextMenuEvent event(QContextMenuEvent::Mouse, {10, 10}, area->mapToGlobal(QPoint(10, 10)));
        QApplication::sendEvent(area, &event);
        editor.pickFromMenu(item);
    }

    static QString textOf(Editor& editor, const QString& field) {
        return qobject_cast<QLineEdit*>(editor.control(field))->text();
    }

    static QString materialOn(Editor& editor, const QString& node) {
        return editor.scene().material(editor.node(node).instance()->material(0)).name;
    }

private Q_SLOTS:
    void clickingASurfaceShowsItsOwnMaterial() {
        const Scratch folder;
        folder.write("hut.mtl", QByteArray("newmtl Wall\nKd 1 0 0\nnewmtl Roof\nKd 0 0 1\n"));
        Editor editor;
        editor.answerWithFile(folder.write(
            "hut.obj", QByteArray("mtllib hut.mtl\nv -1 0 0\nv 0 0 0\nv 0 1 0\nv -1 1 0\nv 1 0 0\nv 1 1 0\n"
                                  "usemtl Wall\nf 1 2 3 4\nusemtl Roof\nf 2 5 6 3\n")));
        editor.press(Qt::Key_I, Qt::ControlModifier);
        editor.press(Qt::Key_Q);
        editor.showPanel("Materials");
        editor.clickAt({0.5, 0.5, 0});
        QCOMPARE(textOf(editor, "Name"), "Roof");
        editor.clickAt({-0.5, 0.5, 0});
        QCOMPARE(textOf(editor, "Name"), "Wall");

        editor.showPanel("Properties");
        const auto* second = qobject_cast<QComboBox*>(editor.control("Material of part 2"));
        QCOMPARE(second->currentText(), "Roof");
        QCOMPARE(second->itemIcon(0).pixmap(32).toImage().pixel(16, 16), qRgb(0, 0, 255));
        editor.click("Edit the material of part 2");
        QCOMPARE(textOf(editor, "Name"), "Roof");
    }

    void aSearchAmongAThousandShowsWholeNames() {
        Scene scene = threeBoxes();
        for (int index = 0; index < 1000; ++index)
            scene.materials.add(plainMaterial(QString("Weathered plaster %1 of the wall").arg(index)));
        Editor editor(scene);
        editor.showPanel("Materials");
        editor.click("Show as a list with whole names");
        editor.type("Search the materials", "737 PLASTER");
        const MaterialList& list = listOf(editor);
        QCOMPARE(list.model()->rowCount(), 1);
        const QModelIndex row = list.model()->index(0, 0);
        QVERIFY(list.visualRect(row).width() > list.fontMetrics().horizontalAdvance(row.data().toString()) + 30);

        // A material that is clicked in the viewport is shown, whatever the search.
        editor.clickAt({2, 0, 0.5});
        QCOMPARE(list.model()->rowCount(), 1003);
        QCOMPARE(list.currentIndex().data().toString(), "Brass");
    }

    void severalShowMixedValuesAndChangeTogether() {
        Editor editor(threeBoxes());
        choose(editor, {"Oak floor", "Brass"});
        QCOMPARE(textOf(editor, "Shininess"), "");
        QCOMPARE(textOf(editor, "Opacity"), "1");
        editor.type("Shininess", "*=2");
        QCOMPARE(editor.scene().materials[MaterialId{1}].shininess, 64.0);
        QCOMPARE(editor.scene().materials[MaterialId{2}].shininess, 32.0);
        QCOMPARE(editor.scene().materials[MaterialId{3}].shininess, 180.0);
        QCOMPARE(editor.document().history().undoText(), "Change Shininess: 2 Materials");
    }

    void theMenuSelectsUsersAndConverts() {
        Editor editor(threeBoxes());
        choose(editor, {"Oak floor", "Brass"});
        pickFromItsMenu(editor, "Select Users");
        QCOMPARE(editor.selectedNames(), QStringList({"A", "C"}));
        pickFromItsMenu(editor, "Convert to Metal / Roughness");
        const auto shadingOf = [&](uint32_t id) { return editor.scene().materials[{id}].shading; };
        QCOMPARE(std::vector({shadingOf(1), shadingOf(2), shadingOf(3)}),
                 std::vector({Shading::Pbr, Shading::Phong, Shading::Pbr}));
        QCOMPARE(editor.stepCount(), 1);

        editor.choose("material.convert.classic");
        QCOMPARE(std::vector({shadingOf(1), shadingOf(3)}), std::vector({Shading::Phong, Shading::Phong}));
    }

    void replaceEverywhereAsksForTheOther() {
        Editor editor(threeBoxes());
        choose(editor, {"Oak floor", "Oak door"});
        editor.answerWith([](QWidget* dialog) {
            auto* search = dialog->findChild<QLineEdit*>();
            QTest::keyClicks(search, "bra");
            QTest::keyClick(search, Qt::Key_Return);
        });
        pickFromItsMenu(editor, "Replace Everywhere…");
        QCOMPARE(materialOn(editor, "A") + materialOn(editor, "B"), "BrassBrass");
        editor.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(describe(editor.scene()), describe(threeBoxes()));
    }

    void mergeDuplicatesSaysWhatItDid() {
        Editor editor(threeBoxes());
        choose(editor, {"Oak door"});
        pickFromItsMenu(editor, "Merge Duplicates");
        QCOMPARE(materialOn(editor, "B"), "Oak floor");
        QCOMPARE(editor.window.statusBar()->currentMessage(), "Duplicate materials removed: 1");
        QCOMPARE(textOf(editor, "Name"), "Oak floor");
        pickFromItsMenu(editor, "Merge Duplicates");
        QCOMPARE(editor.window.statusBar()->currentMessage(), "No two of the materials are the same.");
        QCOMPARE(editor.stepCount(), 1);
    }
};

DIORAMA_SUITE(MaterialListTest)

} // namespace diorama::test

#include "MaterialListTest.moc"
