#include "core/io/SceneFile.h"
#include "tests/support/Editor.h"
#include "tests/support/Files.h"
#include "tests/support/RandomEdits.h"
#include "ui/keyboard/Typing.h"

#include <QtWidgets>

namespace diorama::test {

/// Uses the window as nobody would, mainly for the sanitizers to watch.
class RandomActionsTest : public QObject {
    Q_OBJECT

    static QWidget* someControl(Editor& editor, Random& random) {
        std::vector<QWidget*> controls;
        for (QWidget* widget : editor.window.findChildren<QWidget*>())
            if (widget->isVisible() && widget->isEnabled() && !qobject_cast<QToolBar*>(widget->parent()) &&
                (qobject_cast<QLineEdit*>(widget) || qobject_cast<QComboBox*>(widget) ||
                 qobject_cast<QAbstractButton*>(widget)) &&
                !widget->accessibleName().startsWith("Render") && widget->accessibleName() != "Close this panel")
                controls.push_back(widget);
        return random.among(controls);
    }

    static void useControl(QWidget* control, Random& random) {
        if (qobject_cast<QLineEdit*>(control)) {
            const QPointer field = control;
            field->setFocus();
            QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
            QTest::keyClicks(field, random.among<QString>({"0", "2", "-1,5", "+=1", "<b>", "1e-9", " ", "30"}));
            if (random.below(4) > 0)
                QTest::keyClick(field, Qt::Key_Return);
        } else if (qobject_cast<QComboBox*>(control)) {
            QTest::keyClick(control, random.below(2) ? Qt::Key_Down : Qt::Key_Up);
        } else if (control) {
            QTest::mouseClick(control, Qt::LeftButton, {}, {7, control->height() / 2});
        }
    }

    static void runCommand(Editor& editor, Random& random) {
        QStringList ids = editor.window.commands().idsUnder({});
        ids.removeIf([](const QString& id) {
            return id.startsWith("example.") || id == "file.quit" || id == "window.fullScreen";
        });
        editor.window.commands()[ids[random.below(ids.size())]]->trigger();
    }

    static void dragIn(QWidget* area, QPoint from, Editor& editor, Random& random) {
        const auto modifier =
            random.among<Qt::KeyboardModifier>({{}, {}, Qt::ControlModifier, Qt::ShiftModifier, Qt::AltModifier});
        const auto button =
            random.among<Qt::MouseButton>({Qt::LeftButton, Qt::LeftButton, Qt::LeftButton, Qt::RightButton});
        Editor::drag(area, from, from + QPoint(random.below(120) - 60, random.below(120) - 60) * random.below(2),
                     modifier, button, [&] {
                         if (random.below(5) == 0)
                             runCommand(editor, random);
                         else if (random.below(5) == 0)
                             QTest::keyClick(area, random.among<Qt::Key>(
                                                       {Qt::Key_Escape, Qt::Key_2, Qt::Key_Return, Qt::Key_Delete}));
                     });
    }

    static void act(Editor& editor, Random& random) {
        const auto anywhereIn = [&](const QWidget* area) {
            return QPoint(1 + random.below(area->width()), 1 + random.below(area->height()));
        };
        QWidget* rows = editor.tree().viewport();
        const int kind = random.below(20);
        if (kind < 7) {
            runCommand(editor, random);
        } else if (kind < 9) {
            editor.window.commands()[random.below(3) ? "edit.undo" : "edit.redo"]->trigger();
        } else if (kind < 12) {
            dragIn(rows, {1 + random.below(rows->width()), 1 + random.below(200)}, editor, random);
        } else if (kind < 15) {
            const bool aims = editor.controls().gizmo() && random.below(3) > 0;
            dragIn(&editor.controls(),
                   aims ? editor.gizmoPixel(Mat3(0.85)[random.below(3)]) : anywhereIn(&editor.controls()), editor,
                   random);
        } else if (kind < 16) {
            QWidget* keys = editor.window.findChild<QDockWidget*>("timeline")
                                ->findChild<QAbstractScrollArea*>("tracks")
                                ->viewport();
            dragIn(keys, anywhereIn(keys), editor, random);
        } else {
            useControl(someControl(editor, random), random);
        }
    }

private Q_SLOTS:
    void nothingBreaksAndAllCanBeUndoneSavedAndOpened() {
        const Scratch scratch;
        Random random(qEnvironmentVariableIntValue("DIORAMA_TEST_SEED") + 1);
        Editor editor;
        editor.window.resize(900, 560);
        editor.dismissesDialogs = true;
        for (int left = roundsOr(300); left > 0; left -= 100) {
            editor.window.saver().adopt(variedScene(), {scratch.filePath("a.diorama"), {}});
            QFile::remove(scratch.filePath("a.diorama"));
            editor.window.commands()["window.reset"]->trigger();
            QStringList start = describe(editor.scene());
            const QObject watcher;
            connect(&editor.document(), &Document::changed, &watcher, [&](const ChangeSet& changes) {
                if (changes.everything)
                    start = describe(editor.scene());
            });
            for (int action = 0; action < 100; ++action) {
                act(editor, random);
                if (auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget()); menu && random.below(2) == 0)
                    QTest::mouseClick(menu, Qt::LeftButton, {}, {20, 1 + random.below(menu->height())});
                while (QWidget* popup = QApplication::activePopupWidget())
                    popup->close();
                QCoreApplication::processEvents();
                QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            }
            for (QWidget* other : editor.window.findChildren<QWidget*>())
                if (other->isWindow())
                    other->close();
            finishTyping();
            editor.document().cancelEditing();
            editor.waitForJobs();
            const Scene end = editor.document().sceneAtRest();
            QCOMPARE(describe(unpackScene(packScene(end, {}), {}).scene), describe(end));
            editor.document().history().setIndex(0);
            QCOMPARE(describe(editor.document().sceneAtRest()), start);
        }
    }
};

DIORAMA_SUITE(RandomActionsTest)

} // namespace diorama::test

#include "RandomActionsTest.moc"
