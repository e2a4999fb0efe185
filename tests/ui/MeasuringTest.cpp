#include "core/query/Measurement.h"
#include "tests/support/Editor.h"

#include <QtWidgets>

namespace diorama::test {

class MeasuringTest : public QObject {
    Q_OBJECT

    /// A slab 4 m by 3 m, whose top is at a height of 0.5 m.
    static Scene slab() {
        Scene scene;
        addNode(scene, "Slab", {}, instanceOf(scene, {.size = {4, 1, 3}}));
        return scene;
    }

    static QString valueOf(Editor& editor, const QString& name) {
        const NodeId id = named(editor.scene(), name);
        return measurementOf(editor.scene(), editor.document().poses(), id)
            .value()
            .text(editor.scene().world.lengthUnit);
    }

    /// A few pixels off, as a hand would.
    static void clickNear(Editor& editor, const Vec3& point, Qt::KeyboardModifiers modifiers = {}) {
        QTest::mouseClick(&editor.controls(), Qt::LeftButton, modifiers, editor.pixelOf(point) + QPoint(3, -2));
    }

private Q_SLOTS:
    void severalAreMadeByClickAndClickAndAreSaved() {
        Editor editor(slab());
        editor.press(Qt::Key_M);
        for (const Vec3& corner : {Vec3(-2, 0.5, 1.5), Vec3(2, 0.5, -1.5), Vec3(2, 0.5, 1.5), Vec3(2, -0.5, 1.5)})
            clickNear(editor, corner);
        editor.press(Qt::Key_M, Qt::ControlModifier);
        for (const Vec3& corner : {Vec3(2, 0.5, 1.5), Vec3(-2, 0.5, 1.5), Vec3(2, 0.5, -1.5)})
            clickNear(editor, corner);
        QCOMPARE(editor.stepCount(), 3);

        const Scratch folder;
        editor.answerWithFile(folder.filePath("a.diorama"));
        editor.press(Qt::Key_S, Qt::ControlModifier);
        editor.document().reset(loadFile(folder.filePath("a.diorama")).scene);
        QCOMPARE(valueOf(editor, "Distance"), "5 m");
        QCOMPARE(valueOf(editor, "Distance 2"), "1 m");
        QCOMPARE(valueOf(editor, "Angle"), "36.9°");
    }

    void shiftKeepsToAnAxisAndEscapeDropsAHalfMadeOne() {
        Editor editor(slab());
        editor.press(Qt::Key_M);
        clickNear(editor, {-2, 0.5, 1.5});
        clickNear(editor, {2, 0.5, -1.5}, Qt::ShiftModifier);
        QCOMPARE(valueOf(editor, "Distance"), "4 m");
        clickNear(editor, {2, 0.5, 1.5});
        editor.press(Qt::Key_Escape);
        QCOMPARE(editor.stepCount(), 1);
        QCOMPARE(editor.window.viewports().tools().tool, Tool::Move);
    }

    void valuesDoNotCoverEachOther() {
        Editor editor(slab());
        // The height of what is painted in a column that passes through the values, beside the middle of the top.
        const auto heightOfValues = [&] {
            editor.document().select({});
            QImage overlay(editor.controls().size(), QImage::Format_ARGB32);
            overlay.fill(Qt::transparent);
            editor.controls().render(&overlay, {}, {}, {});
            const QPoint middle = editor.pixelOf({0, 0.5, 0});
            int height = 0;
            for (int below = 7; below < 100; ++below)
                height += qAlpha(overlay.pixel(middle + QPoint(12, below))) > 0 ? 1 : 0;
            return height;
        };
        // The two diagonals have the same middle.
        editor.press(Qt::Key_M);
        clickNear(editor, {-2, 0.5, 1.5});
        clickNear(editor, {2, 0.5, -1.5});
        const int one = heightOfValues();
        QVERIFY(one > 12);
        clickNear(editor, {2, 0.5, 1.5});
        clickNear(editor, {-2, 0.5, -1.5});
        QVERIFY(heightOfValues() >= 2 * one - 4);
    }

    void oneIsShownPickedMovedAndHiddenLikeAnyObject() {
        Editor editor(slab());
        editor.press(Qt::Key_M);
        clickNear(editor, {-2, 0.5, 1.5});
        clickNear(editor, {2, 0.5, -1.5});
        editor.press(Qt::Key_Q);
        editor.press(Qt::Key_Escape);
        const QPoint onLine = editor.pixelOf({-1, 0.5, 0.75});
        const auto lineIsPainted = [&] {
            QImage overlay(editor.controls().size(), QImage::Format_ARGB32);
            overlay.fill(Qt::transparent);
            editor.controls().render(&overlay, {}, {}, {});
            return qAlpha(overlay.pixel(onLine)) > 0;
        };
        QVERIFY(lineIsPainted());

        editor.clickAt({2, 0.5, -1.5});
        QCOMPARE(editor.selectedNames(), {"Point 2"});
        editor.type("Position X", "0");
        QCOMPARE(valueOf(editor, "Distance"), "3 m");
        editor.press(Qt::Key_Z, Qt::ControlModifier);
        editor.clickAt({-1, 0.5, 0.75});
        QCOMPARE(editor.selectedNames(), {"Distance"});
        editor.press(Qt::Key_H);
        QVERIFY(!lineIsPainted());
    }

    void theRulerSnapsToTheSectionOfAnOpenMesh() {
        Scene scene;
        addNode(
            scene, "Pipe", {},
            instanceOf(scene, {.kind = ShapeKind::Cylinder, .radius = 1, .height = 2, .segments = 4, .caps = false}));
        Editor editor(scene);
        editor.choose("add.clip");
        editor.type("Position Y", "0.25");
        editor.press(Qt::Key_M);
        clickNear(editor, {1, 0.25, 0});
        clickNear(editor, {0, 0.25, 1});
        QCOMPARE(valueOf(editor, "Distance"), "1.414 m");
        COMPARE_NEAR(editor.worldOf("Point 2")[3].y, 0.25, 1e-9);
    }
};

DIORAMA_SUITE(MeasuringTest)

} // namespace diorama::test

#include "MeasuringTest.moc"
