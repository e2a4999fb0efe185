#include "ui/window/MainWindow.h"

#include "core/presets/StarterScenes.h"
#include "ui/actions/CommandList.h"
#include "ui/commands/AnimateCommands.h"
#include "ui/commands/ArrangeCommands.h"
#include "ui/commands/CreateCommands.h"
#include "ui/commands/EditCommands.h"
#include "ui/commands/FileCommands.h"
#include "ui/commands/HelpCommands.h"
#include "ui/commands/NamedViews.h"
#include "ui/commands/ObjectCommands.h"
#include "ui/commands/PrefabCommands.h"
#include "ui/commands/SelectCommands.h"
#include "ui/commands/ToolCommands.h"
#include "ui/commands/ViewCommands.h"
#include "ui/dialogs/RenderDialog.h"
#include "ui/files/ImportBar.h"
#include "ui/materials/MaterialPanel.h"
#include "ui/outliner/ScenePanel.h"
#include "ui/outliner/SceneTree.h"
#include "ui/panels/ProblemsPanel.h"
#include "ui/panels/PropertiesPanel.h"
#include "ui/play/Player.h"
#include "ui/prefabs/OpenPrefabBar.h"
#include "ui/prefabs/PrefabSummary.h"
#include "ui/prefabs/UpdateBar.h"
#include "ui/textures/ImageUses.h"
#include "ui/textures/TextureFollower.h"
#include "ui/theme/ThemedIcon.h"
#include "ui/tools/ViewportControls.h"
#include "ui/viewport/Viewport.h"
#include "ui/widgets/FileDialogs.h"
#include "ui/widgets/NumberField.h"
#include "ui/window/Menus.h"
#include "ui/window/Panels.h"
#include "ui/window/StartCard.h"
#include "ui/window/StatusBar.h"
#include "ui/window/ViewMemory.h"

#include <QDragEnterEvent>
#include <QMenu>
#include <QMimeData>
#include <QScreen>
#include <QSettings>

namespace diorama {

MainWindow::MainWindow(WindowList* windows)
    : m_ownWindowList(windows ? nullptr : std::make_unique<WindowList>(*this)),
      m_windows(windows ? *windows : *m_ownWindowList), m_viewports(new ViewportArea(m_workspace)) {
    setWindowIcon(themedIcon("diorama"));
    setAcceptDrops(true);
    setCentralWidget(m_viewports);
    // These come before the panels: the first sets the theme, and the timeline has buttons for the second.
    addViewCommands(m_commands, m_workspace, *m_viewports);
    addAnimateCommands(m_commands, m_workspace, *m_viewports);
    m_panels = std::make_unique<Panels>(*this, m_workspace, m_commands, *m_viewports);
    createStatusBar();
    createCommands();
    createMenus();

    connect(&m_commands, &Commands::failed, &m_workspace, &Workspace::reportError);
    keepCommandsFresh();
    connect(m_viewports, &ViewportArea::filesDropped, this, &MainWindow::takeDropped);
    connect(&m_files.saver(), &Saver::changed, this, &MainWindow::showTitle);
    m_files.raiseWindowWith = [this](const QString& path) { return m_windows.raiseWindowWith(path, *this); };
    m_viewMemory = new ViewMemory(m_workspace.document, m_files.saver(), *m_viewports, m_panels->scene().tree(), this);
    followOpenedFiles();
    connect(&m_workspace.document, &Document::changed, this,
            [this] { NumberField::showLengthsIn(*this, m_workspace.scene().world.lengthUnit); });
    new OpenPrefabBar(m_workspace, m_viewports);
    new UpdateBar(m_workspace, m_viewports);
    new TextureFollower(m_workspace, m_viewports);
    restoreLayout();
    m_commands.refresh();
    showTitle();
    viewport().setFocus();
}

// The child widgets refer to the workspace. QWidget would delete them only after the members have been destroyed, so
// they are deleted here, with the document silenced so that none hears of a change meanwhile.
MainWindow::~MainWindow() {
    m_workspace.document.cancelEditing();
    m_workspace.document.blockSignals(true);
    m_workspace.document.history().blockSignals(true);
    while (auto* dialog = findChild<QDialog*>())
        delete dialog;
    delete m_viewMemory;
    m_panels.reset();
    delete m_viewports;
    delete statusBar();
}

void MainWindow::start(const QStringList& paths) {
    m_workspace.document.reset(paths.isEmpty() ? welcomeScene() : newScene());
    // This waits until the window is shown, so that a question about recovery has it behind. If the user recovers work,
    // the paths are not opened, since they would replace it.
    QTimer::singleShot(0, this, [this, paths] {
        if (m_files.offerRecovery())
            return;
        m_files.openAny(paths);
        // The card can wait until the launch is over.
        constexpr int startCardDelayMs = 150;
        if (paths.isEmpty())
            QTimer::singleShot(startCardDelayMs, this, [this] {
                const bool isUntouched = m_workspace.document.history().count() == 0 && m_workspace.selected().empty();
                if (isUntouched && saver().path().isEmpty() && !m_workspace.jobs.isBusy())
                    showStartCard();
            });
    });
}

void MainWindow::createCommands() {

    addFileCommands(m_commands, m_workspace, m_files, *this);
    addEditCommands(m_commands, m_workspace, m_panels->scene(), *m_viewports);
    addSelectCommands(m_commands, m_workspace);
    addCreateCommands(m_commands, m_workspace, *m_viewports);
    addObjectCommands(m_commands, m_workspace, *m_viewports);
    addArrangeCommands(m_commands, m_workspace, *m_viewports);
    addToolCommands(m_commands, *m_viewports);
    addPrefabCommands(m_commands, m_workspace, *m_viewports);
    addHelpCommands(m_commands, m_workspace, *m_viewports, *this);
    addNamedViewCommands(m_commands, m_workspace, *m_viewports);
    addWindowCommands();
    m_panels->properties().prefabSummary().offer(m_commands);
    m_panels->problems().offer(m_commands["file.locate"]);
    m_commands.addTo(&m_panels->materials(),
                     {"material.replace", "material.unique", "material.merge", "material.purge"});
}

void MainWindow::addWindowCommands() {
    m_commands.add({.id = "file.newWindow", .text = tr("New &Window"), .keys = "Ctrl+Shift+N", .run = [this] {
                        m_windows.addWindow(*this);
                    }});
    m_commands.add({.id = "file.close", .text = tr("Close Win&dow"), .keys = "Ctrl+W", .run = [this] { close(); }});
    m_commands.add({.id = "file.quit", .text = tr("&Quit"), .keys = "Ctrl+Q", .run = [this] { m_windows.closeAll(); }});
    m_commands.add({.id = "material.replace", .text = tr("Replace Material &Everywhere…"), .run = [this] {
                        Q_EMIT m_workspace.panelWanted("materials");
                        if (m_panels->materials().hasChosen())
                            m_panels->materials().replaceChosen();
                        else
                            Q_EMIT m_workspace.announced(
                                tr("First click a surface, or choose a material in the list."));
                    }});
    m_commands.add({.id = "help.start", .text = tr("&Start Panel"), .run = [this] { showStartCard(); }});
    m_commands.add({.id = "file.render", .text = tr("Render I&mage…"), .icon = "image", .keys = "F12", .run = [this] {
                        showRenderDialog();
                    }});
    m_commands.add(
        {.id = "edit.search", .text = tr("Find a Co&mmand…"), .icon = "search", .keys = "Ctrl+Shift+P", .run = [this] {
             showCommandSearch(m_commands, *this);
         }});
    m_commands.add(
        {.id = "edit.shortcuts", .text = tr("&Shortcuts…"), .run = [this] { showShortcuts(m_commands, *this); }});
    m_commands.add({.id = "window.fullScreen",
                    .text = tr("&Full Screen"),
                    .keys = "F11",
                    .run = [this] { setWindowState(windowState() ^ Qt::WindowFullScreen); },
                    .isChecked = [this] { return isFullScreen(); }});
    m_commands.add({.id = "window.reset", .text = tr("&Reset Layout"), .run = [this] { m_panels->arrange(); }});
}

void MainWindow::createMenus() {
    QMenu* context = buildMenus(*this, m_commands, m_files);
    listNamedViewsIn(*findChild<QMenu*>("namedViews"), m_workspace, *m_viewports);
    SceneTree* tree = &m_panels->scene().tree();
    connect(m_viewports, &ViewportArea::menuRequested, context, [context](QPoint at) { context->popup(at); });
    connect(tree, &QWidget::customContextMenuRequested, context,
            [context, tree](QPoint at) { context->popup(tree->mapToGlobal(at)); });
}

void MainWindow::keepCommandsFresh() {
    Document& document = m_workspace.document;
    connect(&document, &Document::changed, &m_commands, &Commands::refresh);
    connect(&document, &Document::selectionChanged, &m_commands, &Commands::refresh);
    connect(&document, &Document::openedPlacementChanged, &m_commands, &Commands::refresh);
    connect(&document.history(), &QUndoStack::indexChanged, &m_commands, &Commands::refresh);
    connect(m_viewports, &ViewportArea::changed, &m_commands, &Commands::refresh);
    connect(&m_files.saver(), &Saver::changed, &m_commands, &Commands::refresh);
}

void MainWindow::followOpenedFiles() {
    // A scene that the user has not had open before opens with the editor's own eye where its camera stands. Any
    // navigation, even one that moves nowhere, makes the eye take the place of the camera that is being looked through.
    connect(&m_files, &SceneFiles::opened, this, [this] {
        if (m_viewMemory->recall())
            return;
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
}

void MainWindow::restoreLayout() {
    const QSettings settings;
    if (!restoreGeometry(settings.value("window/geometry").toByteArray())) {
        const QSize roomForFrame(4, 32);
        resize(QSize(1440, 860).boundedTo(screen()->availableSize() - roomForFrame));
    }
    m_panels->arrange();
    restoreState(settings.value("window/layout").toByteArray());
}

void MainWindow::createStatusBar() {
    auto* bar = new StatusBar(m_workspace);
    setStatusBar(bar);

    const auto showHint = [this, bar] { bar->setHint(controlsOf(viewport()).hint()); };
    showHint();
    connect(m_viewports, &ViewportArea::changed, bar, showHint);
    connect(&m_panels->problems(), &ProblemsPanel::countChanged, bar, &StatusBar::setProblemCount);
    connect(bar, &StatusBar::problemsClicked, m_panels.get(), &Panels::toggleProblems);
}

void MainWindow::showRenderDialog() {
    if (!m_renderDialog)
        m_renderDialog = new RenderDialog(m_workspace, *m_viewports, m_files.saver(), this);
    m_renderDialog->show();
    m_renderDialog->raise();
    m_renderDialog->activateWindow();
}

void MainWindow::showStartCard() {
    delete m_viewports->findChild<StartCard*>();
    new StartCard(m_workspace, m_files, m_commands, *m_viewports);
}

void MainWindow::showTitle() {
    // Qt shows "[*]" as the mark of unsaved changes. One in the file's name is escaped by doubling it.
    setWindowTitle(m_files.saver().displayName().replace("[*]", "[*][*]") + "[*] — Diorama");
    setWindowModified(m_files.saver().isModified());
}

void MainWindow::changeEvent(QEvent* event) {
    if (event->type() == QEvent::ActivationChange && isActiveWindow() && m_windows.open().size() > 1)
        m_commands.rereadSettings();
    QMainWindow::changeEvent(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    finishTyping();
    const bool mayStopRendering = !m_renderDialog || m_renderDialog->mayStopFrames();
    if (!mayStopRendering || !m_files.saver().mayDiscard()) {
        event->ignore();
        return;
    }
    event->accept();
    m_workspace.jobs.finishWriting();
    m_workspace.playhead.stop();
    m_viewMemory->remember();
    m_files.saver().recorder().discard();
    // The first window lives on while others are open, but need not keep its scene.
    if (m_ownWindowList && m_windows.open().size() > 1)
        m_files.saver().adopt({}, {});
    delete findChild<Player*>();
    m_panels->hideTransient();
    if (m_renderDialog)
        m_renderDialog->hide();
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/layout", saveState());
}

// Esc ends a tool or closes the open prefab wherever the focus is, unless the widget there has a use for it.
void MainWindow::keyPressEvent(QKeyEvent* event) {
    const bool isInMode = m_viewports->tools().modal || m_workspace.document.openedPlacement();
    if (event->key() == Qt::Key_Escape && isInMode)
        controlsOf(viewport()).escape();
    else
        QMainWindow::keyPressEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    // A link from a web page is taken too, so that the user can be told why it is of no use.
    if (event->mimeData()->hasUrls())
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
        if (paths.isEmpty()) {
            Q_EMIT m_workspace.announced(tr("Only files on this computer can be dropped here. Download it first."));
            return;
        }
        if (areImageFiles(paths)) {
            useDroppedImages(m_workspace, paths, {});
            return;
        }
        std::optional<SceneFiles::Landing> landing;
        if (spot)
            landing = SceneFiles::Landing{spot->point, spot->normal};
        m_files.take(paths, landing);
    });
}

} // namespace diorama
