#include "ui/window/MainWindow.h"

#include "core/scene/StarterScenes.h"
#include "ui/panels/EffectsPanel.h"
#include "ui/panels/MaterialPanel.h"
#include "ui/panels/ProblemsPanel.h"
#include "ui/panels/PropertiesPanel.h"
#include "ui/panels/SceneTree.h"
#include "ui/panels/ShaderPanel.h"
#include "ui/viewport/ImportBar.h"
#include "ui/viewport/Viewport.h"
#include "ui/viewport/ViewportControls.h"
#include "ui/widgets/Dock.h"
#include "ui/widgets/FileDialogs.h"
#include "ui/widgets/Theme.h"
#include "ui/window/Menus.h"
#include "ui/window/RenderDialog.h"
#include "ui/window/StatusBar.h"

#include <QDragEnterEvent>
#include <QScreen>
#include <QSettings>
#include <QUndoView>

namespace diorama {

MainWindow::MainWindow() : m_viewport(new Viewport(m_workspace)) {
    setWindowIcon(themedIcon("diorama"));
    setAcceptDrops(true);
    setCentralWidget(m_viewport);
    addViewCommands(m_commands, m_workspace, *m_viewport);
    createPanels();
    createStatusBar();

    auto* tree = findChild<SceneTree*>();
    addFileCommands(m_commands, m_workspace, m_files, *this);
    findChild<ProblemsPanel*>()->offer(m_commands["file.locate"]);
    addEditCommands(m_commands, m_workspace, *tree);
    addCreateCommands(m_commands, m_workspace, *m_viewport);
    m_commands.add({"file.render", tr("Render I&mage…"), "image", "F12", [this] { showRenderDialog(); }});
    m_commands.add({"window.reset", tr("&Reset Layout"), {}, {}, [this] { arrangeDocks(); }});
    buildMenus(*this, m_commands, m_files, m_docks, {tree, &m_viewport->controls()});

    Document& document = m_workspace.document;
    connect(&document, &Document::changed, &m_commands, &Commands::refresh);
    connect(&document, &Document::selectionChanged, &m_commands, &Commands::refresh);
    connect(&document.history(), &QUndoStack::indexChanged, &m_commands, &Commands::refresh);
    connect(m_viewport, &Viewport::viewChanged, &m_commands, &Commands::refresh);
    connect(&document.history(), &QUndoStack::cleanChanged, this, &MainWindow::showTitle);
    connect(&m_files, &SceneFiles::pathChanged, this, &MainWindow::showTitle);
    auto* importBar = new ImportBar(m_workspace, m_viewport);
    connect(&m_files, &SceneFiles::imported, m_viewport, &Viewport::reveal);
    connect(&m_files, &SceneFiles::imported, importBar, &ImportBar::offer);
    connect(importBar, &ImportBar::adjusted, m_viewport, &Viewport::reveal);

    const QSettings settings;
    if (!restoreGeometry(settings.value("window/geometry").toByteArray()))
        resize(QSize(1440, 860).boundedTo(screen()->availableSize() - QSize(4, 32)));
    arrangeDocks();
    restoreState(settings.value("window/layout").toByteArray());
    m_commands.refresh();
    showTitle();
    m_viewport->setFocus();
}

// The panels refer to the workspace, which as a member would otherwise go before them.
MainWindow::~MainWindow() {
    m_workspace.document.cancelEditing();
    m_workspace.document.blockSignals(true);
    m_workspace.document.history().blockSignals(true);
    qDeleteAll(m_docks);
    delete m_renderDialog;
    delete m_viewport;
    delete statusBar();
}

void MainWindow::start(const QStringList& paths) {
    m_workspace.document.reset(paths.isEmpty() ? welcomeScene() : newScene());
    m_files.take(paths);
}

QDockWidget* MainWindow::addDock(const QString& name, const QString& title, QWidget* panel) {
    return m_docks.emplace_back(new Dock(name, title, panel, this));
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

    addDock("scene", tr("Scene"), new SceneTree(m_workspace));
    addDock("history", tr("History"), history);
    addDock("properties", tr("Properties"), new PropertiesPanel(m_workspace));
    addDock("materials", tr("Materials"), new MaterialPanel(m_workspace, [this](const Scene& scene, int side) {
                return m_viewport->drawPreview(scene, side);
            }));
    addDock("effects", tr("Effects"), new EffectsPanel(m_workspace));
    auto* shaders = new ShaderPanel(
        m_workspace, [this](ShaderUse use, const ShaderCode& code) { return m_viewport->checkShader(use, code); });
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
    ViewportControls* controls = &m_viewport->controls();
    auto* problems = findChild<QDockWidget*>("problems");
    bar->setHint(controls->hint());
    connect(controls, &ViewportControls::hintChanged, bar, [bar, controls] { bar->setHint(controls->hint()); });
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
    addDockWidget(Qt::BottomDockWidgetArea, dock("shader"));
    splitDockWidget(dock("shader"), dock("problems"), Qt::Vertical);
    for (QDockWidget* each : m_docks)
        each->setVisible(dockWidgetArea(each) != Qt::BottomDockWidgetArea);
    dock("properties")->raise();
    resizeDocks({dock("scene"), dock("properties")}, {230, 320}, Qt::Horizontal);
    resizeDocks({dock("scene"), dock("history")}, {height() * 2 / 3, height() / 4}, Qt::Vertical);
}

void MainWindow::showRenderDialog() {
    if (!m_renderDialog)
        m_renderDialog = new RenderDialog(m_workspace, *m_viewport, this);
    m_renderDialog->show();
    m_renderDialog->raise();
    m_renderDialog->activateWindow();
}

void MainWindow::showTitle() {
    setWindowTitle(m_files.displayName().replace("[*]", "[*][*]") + "[*] — Diorama");
    setWindowModified(m_files.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    finishTyping();
    event->setAccepted(m_files.mayDiscard());
    if (!event->isAccepted())
        return;
    m_workspace.jobs.cancelAll();
    // These would be empty at the next start.
    for (const char* name : {"problems", "shader"})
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
    // Any question is asked once the drop is over, so that the file manager is not kept waiting.
    QTimer::singleShot(0, this, [this, paths = localFilesIn(event->mimeData())] {
        finishTyping();
        m_files.take(paths);
    });
}

} // namespace diorama
