#include "ui/window/Menus.h"

#include "core/io/Files.h"
#include "ui/widgets/PlainText.h"
#include "ui/widgets/Theme.h"
#include "ui/window/SceneFiles.h"

#include <QDockWidget>
#include <QFileInfo>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace diorama {
namespace {

void addRecentMenu(QMenu* parent, SceneFiles& files) {
    QMenu* menu = parent->addMenu(Commands::tr("Open &Recent"));
    menu->setObjectName("recent");
    QObject::connect(menu, &QMenu::aboutToShow, &files, [menu, &files] {
        menu->clear();
        const QStringList paths = SceneFiles::recentFiles();
        for (const QString& path : paths) {
            const QString folder = menu->fontMetrics().elidedText(QFileInfo(path).path(), Qt::ElideMiddle, 280);
            menu->addAction(asMenuText(fileNameOf(path) + " — " + folder), &files, [&files, path] {
                finishTyping();
                files.take({path});
            });
        }
        menu->addSeparator();
        menu->addAction(Commands::tr("Clear List"), &SceneFiles::forgetRecentFiles)->setEnabled(!paths.isEmpty());
    });
}

void buildToolBar(QMainWindow& window, const Commands& commands, QMenu* addMenu) {
    QToolBar* bar = window.addToolBar(Commands::tr("Tool Bar"));
    bar->setObjectName("toolBar");
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    bar->toggleViewAction()->setVisible(false);
    commands.addTo(bar, {"file.new", "file.open", "file.save", "-", "edit.undo", "edit.redo", "-"});
    auto* add = new QToolButton;
    add->setText(Commands::tr("Add"));
    add->setIcon(themedIcon("add"));
    add->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    add->setAutoRaise(true);
    QObject::connect(add, &QToolButton::clicked, addMenu,
                     [add, addMenu] { addMenu->popup(add->mapToGlobal(add->rect().bottomLeft())); });
    bar->addWidget(add);
    commands.addTo(bar, QStringList{"file.import", "-"} + commands.idsUnder("tool.") +
                            QStringList{"-", "view.frame", "view.camera", "view.grid", "-", "file.render"});
    qobject_cast<QToolButton*>(bar->widgetForAction(commands["file.import"]))
        ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
}

} // namespace

void buildMenus(QMainWindow& window, const Commands& commands, SceneFiles& files, const QList<QDockWidget*>& docks,
                const QWidgetList& sceneViews) {
    const auto menu = [&](const QString& title, const QStringList& ids) {
        QMenu* made = window.menuBar()->addMenu(title);
        commands.addTo(made, ids);
        return made;
    };
    const QStringList separator{"-"};
    const QStringList objectCommands{"edit.duplicate", "edit.group", "edit.rename", "edit.hide", "edit.delete"};

    QMenu* file = menu(Commands::tr("&File"), {"file.new", "file.open"});
    addRecentMenu(file, files);
    commands.addTo(file, {"-", "file.save", "file.saveAs", "-", "file.import", "file.reload", "file.locate", "-",
                          "file.export", "file.exportSelection", "file.render", "-", "file.quit"});
    menu(Commands::tr("&Edit"),
         QStringList{"edit.undo", "edit.redo", "-"} + objectCommands + separator + commands.idsUnder("select."));
    QMenu* add =
        menu(Commands::tr("&Add"), commands.idsUnder("add.shape.") + separator + commands.idsUnder("add.light.") +
                                       QStringList{"-", "add.camera", "add.clip", "add.group"});
    menu(Commands::tr("&Tools"), commands.idsUnder("tool."));
    menu(Commands::tr("&View"), {"view.frame", "view.frameAll", "-", "view.front", "view.right", "view.top",
                                 "view.orthographic", "view.camera", "-", "view.grid", "view.lightTheme"});
    QMenu* panels = menu(Commands::tr("&Window"), {});
    for (const QDockWidget* dock : docks)
        panels->addAction(dock->toggleViewAction());
    commands.addTo(panels, {"-", "window.reset"});
    buildToolBar(window, commands, add);

    auto* context = new QMenu(&window);
    context->addMenu(add);
    commands.addTo(context, separator + objectCommands + QStringList{"-", "view.frame"});
    for (QWidget* view : sceneViews)
        QObject::connect(view, &QWidget::customContextMenuRequested, context,
                         [view, context](QPoint at) { context->popup(view->mapToGlobal(at)); });
}

} // namespace diorama
