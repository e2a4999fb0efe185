#include "tests/support/Editor.h"

#include <QtWidgets>

namespace diorama::test {

class CommandsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyCommandIsInAMenuAndNoKeyIsTakenTwice() {
        Editor editor;
        const Commands& commands = editor.window.commands();
        QSet<QString> keys, paths;
        for (const QString& id : commands.idsUnder({})) {
            QVERIFY2(!commands.menuPath(id).isEmpty() && !paths.contains(commands.menuPath(id)), qPrintable(id));
            paths.insert(commands.menuPath(id));
            for (const QKeySequence& key : commands[id]->shortcuts()) {
                QVERIFY2(!keys.contains(key.toString()), qPrintable(id));
                keys.insert(key.toString());
            }
        }
    }

    void theSearchRunsACommandByItsWords() {
        Editor editor;
        editor.answerWith([](QWidget* dialog) {
            QTest::keyClicks(dialog->focusWidget(), "light ADD");
            QTest::keyClick(dialog->focusWidget(), Qt::Key_Down);
            QTest::keyClick(dialog->focusWidget(), Qt::Key_Return);
        });
        editor.press(Qt::Key_P, Qt::ControlModifier | Qt::ShiftModifier);
        QTRY_COMPARE(outline(editor.scene()), "Point Light");
    }

    void aReboundKeyLeavesItsOldCommandAndIsRemembered() {
        {
            Editor editor;
            editor.answerWith([](QWidget* dialog) {
                QTest::keyClicks(dialog->focusWidget(), "add cone");
                QTest::keyClick(dialog->findChild<QKeySequenceEdit*>(), Qt::Key_E);
                dialog->close();
            });
            editor.choose("edit.shortcuts");
        }
        Editor editor({}, true);
        editor.press(Qt::Key_E);
        QCOMPARE(outline(editor.scene()), "Cone");
        QCOMPARE(editor.window.viewports().tools().tool, Tool::Move);
    }

    void everyControlHasANameAndTakesTheKeyboard() {
        Editor editor(variedScene());
        for (const char* name : {"Ball", "Lamp", "Eye", "Knife", "Top"})
            editor.clickRow(name);
        for (const char* panel : {"panel.timeline", "panel.frames", "panel.inspector"})
            editor.choose(panel);
        editor.press(Qt::Key_F12);
        editor.choose("array.radial");
        for (QWidget* widget : editor.window.findChildren<QWidget*>()) {
            const bool isControl = qobject_cast<QAbstractButton*>(widget) || qobject_cast<QLineEdit*>(widget) ||
                                   qobject_cast<QComboBox*>(widget) ||
                                   (qobject_cast<QAbstractItemView*>(widget) && !qobject_cast<QHeaderView*>(widget));
            if (!isControl || !widget->isVisible())
                continue;
            const QString name = QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name);
            QVERIFY2(!name.isEmpty(), widget->metaObject()->className());
            // These have a command in the menus, or a key, instead.
            const bool hasOtherWay =
                qobject_cast<QToolBar*>(widget->parent()) || name == "Close this panel" || name == "Clear the filter";
            QVERIFY2(hasOtherWay || widget->focusPolicy() & Qt::TabFocus, qPrintable(name));
        }
    }

    void fullScreenComesAndGoes() {
        Editor editor;
        editor.choose("window.fullScreen");
        QVERIFY(editor.window.isFullScreen());
        editor.press(Qt::Key_F11);
        QVERIFY(!editor.window.isFullScreen());
    }
};

DIORAMA_SUITE(CommandsTest)

} // namespace diorama::test

#include "CommandsTest.moc"
