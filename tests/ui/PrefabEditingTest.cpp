#include "core/query/Statistics.h"
#include "tests/support/Editor.h"
#include "tests/support/Files.h"
#include "tests/support/PrefabScenes.h"
#include "tests/support/Suite.h"
#include "ui/widgets/NoticeBar.h"

#include <QLabel>
#include <QLineEdit>
#include <QTest>

namespace diorama::test {

class PrefabEditingTest : public QObject {
    Q_OBJECT

    /// The wheels, seen from the front.
    struct WheelsEditor : Editor {
        WheelsEditor() : Editor(wheelsScene()) {
            choose("side.front");
            choose("view.frameAll");
            choose("tool.select");
        }

        const Node& part(const QString& key) { return scene().nodes[keyed(scene(), key)]; }
        QString activeKey() {
            const Node* active = scene().nodes.find(document().selection().active());
            return active ? active->key : QString();
        }
        QString textOf(const QString& name) { return static_cast<QLabel*>(control(name))->text(); }
        NoticeBar& bar(const QString& name) {
            const QList<NoticeBar*> bars = window.findChildren<NoticeBar*>();
            return **std::ranges::find(bars, name, &QWidget::accessibleName);
        }

        /// Qt Test's own double click leaves out the click that comes before it.
        void doubleClickAt(const Vec3& point) {
            clickAt(point);
            QTest::mouseDClick(&controls(), Qt::LeftButton, {}, pixelOf(point));
        }
    };

    static constexpr Vec3 frontBolt{2.3, 0, 0.7}, frontTyre{2, 0.35, 0.5}, backTyre{-2, 0.35, 0.5}, nothing{0, 0.3, 0};

private Q_SLOTS:
    void aClickTakesThePlacementAndDoubleClicksGoInside() {
        WheelsEditor editor;
        editor.clickAt(frontBolt);
        QCOMPARE(editor.activeKey(), "front");
        QCOMPARE(editor.textOf("Prefab"), "Prefab “wheel”, placed 2 times");
        editor.doubleClickAt(frontBolt);
        QCOMPARE(editor.activeKey(), "front/bolt1");
        editor.doubleClickAt(frontBolt);
        QCOMPARE(editor.activeKey(), "front/bolt1/head");
        QCOMPARE(editor.textOf("Prefab"), "Part of “bolt”, placed 4 times");

        editor.clickAt(frontTyre);
        QCOMPARE(editor.activeKey(), "front/tyre");
        editor.clickAt(backTyre);
        QCOMPARE(editor.activeKey(), "back");
        Editor::drag(&editor.controls(), editor.pixelOf({0.5, 0.2, 0}), editor.pixelOf({2.4, -0.2, 0}));
        QCOMPARE(editor.selectedNames(), QStringList{"front"});
        editor.press(Qt::Key_A, Qt::ControlModifier);
        QCOMPARE(editor.selectedNames(), QStringList({"front", "back"}));
    }

    void draggingAModelTakesItsLegsAlong() {
        Scene scene;
        const NodeId sofa = addNode(scene, "Sofa");
        scene.nodes[sofa].selectsAsOne = true;
        addNode(scene, "Seat", {.position = {0, 1, 0}, .scale = {4, 1, 1}}, instanceOf(scene, {}), sofa);
        addNode(scene, "Leg", {.scale = Vec3(0.3)}, instanceOf(scene, {}), sofa);
        Editor editor(scene);
        const Vec3 seat(-1.5, 1.5, 0);
        editor.clickAt(seat);
        Editor::drag(&editor.controls(), editor.pixelOf(seat), editor.pixelOf(seat + Vec3(0, 0, 1)));
        COMPARE_NEAR(Vec3(editor.worldOf("Leg")[3]), Vec3(0, 0, 1), 0.05);
    }

    void theOpenPrefabIsLitAndEveryPlacementFollows() {
        WheelsEditor editor;
        const auto colorAt = [&](const Vec3& point) { return editor.picture().pixelColor(editor.pixelOf(point)); };
        const QColor front = colorAt(frontTyre), back = colorAt(backTyre);
        editor.clickAt(frontTyre);
        editor.press(Qt::Key_O);
        QCOMPARE(editor.bar("Open prefab").text(), "Editing the prefab “wheel”, placed 2 times");
        QCOMPARE(colorAt(frontTyre), front);
        QVERIFY(colorAt(backTyre) != back);

        editor.clickAt(backTyre);
        QCOMPARE(editor.activeKey(), QString());
        editor.clickAt(frontBolt);
        editor.type("Position Y", "0.25");
        QCOMPARE(editor.part("back/bolt1").transform.position.y, 0.25);
        editor.choose("add.shape.box");
        QCOMPARE(outline(editor.scene(), keyed(editor.scene(), "back")), "tyre(bolt1(head) bolt2(head)) Box");
        editor.choose("edit.undo");

        editor.controls().setFocus();
        editor.press(Qt::Key_Escape);
        QVERIFY(editor.bar("Open prefab").isHidden());
        QCOMPARE(editor.activeKey(), "front");
        editor.click("Open Prefab");
        editor.click("Done (Esc)");
        QVERIFY(!editor.document().openedPlacement());
        editor.click("Open Prefab");
        editor.doubleClickAt(nothing);
        QVERIFY(!editor.document().openedPlacement());
        editor.click("Open Prefab");
        editor.clickRow("back");
        QVERIFY(!editor.document().openedPlacement());
        QCOMPARE(editor.problems(), QStringList());
    }

    void escapeClosesTheOpenPrefabWhereverTheFocusIs() {
        WheelsEditor editor;
        editor.clickAt(frontTyre);
        editor.press(Qt::Key_O);
        QVERIFY(editor.document().openedPlacement());
        editor.tree().setFocus();
        editor.press(Qt::Key_Escape);
        QVERIFY(!editor.document().openedPlacement());
    }

    void anOverrideIsMarkedRevertedAndApplied() {
        WheelsEditor editor;
        editor.doubleClickAt(frontBolt);
        QVERIFY_THROWS_EXCEPTION(std::exception, editor.control("Override of Position"));
        editor.type("Position Y", "0.25");
        QCOMPARE(editor.textOf("Overrides"), "1 override");
        QCOMPARE(editor.part("back/bolt1").transform.position.y, 0.0);
        editor.click("Override of Position");
        editor.pickFromMenu("Revert Override");
        QCOMPARE(editor.part("front/bolt1").transform.position.y, 0.0);

        editor.type("Position Y", "0.25");
        editor.type("Scale X", "2");
        editor.click("Override of Position");
        editor.pickFromMenu("Apply to Prefab");
        COMPARE_NEAR(editor.part("back/bolt1").transform.position, Vec3(0.3, 0.25, 0.6), 0);
        QCOMPARE(editor.part("back/bolt1").transform.scale.x, 1.0);
        editor.click("Apply Overrides to Prefab");
        QCOMPARE(editor.part("back/bolt1").transform.scale.x, 2.0);
    }

    void allPlacementsAreReplacedInOneStep() {
        WheelsEditor editor;
        editor.clickAt(frontTyre);
        editor.press(Qt::Key_P, Qt::ShiftModifier);
        QCOMPARE(editor.selectedNames(), QStringList({"back", "front"}));
        editor.answerWith([](QWidget* dialog) {
            QTest::keyClicks(dialog->findChild<QLineEdit*>(), "OLT");
            QTest::keyClick(dialog->findChild<QLineEdit*>(), Qt::Key_Return);
        });
        editor.choose("prefab.replace");
        QCOMPARE(outline(editor.scene()), "bolt(head) bolt 2(head)");
        COMPARE_NEAR(editor.node("bolt 2").transform.position, Vec3(-2, 0, 0), 0);
        QCOMPARE(editor.stepCount(), 1);
    }

    void makingCopyingAndUnpacking() {
        Scene scene;
        addNode(scene, "Plate", {}, instanceOf(scene, {}));
        addNode(scene, "Cup", {.position = {2, 0, 0}}, instanceOf(scene, {}));
        Editor editor(scene);
        editor.select({"Plate", "Cup"});
        editor.press(Qt::Key_P, Qt::ControlModifier);
        editor.type("Prefab name", "<b>Setting</b>");
        editor.choose("edit.copy");
        editor.choose("edit.paste");
        QCOMPARE(static_cast<QLabel*>(editor.control("Prefab"))->text(), "Prefab “<b>Setting</b>”, placed 2 times");
        QCOMPARE(static_cast<QLabel*>(editor.control("Prefab"))->textFormat(), Qt::PlainText);
        editor.choose("prefab.unpack");
        QCOMPARE(editor.document().userCount(editor.scene().prefabs.ids().front()), 1U);
    }

    void aChangedFileIsOfferedAsAnUpdate() {
        const Scratch scratch;
        const QString path = scratch.write("tile.obj", QByteArray("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"));
        WheelsEditor editor;
        editor.answerWith([](QWidget* dialog) {
            for (QWidget* button : dialog->findChildren<QWidget*>())
                if (button->accessibleName() == "From a File…")
                    QTest::mouseClick(button, Qt::LeftButton);
        });
        editor.answerWithFile(path);
        editor.choose("prefab.place");
        editor.waitForJobs();
        QCOMPARE(measure(editor.scene()).triangles, 73U);

        const NoticeBar& bar = editor.bar("Changed files");
        scratch.write("tile.obj", QByteArray("v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n"));
        QTRY_COMPARE_WITH_TIMEOUT(bar.text(), "tile.obj has changed since its prefab was made.", 30'000);
        editor.click("Not Now");
        QVERIFY(bar.isHidden());
        scratch.write("tile.obj", QByteArray("v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0.5 2 0\nv 0 1 0\nf 1 2 3 4 5\n"));
        QTRY_VERIFY_WITH_TIMEOUT(bar.isVisible(), 30'000);
        editor.click("Update");
        editor.waitForJobs();
        QCOMPARE(measure(editor.scene()).triangles, 75U);
        // The watcher may have read the file while it was half written, and then looks again.
        QTRY_VERIFY_WITH_TIMEOUT(bar.isHidden(), 30'000);
    }
};

DIORAMA_SUITE(PrefabEditingTest)

} // namespace diorama::test

#include "PrefabEditingTest.moc"
