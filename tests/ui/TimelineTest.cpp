#include "core/io/SceneFile.h"
#include "tests/support/Editor.h"
#include "tests/support/Files.h"
#include "ui/timeline/TrackView.h"

#include <QtWidgets>

namespace diorama::test {

class TimelineTest : public QObject {
    Q_OBJECT

    static Scene oneBox() {
        Scene scene;
        addNode(scene, "Box", {.position = {2, 0, 0}}, instanceOf(scene, {}));
        scene.world.output = {.width = 32, .height = 24, .samples = 1, .frameRate = 2, .lastFrame = 2};
        return scene;
    }

    static TrackView& tracks(Editor& editor) { return *qobject_cast<TrackView*>(editor.control("Keys")); }
    static QPoint at(Editor& editor, int row, double time) { return tracks(editor).placeOf(row, time).toPoint(); }
    static void clickAt(Editor& editor, int row, double time) {
        QTest::mouseClick(tracks(editor).viewport(), Qt::LeftButton, {}, at(editor, row, time));
    }
    static double xAt(Editor& editor, double time) {
        clickAt(editor, -1, time);
        return editor.worldOf("Box")[3].x;
    }
    static QString keyTimes(Editor& editor) {
        QStringList times;
        for (const Track& track : editor.scene().animations[AnimationId{1}].tracks)
            for (const Keyframe& key : track.keys)
                times.append(QString::number(key.time));
        return times.join(' ');
    }

    /// X goes from 2 to 10 in two seconds.
    static void keyASlide(Editor& editor) {
        editor.clickRow("Box");
        editor.click("Key Position");
        clickAt(editor, -1, 2);
        editor.type("Position X", "10");
    }

private Q_SLOTS:
    void changingAKeyedValueSetsTheNextKey() {
        Editor editor(oneBox());
        keyASlide(editor);
        QCOMPARE(keyTimes(editor), "0 2");
        QCOMPARE(xAt(editor, 0.5), 2 + 8 * 5 / 32.0);
        clickAt(editor, 0, 2);
        editor.pickItem("Interpolation", "Linear");
        QCOMPARE(xAt(editor, 0.5), 4.0);
        editor.click("Key Position");
        QCOMPARE(keyTimes(editor), "0 0.5 2");
        editor.click("Key Position");
        QCOMPARE(keyTimes(editor), "0 2");
        editor.document().history().setIndex(0);
        QCOMPARE(describe(editor.scene()), describe(oneBox()));
    }

    void keysAreMovedCopiedAndDeleted() {
        Editor editor(oneBox());
        keyASlide(editor);
        QWidget* area = tracks(editor).viewport();
        Editor::drag(area, at(editor, 0, 2), at(editor, 0, 1.1));
        QCOMPARE(keyTimes(editor), "0 1");
        Editor::drag(area, at(editor, 0, 0), at(editor, 0, 2), Qt::ControlModifier);
        QCOMPARE(keyTimes(editor), "0 1 2");
        Editor::drag(area, at(editor, 0, 1), at(editor, 0, 4), {}, Qt::LeftButton,
                     [&] { editor.press(Qt::Key_Escape); });
        Editor::drag(area, at(editor, 1, 0.6), at(editor, 0, 2.4));
        editor.press(Qt::Key_C, Qt::ControlModifier);
        clickAt(editor, -1, 3);
        editor.press(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(keyTimes(editor), "0 1 2 3 4");
        QCOMPARE(xAt(editor, 3), 10.0);
        editor.press(Qt::Key_Delete);
        QCOMPARE(keyTimes(editor), "0 1 2");
        QCOMPARE(outline(editor.scene()), "Box");
        QCOMPARE(editor.stepCount(), 6);
        editor.choose("clip.new");
        editor.press(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(editor.scene().animations[AnimationId{2}].tracks.at(0).keys.size(), 2U);
    }

    void playbackTouchesNeitherHistoryNorTheSavedPose() {
        const Scratch scratch;
        Editor editor(oneBox());
        keyASlide(editor);
        editor.choose("time.start");
        editor.choose("time.play");
        QTRY_VERIFY(editor.worldOf("Box")[3].x > 3);
        editor.answerWithFile(scratch.filePath("a.diorama"));
        editor.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(loadFile(scratch.filePath("a.diorama")).scene.nodes[NodeId{1}].transform.position.x, 2.0);
        QCOMPARE(editor.stepCount(), 2);
        QVERIFY(!editor.window.isWindowModified());
        editor.choose("time.stop");
        QCOMPARE(editor.worldOf("Box")[3].x, 2.0);
    }

    void oneClickMotionsStartFromTheObject() {
        Editor editor(oneBox());
        editor.clickRow("Box");
        const std::tuple<const char*, const char*, Mat4> motions[] = {
            {"spin", "1", Transform{{2, 0, 0}, {0, 90, 0}}.matrix()},
            {"orbit", "1", translation(Vec3(1, 0, -1) * std::numbers::sqrt2)},
            {"bob", "1", translation({2, 1.0 / 3, 0})},
            {"pulse", "0.75", Transform{.position = {2, 0, 0}, .scale = Vec3(1.25)}.matrix()}};
        for (const auto& [name, time, pose] : motions) {
            editor.choose(QString("motion.") + name);
            QVERIFY(editor.window.workspace().playhead.isPlaying());
            editor.choose("time.play");
            editor.type("Time", time);
            COMPARE_NEAR(editor.worldOf("Box"), pose, 1e-6);
            editor.choose("clip.delete");
        }
    }

    void aClipIsNamedAndGivenAKey() {
        Editor editor(oneBox());
        editor.choose("clip.new");
        editor.click("Clip settings");
        editor.type("Name", "Wave");
        editor.pickItem("Key", "B");
        QCOMPARE(qobject_cast<QComboBox*>(editor.control("Clip"))->currentText(), "Wave");
        QVERIFY(packScene(editor.scene(), {}).contains(R"("key": "B")"));
    }

    void framesAreRenderedToNumberedFiles() {
        const Scratch scratch;
        Editor editor(oneBox());
        keyASlide(editor);
        editor.press(Qt::Key_F12);
        editor.answerWithFile(scratch.filePath("walk##.png"));
        editor.click("Render Frames…");
        QTRY_VERIFY_WITH_TIMEOUT(qobject_cast<QLabel*>(editor.control("Render status"))->text().contains("walk02.png"),
                                 60'000);
        QCOMPARE(QDir(scratch.path()).entryList(QDir::Files), QStringList({"walk00.png", "walk01.png", "walk02.png"}));
        QVERIFY(QImage(scratch.filePath("walk00.png")) != QImage(scratch.filePath("walk01.png")));
    }
};

DIORAMA_SUITE(TimelineTest)

} // namespace diorama::test

#include "TimelineTest.moc"
