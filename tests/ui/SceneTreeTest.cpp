#include "tests/support/Editor.h"

namespace diorama::test {

class SceneTreeTest : public QObject {
    Q_OBJECT

    /// a(b) c d
    static Scene family() {
        Scene scene;
        const NodeId a = addNode(scene, "a", {{1, 2, 3}, {10, 20, 30}, {1, 2, 3}});
        addNode(scene, "b", {}, instanceOf(scene, {}), a);
        addNode(scene, "c", {{4, 0, 0}, {0, 45, 0}});
        addNode(scene, "d");
        return scene;
    }

private Q_SLOTS:
    void selectionGoesBothWays() {
        Editor editor(family());
        editor.clickRow("b");
        editor.clickRow("d", Qt::ShiftModifier);
        editor.clickRow("c", Qt::ControlModifier);
        QCOMPARE(editor.selectedNames(), QStringList({"b", "d"}));
        editor.tree().collapseAll();
        editor.press(Qt::Key_A, Qt::ControlModifier | Qt::ShiftModifier);
        editor.clickAt({1, 2, 3});
        QCOMPARE(editor.tree().selectionModel()->selectedRows(), {editor.tree().indexOf(named(editor.scene(), "b"))});
        QVERIFY(editor.rowOf("b").isValid());
    }

    void rowsKnowWhetherTheyHaveChildrenThroughEveryChange() {
        Editor editor(family());
        const auto branches = [&] {
            QString names;
            editor.scene().walk([&](NodeId id, const Node& node) {
                if (editor.tree().model()->hasChildren(editor.tree().indexOf(id)))
                    names += node.name;
            });
            return names;
        };
        QCOMPARE(branches(), "a");
        Editor::drag(editor.tree().viewport(), editor.rowOf("b").center(), editor.rowOf("c").center());
        QCOMPARE(branches(), "c");
        editor.choose("edit.delete");
        QCOMPARE(branches(), "");
        editor.document().history().setIndex(0);
        QCOMPARE(branches(), "a");

        // The id of a previewed node is used again.
        Transaction edit(editor.document(), {});
        for (const char* parent : {"c", "d"}) {
            edit.rewind();
            edit.add(Node(), named(editor.scene(), parent));
            edit.preview();
            QCOMPARE(branches(), QString("a") + parent);
        }
        edit.cancel();
        QCOMPARE(branches(), "a");
    }

    void draggingReordersAndReparentsKeepingThePose() {
        Editor editor(family());
        QWidget* rows = editor.tree().viewport();
        const Mat4 pose = editor.worldOf("c");
        Editor::drag(rows, editor.rowOf("d").center(), editor.rowOf("a").topLeft() + QPoint(60, 1));
        QCOMPARE(outline(editor.scene()), "d a(b) c");
        Editor::drag(rows, editor.rowOf("c").center(), editor.rowOf("a").center());
        QCOMPARE(outline(editor.scene()), "d a(b c)");
        COMPARE_NEAR(editor.worldOf("c"), pose, 1e-9);

        editor.clickRow("b", Qt::ControlModifier);
        Editor::drag(rows, editor.rowOf("b").center(), {50, rows->height() - 30});
        QCOMPARE(outline(editor.scene()), "d a b c");
        QCOMPARE(editor.stepCount(), 3);
    }

    void impossibleAndCancelledDragsDoNothing() {
        Editor editor(family());
        QWidget* rows = editor.tree().viewport();
        Editor::drag(rows, editor.rowOf("a").center(), editor.rowOf("b").center());
        Editor::drag(rows, editor.rowOf("d").center(), editor.rowOf("b").center(), {}, Qt::LeftButton,
                     [&] { editor.press(Qt::Key_Escape); });
        QCOMPARE(editor.stepCount(), 0);
    }

    void renameDuplicateGroupAndDelete() {
        Editor editor(family());
        editor.clickRow("c");
        editor.press(Qt::Key_F2);
        QTest::keyClicks(QApplication::focusWidget(), "<b>Wheel & quay</b>");
        editor.press(Qt::Key_Return);
        QCOMPARE(outline(editor.scene()), "a(b) <b>Wheel & quay</b> d");
        editor.press(Qt::Key_Delete);
        editor.clickRow("a");
        editor.press(Qt::Key_D, Qt::ControlModifier);
        editor.clickRow("d", Qt::ControlModifier);
        editor.press(Qt::Key_G, Qt::ControlModifier);
        QCOMPARE(outline(editor.scene()), "a(b) Group(a 2(b) d)");
        QCOMPARE(editor.scene().meshes.size(), size_t(1));
        QVERIFY2(editor.rowOf("b").isValid(), "an open branch closed");
    }

    void theEyeHidesABranch() {
        Editor editor(family());
        const QPoint middle = editor.pixelOf({1, 2, 3});
        const QRgb shown = editor.picture().pixel(middle);
        QTest::mouseClick(editor.tree().viewport(), Qt::LeftButton, {}, editor.rowOf("a", 1).center());
        QVERIFY(!editor.node("a").visible);
        QVERIFY(qGray(editor.picture().pixel(middle)) < qGray(shown) - 30);
        QCOMPARE(editor.selectedNames(), QStringList());
        editor.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(editor.picture().pixel(middle), shown);
    }
};

DIORAMA_SUITE(SceneTreeTest)

} // namespace diorama::test

#include "SceneTreeTest.moc"
