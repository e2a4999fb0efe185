#include "ui/window/MainWindow.h"

#include "core/presets/StarterScenes.h"
#include "ui/actions/CommandList.h"
#include "ui/dialogs/RenderDialog.h"
#include "ui/docks/Dock.h"
#include "ui/files/ImportBar.h"
#include "ui/outliner/ScenePanel.h"
#include "ui/outliner/SceneTree.h"
#include "ui/panels/MaterialPanel.h"
#include "ui/panels/ProblemsPanel.h"
#include "ui/play/Player.h"
#include "ui/theme/Theme.h"
#include "ui/tools/ViewportControls.h"
#include "ui/viewport/Viewport.h"
#include "ui/widgets/FileDialogs.h"
#include "ui/window/Menus.h"
#include "ui/window/StatusBar.h"

#include <QDragEnterEvent>
#include <QMenu>
#include <QScreen>
#include <QSettings>

namespace diorama {

MainWindow::MainWindow() : m_viewports(new ViewportArea(m_workspace)) {
    setWindowIcon(themedIcon("diorama"));
    setAcceptDrops(true);
    setCentralWidget(m_viewports);
    addViewCommands(m_commands, m_workspace, *m_viewports);
    addAnimateCommands(m_commands, m_workspace, *m_viewports);
    createPanels();
    createStatusBar();
    createCommands();

    Document& document = m_workspace.document;
    connect(&m_commands, &Commands::failed, &m_workspace, &Workspace::reportError);
    connect(&document, &Document::changed, &m_commands, &Commands::refresh);
    connect(&document, &Document::selectionChanged, &m_commands, &Commands::refresh);
    connect(&document.history(), &QUndoStack::indexChanged, &m_commands, &Commands::refresh);
    connect(m_viewports, &ViewportArea::filesDropped, this, &MainWindow::takeDropped);
    connect(m_viewports, &ViewportArea::changed, &m_commands, &Commands::refresh);
    connect(&m_files.saver(), &Saver::changed, &m_commands, &Commands::refresh);
    connect(&m_files.saver(), &Saver::changed, this, &MainWindow::showTitle);
    // A scene opens where its camera stands; moving nowhere puts the editor's own eye there.
    connect(&m_files, &SceneFiles::opened, this, [this] {
        viewport().lookThrough(m_workspace.scene().world.activeCamera);
        viewport().navigate([](OrbitCamera&) {});
    });
    connect(&m_files, &SceneFiles::exampleOpened, this,
            [this] { viewport().lookThrough(m_workspace.scene().world.activeCamera); });
    auto* importBar = new ImportBar(m_workspace, m_viewports);
    const auto reveal = [this](const std::vector<NodeId>& roots) { viewport().reveal(roots); };
    connect(&m_files, &SceneFiles::imported, this, reveal);
    connect(&m_files, &SceneFiles::imported, importBar, &ImportBar::offer);
    connect(importBar, &ImportBar::adjusted, this, reveal);

    const QSettings settings;
    if (!restoreGeometry(settings.value("window/geometry").toByteArray()))
        resize(QSize(1440, 860).boundedTo(screen()->availableSize() - QSize(4, 32)));
    arrangeDocks();
    restoreState(settings.value("window/layout").toByteArray());
    m_commands.refresh();
    showTitle();
    viewport().setFocus();
}

// The panels refer to the workspace, which as a member would otherwise go before them.
MainWindow::~MainWindow() {
    m_workspace.document.cancelEditing();
    m_workspace.document.blockSignals(true);
    m_workspace.document.history().blockSignals(true);
    while (auto* dialog = findChild<QDialog*>())
        delete dialog;
    qDeleteAll(m_docks);
    delete m_viewports;
    delete statusBar();
}

void MainWindow::start(const QStringList& paths) {
    m_workspace.document.reset(paths.isEmpty() ? welcomeScene() : newScene());
    // The question needs the window behind it. Files that were asked for wait, and are left if work is recovered.
    QTimer::singleShot(0, this, [this, paths] {
        if (!m_files.offerRecovery())
            m_files.take(paths);
    });
}

void MainWindow::createCommands() {
    auto& scenePanel = *findChild<ScenePanel*>();
    addFileCommands(m_commands, m_workspace, m_files, *this);
    addEditCommands(m_commands, m_workspace, scenePanel);
    addSelectCommands(m_commands, m_workspace);
    addCreateCommands(m_commands, m_workspace, *m_viewports);
    addObjectCommands(m_commands, m_workspace, *m_viewports);
    addArrangeCommands(m_commands, m_workspace, *m_viewports);
    addToolCommands(m_commands, *m_viewports);
    addHelpCommands(m_commands, m_workspace, *m_viewports, *this);
    m_commands.add({"file.render", tr("Render I&mage…"), "image", "F12", [this] { showRenderDialog(); }});
    m_commands.add({"edit.search", tr("Find a Co&mmand…"), "search", "Ctrl+Shift+P",
                    [this] { showCommandSearch(m_commands, *this); }});
    m_commands.add({"edit.shortcuts", tr("&Shortcuts…"), {}, {}, [this] { showShortcuts(m_commands, *this); }});
    m_commands.add({"window.fullScreen",
                    tr("&Full Screen"),
                    {},
                    "F11",
                    [this] { setWindowState(windowState() ^ Qt::WindowFullScreen); },
                    {},
                    [this] { return isFullScreen(); }});
    m_commands.add({"window.reset", tr("&Reset Layout"), {}, {}, [this] { arrangeDocks(); }});
    findChild<ProblemsPanel*>()->offer(m_commands["file.locate"]);
    m_commands.addTo(findChild<MaterialPanel*>(), {"material.unique", "material.purge"});

    QMenu* context = buildMenus(*this, m_commands, m_files);
    connect(m_viewports, &ViewportArea::menuRequested, context, [context](QPoint at) { context->popup(at); });
    connect(&scenePanel.tree(), &QWidget::customContextMenuRequested, context,
            [context, &scenePanel](QPoint at) { context->popup(scenePanel.tree().mapToGlobal(at)); });
}

void MainWindow::createStatusBar() {
    auto* bar = new StatusBar(m_workspace);
    setStatusBar(bar);

    auto* problems = findChild<QDockWidget*>("problems");
    const auto showHint = [this, bar] { bar->setHint(viewport().controls().hint()); };
    showHint();
    connect(m_viewports, &ViewportArea::changed, bar, showHint);
    connect(findChild<ProblemsPanel*>(), &ProblemsPanel::countChanged, bar, &StatusBar::setProblemCount);
    connect(bar, &StatusBar::problemsClicked, problems, [problems] { problems->setVisible(problems->isHidden()); });
}

void MainWindow::showRenderDialog() {
    if (!m_renderDialog)
        m_renderDialog = new RenderDialog(m_workspace, *m_viewports, m_files.saver(), this);
    m_renderDialog->show();
    m_renderDialog->raise();
    m_renderDialog->activateWindow();
}

void MainWindow::showTitle() {
    setWindowTitle(m_files.saver().displayName().replace("[*]", "[*][*]") + "[*] — Diorama");
    setWindowModified(m_files.saver().isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    finishTyping();
    event->setAccepted((!m_renderDialog || m_renderDialog->mayStopFrames()) && m_files.saver().mayDiscard());
    if (!event->isAccepted())
        return;
    m_workspace.jobs.finishWriting();
    m_workspace.playhead.stop();
    m_files.saver().recorder().discard();
    delete findChild<Player*>();
    // These would be empty at the next start.
    for (const char* name : {"problems", "shader", "inspector"})
        findChild<QDockWidget*>(name)->hide();
    if (m_renderDialog)
        m_renderDialog->hide();
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/layout", saveState());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!localFilesIn(event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    takeDropped(localFilesIn(event->mimeData()), {});
}

// Any question is asked once the drop is over, so that the file manager is not kept waiting.
void MainWindow::takeDropped(const QStringList& paths, const std::optional<Viewport::Spot>& spot) {
    QTimer::singleShot(0, this, [this, paths, spot] {
        finishTyping();
        m_files.take(paths, spot ? std::optional(SceneFiles::Landing(spot->point, spot->normal)) : std::nullopt);
    });
}

} // namespace diorama
