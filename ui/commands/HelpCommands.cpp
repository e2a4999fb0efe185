#include "ui/commands/HelpCommands.h"

#include "ui/actions/Commands.h"
#include "ui/dialogs/ManualWindow.h"
#include "ui/tools/ViewportArea.h"

#include <QGuiApplication>
#include <QMessageBox>
#include <QSettings>

namespace diorama {

namespace {

void addLanguageCommands(Commands& commands, Workspace& workspace) {
    const auto chosen = std::make_shared<QString>(QSettings().value("language", "system").toString());
    const auto addLanguage = [&](const QString& code, const QString& name) {
        const auto choose = [&workspace, chosen, code] {
            *chosen = code;
            QSettings().setValue("language", code);
            Q_EMIT workspace.announced(Commands::tr("The language changes the next time Diorama starts."));
        };
        commands.add({.id = "language." + code, .text = name, .run = choose, .isChecked = [chosen, code] {
                          return *chosen == code;
                      }});
    };
    addLanguage("system", Commands::tr("As the System"));
    // Each language is named in that language, so that its speakers can find it.
    addLanguage("en", "English");
    addLanguage("fr", "Français");
}

void showAboutBox(QWidget& window, const QString& driverName) {
    const QStringList lines{"Diorama " + QCoreApplication::applicationVersion(),
                            Commands::tr("An editor for 3D scenes, under the MIT licence."), QString(),
                            Commands::tr("Driver: %1").arg(driverName),
                            QString("Qt %1, %2").arg(qVersion(), QGuiApplication::platformName())};
    auto* box = new QMessageBox(QMessageBox::NoIcon, Commands::tr("About Diorama"), {}, QMessageBox::Close, &window);
    box->setTextFormat(Qt::PlainText);
    box->setTextInteractionFlags(Qt::TextSelectableByMouse);
    box->setText(lines.join('\n'));
    box->setIconPixmap(window.windowIcon().pixmap(64));
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace

void addHelpCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports, QWidget& window) {
    addLanguageCommands(commands, workspace);
    commands.add(
        {.id = "help.manual", .text = Commands::tr("&Manual"), .keys = "F1", .run = [&window] { showManual(window); }});
    commands.add({.id = "help.tutorial", .text = Commands::tr("&Tutorial"), .icon = "play", .run = [&window] {
                      showManual(window, "tutorial.md");
                  }});
    commands.add({.id = "help.about", .text = Commands::tr("&About Diorama"), .run = [&window, &viewports] {
                      showAboutBox(window, viewports.main().driverName());
                  }});
}

} // namespace diorama
