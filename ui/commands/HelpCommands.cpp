#include "ui/actions/Commands.h"

#include "ui/dialogs/ManualWindow.h"
#include "ui/tools/ViewportArea.h"

#include <QGuiApplication>
#include <QMessageBox>
#include <QSettings>

namespace diorama {

void addHelpCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports, QWidget& window) {
    const auto chosen = std::make_shared<QString>(QSettings().value("language", "system").toString());
    // A language is named in itself, so that its speakers can find it.
    for (const auto& [code, name] :
         {std::pair<QString, QString>("system", Commands::tr("As the System")), {"en", "English"}, {"fr", "Français"}})
        commands.add({"language." + code,
                      name,
                      {},
                      {},
                      [&workspace, chosen, code = code] {
                          QSettings().setValue("language", *chosen = code);
                          Q_EMIT workspace.announced(
                              Commands::tr("The language changes the next time Diorama starts."));
                      },
                      {},
                      [chosen, code = code] { return *chosen == code; }});
    commands.add({"help.manual", Commands::tr("&Manual"), {}, "F1", [&window] { showManual(window); }});
    commands.add({"help.about", Commands::tr("&About Diorama"), {}, {}, [&window, &viewports] {
                      auto* box = new QMessageBox(QMessageBox::NoIcon, Commands::tr("About Diorama"),
                                                  "Diorama " + QCoreApplication::applicationVersion(),
                                                  QMessageBox::Close, &window);
                      box->setTextFormat(Qt::PlainText);
                      box->setTextInteractionFlags(Qt::TextSelectableByMouse);
                      box->setText(box->text() + '\n' +
                                   Commands::tr("An editor for 3D scenes, under the MIT licence.") + "\n\n" +
                                   Commands::tr("Driver: %1").arg(viewports.main().driverName()) +
                                   QString("\nQt %1, %2").arg(qVersion(), QGuiApplication::platformName()));
                      box->setIconPixmap(window.windowIcon().pixmap(64));
                      box->setAttribute(Qt::WA_DeleteOnClose);
                      box->open();
                  }});
}

} // namespace diorama
