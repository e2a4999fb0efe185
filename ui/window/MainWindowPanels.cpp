#include "ui/window/MainWindow.h"

#include "ui/docks/Dock.h"
#include "ui/outliner/ScenePanel.h"
#include "ui/outliner/SceneTree.h"
#include "ui/panels/EffectsPanel.h"
#include "ui/panels/FramesPanel.h"
#include "ui/panels/HistoryView.h"
#include "ui/panels/InspectorPanel.h"
#include "ui/panels/MaterialPanel.h"
#include "ui/panels/ProblemsPanel.h"
#include "ui/panels/PropertiesPanel.h"
#include "ui/panels/ShaderPanel.h"
#include "ui/theme/Theme.h"
#include "ui/timeline/TimelinePanel.h"

namespace diorama {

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

void MainWindow::createPanels() {
    addDock("scene", tr("Scene"), new ScenePanel(m_workspace));
    addDock("history", tr("History"), new HistoryView(m_workspace.document.history()));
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

} // namespace diorama
