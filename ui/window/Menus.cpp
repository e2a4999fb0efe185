#include "ui/window/Menus.h"

#include "core/platform/Files.h"
#include "ui/files/SceneFiles.h"
#include "ui/theme/Theme.h"
#include "ui/widgets/PlainText.h"

#include <QActionGroup>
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

/// A tool bar button that opens a menu, and is named after the first of `options` that is checked.
void addMenuButton(QToolBar& bar, const Commands& commands, QMenu* menu, const QString& icon,
                   const QStringList& options) {
    auto* button = new QToolButton;
    const QString name = menu->menuAction()->iconText();
    button->setText(name);
    button->setToolTip(name);
    button->setAccessibleName(name);
    button->setIcon(themedIcon(icon));
    button->setToolButtonStyle(icon.isEmpty() ? Qt::ToolButtonTextOnly : Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    QObject::connect(button, &QToolButton::clicked, menu, [button, menu] { popUpUnder(*menu, *button); });
    for (const QString& id : options)
        QObject::connect(commands[id], &QAction::toggled, button, [button, action = commands[id]](bool isOn) {
            if (isOn)
                button->setText(action->iconText());
        });
    bar.addWidget(button);
}

class MenuBuilder {
public:
    MenuBuilder(QMainWindow& window, const Commands& commands) : m_window(window), m_commands(commands) {}

    void addFileMenu(SceneFiles& files) {
        QMenu* file = top(Commands::tr("&File"), {"file.new", "file.open"});
        addRecentMenu(file, files);
        under(file, Commands::tr("E&xamples"), {"example.*"});
        fill(file, {"-", "file.save", "file.saveAs", "file.previous", "file.recover", "-", "file.import", "file.reload",
                    "file.locate", "-", "file.export", "file.exportSelection", "file.render", "-", "file.quit"});
    }

    void addEditingMenus() {
        top(Commands::tr("&Edit"),
            {"edit.undo", "edit.redo", "-", "edit.cut", "edit.copy", "edit.paste", "edit.duplicate", "edit.delete",
             "edit.rename", "-", "edit.filter", "edit.search", "edit.shortcuts"});
        m_select = top(Commands::tr("&Select"), {"select.*"});
        m_add =
            top(Commands::tr("&Add"), {"add.shape.*", "-", "add.light.*", "-", "add.camera", "add.clip", "add.group"});
        QMenu* object =
            top(Commands::tr("&Object"), {"edit.group", "edit.ungroup", "-", "edit.hide", "edit.showAll",
                                          "edit.isolate", "edit.lock", "edit.unlockAll", "-", "arrange.drop"});
        m_objectMenus = {
            under(object, Commands::tr("&Align"), {"align.x.*", "-", "align.y.*", "-", "align.z.*"}),
            under(object, Commands::tr("Dis&tribute"), {"distribute.*"}),
            under(object, Commands::tr("Mi&rror"), {"mirror.*"}),
            under(object, Commands::tr("Arra&y"), {"array.*"}),
            under(object, Commands::tr("Set &Origin"), {"origin.*"}),
            under(object, Commands::tr("M&esh"), {"mesh.*"}),
            under(object, Commands::tr("&Material"), {"material.preset.*", "-", "material.unique", "material.purge"})};
        QMenu* tools = top(Commands::tr("&Tools"), {"tool.*", "-"});
        m_space = under(tools, Commands::tr("&Axes"), {"space.is.*", "-", "space.switch"});
        m_pivot = under(tools, Commands::tr("&Pivot"), {"pivot.is.*", "-", "pivot.pick", "pivot.leaveChildren"});
        m_snap =
            under(tools, Commands::tr("S&napping"), {"snap.on", "-", "snap.to.*", "-", "snap.align", "snap.steps"});
    }

    void addViewMenus() {
        top(Commands::tr("A&nimate"),
            {"clip.key", "motion.*", "-", "clip.new", "clip.delete", "-", "time.*", "-", "play.*"});
        QMenu* view = top(Commands::tr("&View"), {"view.frame", "view.frameAll"});
        under(view, Commands::tr("Si&de"), {"side.*"});
        fill(view, {"view.orthographic", "view.fly", "view.orbitAboutCursor", "view.scrollingOrbits", "-",
                    "view.camera", "view.pilot", "view.setCamera", "-"});
        m_mode =
            under(view, Commands::tr("View &Mode"), {"mode.*", "-", "buffer.*", "-", "view.painters", "view.culling"});
        fill(view, {"view.userShaders", "view.four", "view.grid", "view.statistics", "view.lightTheme"});
        under(top(Commands::tr("&Window"), {"panel.*", "-", "window.*"}), Commands::tr("&Language"), {"language.*"});
        top(Commands::tr("&Help"), {"help.*"});
    }

    void addToolBar() {
        QToolBar* bar = m_window.addToolBar(Commands::tr("Tool Bar"));
        bar->setObjectName("toolBar");
        bar->setMovable(false);
        bar->setIconSize({20, 20});
        bar->toggleViewAction()->setVisible(false);
        fill(bar, {"file.new", "file.open", "file.save", "-", "edit.undo", "edit.redo", "-"});
        addMenuButton(*bar, m_commands, m_add, "add", {});
        fill(bar, {"file.import", "-", "tool.*", "-"});
        addMenuButton(*bar, m_commands, m_space, "local", m_commands.idsUnder("space.is."));
        addMenuButton(*bar, m_commands, m_pivot, "pivot", m_commands.idsUnder("pivot.is."));
        fill(bar, {"-", "snap.on"});
        addMenuButton(*bar, m_commands, m_snap, {}, m_commands.idsUnder("snap.to."));
        fill(bar, {"-", "view.frame", "view.camera", "view.grid", "view.four"});
        addMenuButton(*bar, m_commands, m_mode, "sphere",
                      m_commands.idsUnder("mode.") + m_commands.idsUnder("buffer."));
        fill(bar, {"-", "panel.timeline", "play.scene", "file.render", "edit.search"});
        qobject_cast<QToolButton*>(bar->widgetForAction(m_commands["file.import"]))
            ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        for (QAbstractButton* button : bar->findChildren<QAbstractButton*>())
            if (button->accessibleName().isEmpty() && button->text().isEmpty())
                button->setAccessibleName(Commands::tr("More tools"));
    }

    QMenu* contextMenu() {
        auto* menu = new QMenu(&m_window);
        menu->addMenu(m_add);
        menu->addMenu(m_select);
        fill(menu, {"-", "edit.cut", "edit.copy", "edit.paste", "edit.duplicate", "edit.rename", "edit.delete", "-",
                    "edit.group", "edit.hide", "edit.lock", "edit.isolate", "-", "arrange.drop"});
        for (QMenu* each : m_objectMenus)
            menu->addMenu(each);
        fill(menu, {"-", "view.frame"});
        return menu;
    }

private:
    /// An id that ends in a star stands for all that start so.
    template <class Container>
    Container* fill(Container* container, const QStringList& ids) const {
        for (const QString& id : ids)
            m_commands.addTo(container, id.endsWith('*') ? m_commands.idsUnder(id.chopped(1)) : QStringList(id));
        return container;
    }
    QMenu* top(const QString& title, const QStringList& ids) const {
        return fill(m_window.menuBar()->addMenu(title), ids);
    }
    QMenu* under(QMenu* parent, const QString& title, const QStringList& ids) const {
        return fill(parent->addMenu(title), ids);
    }

    QMainWindow& m_window;
    const Commands& m_commands;
    QMenu *m_select = nullptr, *m_add = nullptr, *m_space = nullptr, *m_pivot = nullptr, *m_snap = nullptr,
          *m_mode = nullptr;
    QList<QMenu*> m_objectMenus;
};

} // namespace

QMenu* buildMenus(QMainWindow& window, const Commands& commands, SceneFiles& files) {
    // Being in a group gives a choice its round mark. The commands themselves keep only one checked.
    for (const char* prefix : {"tool.", "space.is.", "pivot.is.", "snap.to.", "mode.", "buffer.", "language."}) {
        for (const QString& id : commands.idsUnder(prefix)) {
            auto* group = new QActionGroup(&window);
            group->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
            group->addAction(commands[id]);
        }
    }
    MenuBuilder builder(window, commands);
    builder.addFileMenu(files);
    builder.addEditingMenus();
    builder.addViewMenus();
    builder.addToolBar();
    return builder.contextMenu();
}

} // namespace diorama
