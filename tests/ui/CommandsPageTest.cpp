#include "core/platform/Files.h"
#include "tests/support/Editor.h"

#include <QtWidgets>

namespace diorama::test {

/// Holds the manual to the program.
class CommandsPageTest : public QObject {
    Q_OBJECT

    static QStringList pages() {
        QStringList names{"README.md"};
        for (const QString& name : QDir(sourcePath("docs")).entryList({"*.md"}))
            names.append("docs/" + name);
        return names;
    }

private Q_SLOTS:
    void thePageIsTheTableOfCommands() {
        Editor editor;
        QString page = "# Commands and shortcuts\n\nCtrl+Shift+P finds any of these by name, and Edit > Shortcuts "
                       "changes its keys.\n",
                menu;
        for (const auto& [id, path] : editor.window.commands().menuPaths()) {
            if (const QString title = path.section(" › ", 0, 0); std::exchange(menu, title) != title)
                page += "\n## " + title + "\n\n| Command | Keys |\n| --- | --- |\n";
            QStringList keys;
            for (const QKeySequence& key : editor.window.commands().defaultKeys(id))
                keys.append('`' + key.toString() + '`');
            page += QString("| %1 | %2 |\n")
                        .arg(path.section(" › ", 1).replace(" › ", " > "), keys.join(" or "))
                        .replace("|  |", "| |");
        }
        QCOMPARE(madeFile("docs/commands.md", page).split('\n'), page.split('\n'));
    }

    void everyLinkLeadsSomewhere() {
        const QRegularExpression link(R"(\]\(([^)#]*)#?([^)]*)\))");
        for (const QString& page : pages()) {
            for (const QRegularExpressionMatch& match : link.globalMatch(readFile(sourcePath(page)))) {
                const QFileInfo own(sourcePath(page));
                const QString target =
                    match.captured(1).isEmpty() ? own.filePath() : own.dir().filePath(match.captured(1));
                QVERIFY2(QFileInfo::exists(target), qPrintable(page + ": " + match.captured()));
                if (!match.captured(2).isEmpty())
                    QVERIFY2(
                        QString(readFile(target)).toLower().replace(' ', '-').contains("#-" + match.captured(2) + '\n'),
                        qPrintable(page + ": " + match.captured()));
            }
        }
    }

    void theManualOpensInTheWindow() {
        Editor editor;
        editor.press(Qt::Key_F1);
        auto* browser = editor.window.findChild<QTextBrowser*>();
        QVERIFY(browser->isVisible());
        QVERIFY(browser->find("Tutorial", QTextDocument::FindCaseSensitively));
        QTextCursor inside = browser->textCursor();
        inside.setPosition(inside.selectionStart() + 3);
        QTest::mouseClick(browser->viewport(), Qt::LeftButton, {}, browser->cursorRect(inside).center());
        QCOMPARE(browser->source(), QUrl("qrc:/manual/docs/tutorial.md"));
        VERIFY_CONTAINS(browser->toPlainText(), "Add > Teapot");
    }
};

DIORAMA_SUITE(CommandsPageTest)

} // namespace diorama::test

#include "CommandsPageTest.moc"
