#include "core/prefab/Membership.h"
#include "tests/support/Editor.h"
#include "tests/support/ScatterScenes.h"
#include "tests/support/Suite.h"
#include "ui/scatter/ScatterPanel.h"

#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QTemporaryDir>
#include <QTest>

namespace diorama::test {

class ScatteringTest : public QObject {
    Q_OBJECT

    /// A lawn 30 m across, and the prefabs "Tree" and "Rock", which are boxes of a metre.
    static Scene garden() {
        Scene scene;
        addBoxPrefab(scene, "Tree");
        addBoxPrefab(scene, "Rock");
        addLawn(scene, 30);
        return scene;
    }

    static ScatterPanel& panelOf(Editor& editor) { return *editor.window.findChild<ScatterPanel*>(); }
    static size_t countIn(Editor& editor) { return feetOfPlacements(editor.scene()).size(); }

    static QString textOf(Editor& editor, const QString& name) {
        return editor.control(name)->property("text").toString();
    }

    static void list(Editor& editor, const QString& menuItem) {
        editor.click("Add to the List");
        editor.pickFromMenu(menuItem);
    }

    /// Types a value, and lets the preview catch up.
    static void set(Editor& editor, const QString& name, const QString& value) {
        editor.type(name, value);
        editor.control(name);
    }

    static void stroke(Editor& editor, const Vec3& from, const Vec3& to, Qt::KeyboardModifiers modifiers = {},
                       const std::function<void()>& beforeRelease = {}) {
        Editor::drag(&editor.controls(), editor.pixelOf(from), editor.pixelOf(to), modifiers, Qt::LeftButton,
                     beforeRelease);
    }

    static QString writeModel(const QTemporaryDir& folder, const QString& name, const QByteArray& text) {
        QFile file(folder.filePath(name));
        if (!file.open(QIODevice::WriteOnly) || file.write(text) != text.size())
            throw std::runtime_error("the model cannot be written");
        return file.fileName();
    }

    static constexpr auto tentModel = "v -2 0 -2\nv 2 0 -2\nv 0 3 0\nv 0 0 2\nf 1 2 3\nf 2 4 3\nf 4 1 3\n";

private Q_SLOTS:
    void aStrokePaintsAlongItsPathAsOneStep() {
        Editor editor(garden());
        editor.press(Qt::Key_B);
        list(editor, "Tree");
        set(editor, "Brush radius", "3");
        stroke(editor, {-10, 0, 0}, {10, 0, 0});

        QCOMPARE(editor.stepCount(), 1);
        const std::vector<Vec3> feet = feetOfPlacements(editor.scene());
        COMPARE_NEAR(double(feet.size()), textOf(editor, "Density").toDouble() * (20 * 6 + pi * 9), 20);
        for (const Vec3& foot : feet) {
            QVERIFY(glm::distance(foot, {std::clamp(foot.x, -10.0, 10.0), 0, 0}) < 3.3);
            COMPARE_NEAR(foot.y, 0, 1e-5);
        }

        // A second stroke joins the same group, and Esc takes one back while it is being made.
        stroke(editor, {0, 0, -10}, {0, 0, 10});
        QCOMPARE(editor.scene().children({}).size(), 2U);
        QVERIFY(leastDistanceAmong(feetOfPlacements(editor.scene())) > 0.8 - 1e-5);
        editor.choose("edit.undo");
        QCOMPARE(countIn(editor), feet.size());
        stroke(editor, {8, 0, 8}, {10, 0, 10}, {}, [&] {
            QVERIFY(countIn(editor) > feet.size());
            QTest::keyClick(&editor.controls(), Qt::Key_Escape);
        });
        QCOMPARE(countIn(editor), feet.size());

        stroke(editor, {-12, 0, 0}, {-3, 0, 0}, Qt::ShiftModifier);
        for (const Vec3& foot : feetOfPlacements(editor.scene()))
            QVERIFY(foot.x > -3.1);
        editor.click("Erase");
        set(editor, "Brush radius", "20");
        editor.clickAt({0, 0, 0});
        QCOMPARE(outline(editor.scene()), "Lawn");
        QCOMPARE(editor.stepCount(), 3);
    }

    void theBrushPaintsTheBareGround() {
        Editor editor(garden());
        editor.window.workspace().edit(
            {}, [](Transaction& edit) { deleteNodes(edit, std::array{named(edit.scene(), "Lawn")}); });
        panelOf(editor).scatterThese({}, editor.scene().prefabs.ids());
        editor.click("Paint");
        editor.clickAt({5, 0, 5});
        QVERIFY(countIn(editor) > 5);
        for (const Vec3& foot : feetOfPlacements(editor.scene()))
            QVERIFY(glm::distance(foot, {5, 0, 5}) < 2.7 && std::abs(foot.y) < 1e-5);
    }

    void theCircleIsShownAndKeysChangeIt() {
        Editor editor(garden());
        editor.press(Qt::Key_B);
        list(editor, "Tree");
        set(editor, "Brush radius", "8");
        editor.controls().setFocus();
        const auto showsRimAt = [&](double radius) {
            Editor::move(&editor.controls(), editor.pixelOf({0, 0, 0}));
            QImage overlay(editor.controls().size(), QImage::Format_ARGB32);
            overlay.fill(Qt::transparent);
            editor.controls().render(&overlay, {}, {}, {});
            return overlay.pixelColor(editor.pixelOf({radius, 0, 0})).alpha() > 0;
        };
        QVERIFY(showsRimAt(8) && !showsRimAt(10));
        editor.press(Qt::Key_Plus);
        QVERIFY(!showsRimAt(8) && showsRimAt(10));
        QCOMPARE(textOf(editor, "Brush radius"), "10");
        editor.press(Qt::Key_Escape);
        QVERIFY(!showsRimAt(10));
    }

    void theCircleChangesColourOnlyWhileShiftIsHeld() {
        Editor editor(garden());
        editor.press(Qt::Key_B);
        list(editor, "Tree");
        const QPoint center = editor.pixelOf({0, 0, 0});
        QEnterEvent enter(center, center, center);
        QApplication::sendEvent(&editor.controls(), &enter);
        Editor::move(&editor.controls(), center);
        const auto overlay = [&] {
            QImage image(editor.controls().size(), QImage::Format_ARGB32);
            image.fill(Qt::transparent);
            editor.controls().render(&image, {}, {}, {});
            return image;
        };
        const QImage painting = overlay();
        QTest::keyPress(&editor.controls(), Qt::Key_Shift);
        QVERIFY(overlay() != painting);
        QTest::keyRelease(&editor.controls(), Qt::Key_Shift);
        QVERIFY(overlay() == painting);
    }

    void fillIsShownLiveAndKeptAsOneStep() {
        Editor editor(garden());
        editor.select({"Lawn"});
        editor.choose("panel.scatter");
        list(editor, "Tree");
        editor.click("Fill");
        set(editor, "Density", "0.2");
        QCOMPARE(countIn(editor), 180U);
        QCOMPARE(textOf(editor, "Count"), "180");

        list(editor, "Rock");
        set(editor, "Weight of Tree", "0");
        set(editor, "Count", "500");
        QCOMPARE(placementsOf(editor.scene(), editor.scene().prefabs.ids().back()).size(), 500U);
        QCOMPARE(editor.stepCount(), 0);
        editor.click("Keep");
        QCOMPARE(editor.stepCount(), 1);
        QCOMPARE(countIn(editor), 500U);

        editor.click("Fill");
        QVERIFY(countIn(editor) > 500);
        editor.click("Cancel");
        QCOMPARE(countIn(editor), 500U);
        editor.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(outline(editor.scene()), "Lawn");
    }

    void aFillOfTheBareGroundCanLayOneAndSinkIntoIt() {
        Scene scene;
        addBoxPrefab(scene, "Tree", {1, 2, 1});
        Editor editor(scene);
        editor.choose("panel.scatter");
        list(editor, "Tree");
        set(editor, "Random tilt", "0");
        set(editor, "Random size", "0");
        set(editor, "Sink", "25");
        editor.click("Fill");
        editor.click("Add a ground");
        editor.click("Keep");

        const Box trees = editor.boundsOf("Scattered Tree"), ground = editor.boundsOf("Ground");
        COMPARE_NEAR(Vec3(trees.min.y, trees.max.y, ground.max.y), Vec3(-0.5, 1.5, 0), 0.01);
        QVERIFY(ground.max.y < 0);
        QVERIFY(ground.min.x < trees.min.x && ground.max.x > trees.max.x && ground.max.z > trees.max.z);
        QCOMPARE(editor.stepCount(), 1);
    }

    void aTypedCountLowersOnlyASpacingThatWasNotTyped() {
        Editor editor(garden());
        editor.select({"Lawn"});
        panelOf(editor).scatterThese({}, {editor.scene().prefabs.ids().front()});
        editor.choose("scatter.fill");
        set(editor, "Count", "1500");
        QCOMPARE(countIn(editor), 1500U);
        VERIFY_CONTAINS(textOf(editor, "What is being filled"), "To make room");
        set(editor, "Spacing", "3");
        QVERIFY(countIn(editor) < 100);
        VERIFY_CONTAINS(textOf(editor, "What is being filled"), QString("Only %1 fit").arg(countIn(editor)));
    }

    void thePreviewFollowsTheSelectionAndEndsWithAnyOtherEdit() {
        Editor editor(garden());
        panelOf(editor).scatterThese({}, {editor.scene().prefabs.ids().front()});
        editor.click("Fill");
        VERIFY_CONTAINS(textOf(editor, "What is being filled"), "ground");
        QCOMPARE(countIn(editor), 200U);
        editor.select({"Lawn"});
        VERIFY_CONTAINS(textOf(editor, "What is being filled"), "Lawn");
        QVERIFY(countIn(editor) > 500);

        editor.choose("add.group");
        QCOMPARE(outline(editor.scene()), "Lawn Group");
        QVERIFY(!editor.control("Fill")->property("checked").toBool());
        editor.click("Fill");
        editor.choose("panel.scatter");
        QCOMPARE(outline(editor.scene()), "Lawn Group");
    }

    void filesBecomePrefabsAndABadOneCostsOnlyItself() {
        const QTemporaryDir folder;
        const QString tent = writeModel(folder, "tent.obj", tentModel);
        Editor editor(garden());
        panelOf(editor).scatterThese({folder.filePath("missing.obj"), tent}, {});
        editor.window.commands()["scatter.fill"]->trigger();
        editor.waitForJobs();
        QCOMPARE(editor.problems().size(), 1);
        VERIFY_CONTAINS(editor.problems().front(), "missing.obj");
        QCOMPARE(countIn(editor), 200U);
        // The tent is 4 m wide.
        QCOMPARE(textOf(editor, "Spacing"), "3.2");

        editor.dropFiles(panelOf(editor).viewport(), {20, 20}, {tent, writeModel(folder, "hut.obj", tentModel)});
        editor.answerWithFile(writeModel(folder, "yurt.obj", tentModel));
        list(editor, "Model Files…");
        QCOMPARE(editor.scene().prefabs.size(), 5U);
        for (const char* name : {"tent", "hut", "yurt"})
            QCOMPARE(textOf(editor, QString("Weight of ") + name), "1");

        editor.choose("edit.undo");
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, editor.control("Weight of yurt"));
    }

    void theListTakesDraggedPrefabsAndTheSelection() {
        Scene scene = garden();
        addNode(scene, "Ball", {}, instanceOf(scene, {.kind = ShapeKind::Sphere}));
        Editor editor(scene);
        editor.choose("panel.scatter");
        QMimeData data;
        data.setData("application/x-diorama-prefabs", scene.prefabs[scene.prefabs.ids().back()].key.toUtf8() + '\n');
        editor.drop(panelOf(editor).viewport(), {20, 20}, data);
        editor.select({"Ball"});
        list(editor, "Selected Objects");
        editor.click("Take Rock off the list");

        editor.choose("scatter.fill");
        QCOMPARE(placementsOf(editor.scene(), editor.node("Ball").prefab).size(), 201U);
    }

    void paintingInAnOpenPrefabReachesEveryPlacement() {
        Editor editor(garden());
        NodeId opened;
        editor.window.workspace().edit({}, [&](Transaction& edit) {
            opened = makePrefab(edit, std::array{named(edit.scene(), "Lawn")});
            placePrefabs(edit, std::array{NewPlacement{edit.scene().nodes[opened].prefab, {.position = {100, 0, 0}}}});
        });
        editor.document().openPlacement(opened);
        const PrefabId tree = editor.scene().prefabs.ids().front();
        panelOf(editor).scatterThese({}, {tree});
        editor.click("Paint");
        stroke(editor, {-8, 0, 0}, {8, 0, 0});
        stroke(editor, {0, 0, -8}, {0, 0, 8});

        QCOMPARE(editor.problems(), QStringList());
        QCOMPARE(editor.scene().children(opened).size(), 2U);
        const size_t painted = editor.scene().children(editor.scene().children(opened).back()).size();
        QVERIFY(painted > 50);
        QCOMPARE(placementsOf(editor.scene(), tree).size(), 2 * painted);
        set(editor, "Brush radius", "20");
        editor.clickAt({0, 0, 0}, Qt::ShiftModifier);
        QCOMPARE(placementsOf(editor.scene(), tree).size(), 0U);
    }

    void randomiseAndArraysShowTheirJitterAsItIsTyped() {
        Scene scene;
        addNode(scene, "Free", {}, instanceOf(scene, {}));
        scene.nodes[addNode(scene, "Locked", {}, instanceOf(scene, {}))].locked = true;
        Editor editor(scene);
        editor.select({"Locked", "Free"});
        editor.choose("arrange.randomise");
        editor.type("Random shift X", "2");
        const Vec3 position = editor.node("Free").transform.position;
        QVERIFY(position.x != 0 && std::abs(position.x) <= 2 && position.y == 0);
        editor.click("OK");
        QCOMPARE(editor.stepCount(), 1);
        QCOMPARE(editor.node("Locked").transform, Transform());

        editor.choose("edit.undo");
        editor.select({"Free"});
        editor.choose("array.linear");
        QCOMPARE(editor.node("Free 2").transform.scale, Vec3(1));
        editor.type("Random size", "50");
        QVERIFY(editor.node("Free 2").transform.scale != editor.node("Free 3").transform.scale);
    }
};

DIORAMA_SUITE(ScatteringTest)

} // namespace diorama::test

#include "ScatteringTest.moc"
