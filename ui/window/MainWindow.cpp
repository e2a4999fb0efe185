#include "ui/window/MainWindow.h"

#include "core/scene/StarterScenes.h"
#include "ui/panels/EffectsPanel.h"
#include "ui/panels/FramesPanel.h"
#include "ui/panels/InspectorPanel.h"
#include "ui/panels/MaterialPanel.h"
#include "ui/panels/ProblemsPanel.h"
#include "ui/panels/PropertiesPanel.h"
#include "ui/panels/ScenePanel.h"
#include "ui/panels/SceneTree.h"
#include "ui/panels/ShaderPanel.h"
#include "ui/play/Player.h"
#include "ui/timeline/TimelinePanel.h"
#include "ui/viewport/ImportBar.h"
#include "ui/viewport/Viewport.h"
#include "ui/viewport/ViewportControls.h"
#include "ui/widgets/Dock.h"
#include "ui/widgets/FileDialogs.h"
#include "ui/widgets/Theme.h"
#include "ui/window/CommandList.h"
#include "ui/window/Menus.h"
#include "ui/window/RenderDialog.h"
#include "ui/window/StatusBar.h"

#include <QDragEnterEvent>
#include <QMenu>
#include <QScreen>
#include <QSettings>
#include <QUndoView>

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
    connect(&document, &Document::changed, &m_commands, &Commands::refresh);
    connect(&document, &Document::selectionChanged, &m_commands, &Commands::refresh);
    connect(&document.history(), &QUndoStack::indexChanged, &m_commands, &Commands::refresh);
    connect(m_viewports, &ViewportArea::filesDropped, this, &MainWindow::takeDropped);
    connect(m_viewports, &ViewportArea::changed, &m_commands, &Commands::refresh);
    connect(&m_files.saver(), &Saver::changed, &m_commands, &Commands::refresh);
    connect(&m_files.saver(), &Saver::changed, this, &MainWindow::showTitle);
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

QDockWidget* MainWindow::addDock(const QString& name, const QString& title, QWidget* panel) {
    QDockWidget* dock = m_docks.emplace_back(new Dock(name, title, panel, this));
    m_commands.add({"panel." + name,
                    title,
                    name == "timeline" ? name : QString(),
                    name == "timeline" ? "T" : "",
                    [this, dock] { dock->isHidden() ? showPanel(dock->objectName()) : dock->hide(); },
                    {},
                    [dock] { return !dock->isHidden(); }});
    connect(dock, &QDockWidget::visibilityChanged, &m_commands, &Commands::refresh, Qt::QueuedConnection);
    return dock;
}

void MainWindow::showPanel(const QString& name) {
    auto* dock = findChild<QDockWidget*>(name);
    const bool wasHidden = dock->isHidden();
    dock->show();
    dock->raise();
    if (wasHidden && name == "timeline")
        resizeDocks({dock}, {std::max(170, height() / 4)}, Qt::Vertical);
    // Matrices need the room, and so does another tab.
    if (wasHidden && (name == "inspector" || name == "frames"))
        resizeDocks(
            {dock},
            {std::max(findChild<QDockWidget*>("properties")->width(), fontMetrics().horizontalAdvance('0') * 50)},
            Qt::Horizontal);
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

void MainWindow::createPanels() {
    auto* history = new QUndoView(&m_workspace.document.history());
    history->setEmptyLabel(tr("Start"));
    history->setCleanIcon(themedIcon("save"));
    history->setIconSize({14, 14});
    history->setFrameShape(QFrame::NoFrame);
    history->setAccessibleName(tr("History"));
    history->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    history->setSpacing(1);

    addDock("scene", tr("Scene"), new ScenePanel(m_workspace));
    addDock("history", tr("History"), history);
    addDock("properties", tr("Properties"), new PropertiesPanel(m_workspace));
    addDock("materials", tr("Materials"), new MaterialPanel(m_workspace, [this](const Scene& scene, int side) {
                return m_viewports->main().drawPreview(scene, side);
            }));
    addDock("effects", tr("Effects"), new EffectsPanel(m_workspace));
    addDock("inspector", tr("Inspector"), new InspectorPanel(m_workspace, m_viewports->tools()));
    addDock("frames", tr("Frames"), new FramesPanel(m_workspace, *m_viewports));
    addDock("timeline", tr("Timeline"), new TimelinePanel(m_workspace, m_commands));
    connect(&m_workspace, &Workspace::panelWanted, this, &MainWindow::showPanel);

    auto* shaders = new ShaderPanel(m_workspace, [this](ShaderUse use, const ShaderCode& code) {
        return m_viewports->main().checkShader(use, code);
    });
    QDockWidget* shaderDock = addDock("shader", tr("Shader"), shaders);
    connect(&m_workspace, &Workspace::shaderRequested, shaders,
            [this, shaders, shaderDock](const Property& stage, uint32_t id) {
                shaderDock->show();
                resizeDocks({shaderDock}, {std::max(shaderDock->height(), height() * 2 / 5)}, Qt::Vertical);
                shaderDock->raise();
                shaders->open(stage, id);
            });
    QDockWidget* problems = addDock("problems", tr("Problems"), new ProblemsPanel(m_workspace));
    connect(&m_workspace, &Workspace::problemFound, problems, [problems](const Problem& problem) {
        if (problem.severity == Problem::Severity::Error) {
            problems->show();
            problems->raise();
        }
    });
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

void MainWindow::arrangeDocks() {
    const auto dock = [this](const char* name) { return findChild<QDockWidget*>(name); };
    setDockOptions(AllowTabbedDocks);
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    addDockWidget(Qt::LeftDockWidgetArea, dock("scene"));
    addDockWidget(Qt::LeftDockWidgetArea, dock("history"));
    addDockWidget(Qt::RightDockWidgetArea, dock("properties"));
    tabifyDockWidget(dock("properties"), dock("materials"));
    tabifyDockWidget(dock("materials"), dock("effects"));
    tabifyDockWidget(dock("effects"), dock("inspector"));
    tabifyDockWidget(dock("inspector"), dock("frames"));
    addDockWidget(Qt::BottomDockWidgetArea, dock("timeline"));
    splitDockWidget(dock("timeline"), dock("shader"), Qt::Vertical);
    splitDockWidget(dock("shader"), dock("problems"), Qt::Vertical);
    for (QDockWidget* each : m_docks)
        each->setVisible(dockWidgetArea(each) != Qt::BottomDockWidgetArea && each != dock("inspector") &&
                         each != dock("frames"));
    dock("properties")->raise();
    resizeDocks({dock("scene"), dock("properties")}, {230, 335}, Qt::Horizontal);
    resizeDocks({dock("scene"), dock("history")}, {height() * 2 / 3, height() / 4}, Qt::Vertical);
}

void MainWindow::showRenderDialog() {
    if (!m_renderDialog)
        m_renderDialog = new RenderDialog(m_workspace, *m_viewports, this);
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
    event->setAccepted(m_files.saver().mayDiscard());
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
        m_renderDialog->close();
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
