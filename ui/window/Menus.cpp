#include "ui/window/Menus.h"

#include "core/platform/Files.h"
#include "ui/files/SceneFiles.h"
#include "ui/keyboard/Typing.h"
#include "ui/theme/ThemedIcon.h"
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

/// Adds a tool bar button that opens a menu. It shows the name of whichever of the commands in `options` was last
/// checked, or with no options the menu's name.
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

/// Says where each command goes in the menus and the tool bar. Among the ids, "-" is a separator, and one that ends in
/// a star stands for all that begin that way.
class MenuBuilder {
public:
    MenuBuilder(QMainWindow& window, const Commands& commands) : m_window(window), m_commands(commands) {}

    void addFileMenu(SceneFiles& files) {
        QMenu* file = addTopMenu(Commands::tr("&File"), {"file.new", "file.newWindow", "file.open"});
        addRecentMenu(file, files);
        addSubmenu(file, Commands::tr("E&xamples"), {"example.*"});
        fill(file, {"-", "file.save", "file.saveAs", "file.previous", "file.recover", "-", "file.import", "file.reload",
                    "file.reloadTextures", "file.locate", "-", "file.export", "file.exportSelection", "file.render",
                    "-", "file.close", "file.quit"});
    }

    void addEditingMenus() {
        addTopMenu(Commands::tr("&Edit"),
                   {"edit.undo", "edit.redo", "edit.repeat", "edit.clearHistory", "-", "edit.cut", "edit.copy",
                    "edit.paste", "edit.duplicate", "edit.delete", "edit.rename", "edit.renameMany", "-", "edit.filter",
                    "edit.search", "edit.shortcuts"});
        m_select = addTopMenu(Commands::tr("&Select"), {"select.*"});
        m_add = addTopMenu(Commands::tr("&Add"), {"add.shape.*", "-", "add.room", "add.opening.*", "-", "add.light.*",
                                                  "-", "add.camera", "add.clip", "add.group"});
        QMenu* object = addTopMenu(Commands::tr("&Object"),
                                   {"edit.group", "edit.ungroup", "-", "edit.hide", "edit.showAll", "edit.isolate",
                                    "edit.lock", "edit.unlockAll", "-", "arrange.drop", "arrange.randomise"});
        m_objectMenus = {addSubmenu(object, Commands::tr("&Align"), {"align.x.*", "-", "align.y.*", "-", "align.z.*"}),
                         addSubmenu(object, Commands::tr("Dis&tribute"), {"distribute.*"}),
                         addSubmenu(object, Commands::tr("Mi&rror"), {"mirror.*"}),
                         addSubmenu(object, Commands::tr("Arra&y"), {"array.*"}),
                         addSubmenu(object, Commands::tr("Set &Origin"), {"origin.*"}),
                         addSubmenu(object, Commands::tr("M&esh"), {"mesh.*"}),
                         addSubmenu(object, Commands::tr("&Material"),
                                    {"material.preset.*", "-", "material.convert.*", "-", "material.replace",
                                     "material.unique", "material.merge", "material.purge"})};
        m_prefab =
            addTopMenu(Commands::tr("&Prefab"),
                       {"prefab.make", "prefab.place", "prefab.replace", "-", "prefab.open", "prefab.close", "-",
                        "prefab.revert", "prefab.apply", "-", "prefab.unique", "prefab.unpack", "prefab.update"});

        QMenu* tools = addTopMenu(Commands::tr("&Tools"), {"tool.*", "-", "scatter.*", "-"});
        m_space = addSubmenu(tools, Commands::tr("&Axes"), {"space.is.*", "-", "space.switch"});
        m_pivot = addSubmenu(tools, Commands::tr("&Pivot"), {"pivot.is.*", "-", "pivot.pick", "pivot.leaveChildren"});
        m_snap = addSubmenu(tools, Commands::tr("S&napping"),
                            {"snap.on", "-", "snap.to.*", "-", "snap.align", "snap.steps"});
    }

    void addViewMenus() {
        addTopMenu(Commands::tr("A&nimate"),
                   {"clip.key", "motion.*", "-", "clip.new", "clip.delete", "-", "time.*", "-", "play.*"});
        QMenu* view = addTopMenu(Commands::tr("&View"), {"view.frame", "view.frameAll"});
        addSubmenu(view, Commands::tr("Si&de"), {"side.*"});
        addSubmenu(view, Commands::tr("&Named Views"), {"view.save", "-"})->setObjectName("namedViews");
        fill(view, {"view.orthographic", "view.fly", "view.orbitAboutCursor", "view.scrollingOrbits", "-",
                    "view.camera", "view.pilot", "view.setCamera", "-"});
        m_mode = addSubmenu(view, Commands::tr("View &Mode"),
                            {"mode.*", "-", "buffer.*", "-", "view.painters", "view.culling"});
        addSubmenu(view, Commands::tr("Unit of Lengt&h"), {"unit.*"});
        fill(view, {"view.userShaders", "view.four", "view.grid", "view.statistics", "view.lightTheme"});
        QMenu* window = addTopMenu(Commands::tr("&Window"), {"panel.*", "-", "window.*"});
        addSubmenu(window, Commands::tr("&Language"), {"language.*"});
        addTopMenu(Commands::tr("&Help"), {"help.*"});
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
        // The button that Qt adds for the tools that do not fit has no name for screen readers.
        for (QAbstractButton* button : bar->findChildren<QAbstractButton*>())
            if (button->accessibleName().isEmpty() && button->text().isEmpty())
                button->setAccessibleName(Commands::tr("More tools"));
    }

    QMenu* contextMenu() {
        auto* menu = new QMenu(&m_window);
        menu->addMenu(m_add);
        menu->addMenu(m_select);
        menu->addMenu(m_prefab);
        fill(menu, {"-", "edit.cut", "edit.copy", "edit.paste", "edit.duplicate", "edit.rename", "edit.delete", "-",
                    "edit.group", "edit.hide", "edit.lock", "edit.isolate", "-", "arrange.drop"});
        for (QMenu* each : m_objectMenus)
            menu->addMenu(each);
        fill(menu, {"-", "view.frame"});
        return menu;
    }

private:
    /// Adds commands to a menu or a tool bar, and returns that.
    template <class Container>
    Container* fill(Container* container, const QStringList& ids) const {
        for (const QString& id : ids)
            m_commands.addTo(container, id.endsWith('*') ? m_commands.idsUnder(id.chopped(1)) : QStringList(id));
        return container;
    }
    QMenu* addTopMenu(const QString& title, const QStringList& ids) const {
        return fill(m_window.menuBar()->addMenu(title), ids);
    }
    QMenu* addSubmenu(QMenu* parent, const QString& title, const QStringList& ids) const {
        return fill(parent->addMenu(title), ids);
    }

    QMainWindow& m_window;
    const Commands& m_commands;
    // These menus are offered again in the tool bar or the context menu.
    QMenu* m_select = nullptr;
    QMenu* m_prefab = nullptr;
    QMenu* m_add = nullptr;
    QMenu* m_space = nullptr;
    QMenu* m_pivot = nullptr;
    QMenu* m_snap = nullptr;
    QMenu* m_mode = nullptr;
    QList<QMenu*> m_objectMenus;
};

} // namespace

QMenu* buildMenus(QMainWindow& window, const Commands& commands, SceneFiles& files) {
    // Qt draws a round mark, and not a tick, for an action in an exclusive group. Each of these gets a group of its own
    // for that alone, since the commands themselves decide which is checked.
    for (const char* prefix :
         {"tool.", "space.is.", "pivot.is.", "snap.to.", "mode.", "buffer.", "unit.", "language."}) {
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
