#include "ui/window/Panels.h"

#include "ui/docks/Dock.h"
#include "ui/library/LibraryPanel.h"
#include "ui/materials/MaterialPanel.h"
#include "ui/outliner/ScenePanel.h"
#include "ui/panels/EffectsPanel.h"
#include "ui/panels/FramesPanel.h"
#include "ui/panels/HistoryView.h"
#include "ui/panels/InspectorPanel.h"
#include "ui/panels/ProblemsPanel.h"
#include "ui/panels/PropertiesPanel.h"
#include "ui/panels/ShaderPanel.h"
#include "ui/scatter/ScatterPanel.h"
#include "ui/timeline/TimelinePanel.h"
#include "ui/tools/ViewportArea.h"

namespace diorama {

// The Window menu lists the panels in the order in which they are added here.
Panels::Panels(QMainWindow& window, Workspace& workspace, Commands& commands, ViewportArea& viewports)
    : m_window(window), m_commands(commands) {
    m_scenePanel = new ScenePanel(workspace);
    m_scene = addDock("scene", tr("Scene"), m_scenePanel);
    m_libraryPanel = new LibraryPanel(workspace, viewports);
    m_library = addDock("library", tr("Library"), m_libraryPanel);
    m_history = addDock("history", tr("History"), new HistoryView(workspace.document.history()));
    m_propertiesPanel = new PropertiesPanel(workspace);
    m_properties = addDock("properties", tr("Properties"), m_propertiesPanel);
    m_materialPanel = new MaterialPanel(workspace, [&viewports](const Scene& preview, int side) {
        return viewports.main().drawPreview(preview, side);
    });
    m_materials = addDock("materials", tr("Materials"), m_materialPanel);
    m_effects = addDock("effects", tr("Effects"), new EffectsPanel(workspace));
    m_inspector = addDock("inspector", tr("Inspector"), new InspectorPanel(workspace, viewports.tools()));
    m_frames = addDock("frames", tr("Frames"), new FramesPanel(workspace, viewports));
    m_scatterPanel = new ScatterPanel(workspace, commands, viewports);
    m_scatter = addDock("scatter", tr("Scatter"), m_scatterPanel, "scatter");
    connect(m_libraryPanel, &LibraryPanel::scatterRequested, m_scatterPanel, &ScatterPanel::scatterThese);
    m_timeline = addDock("timeline", tr("Timeline"), new TimelinePanel(workspace, commands), "timeline", "T");
    connect(&workspace, &Workspace::panelWanted, this,
            [this](const QString& name) { show(m_window.findChild<QDockWidget*>(name)); });
    addShaderPanel(workspace, viewports);
    addProblemsPanel(workspace);
}

Panels::~Panels() {
    qDeleteAll(m_docks);
}

QDockWidget* Panels::addDock(const QString& name, const QString& title, QWidget* panel, const QString& icon,
                             const QString& shortcut) {
    QDockWidget* dock = new Dock(name, title, panel, &m_window);
    m_docks.append(dock);
    const auto toggle = [this, dock] {
        if (dock->isHidden())
            show(dock);
        else
            dock->hide();
    };
    m_commands.add(
        {.id = "panel." + name, .text = title, .icon = icon, .keys = shortcut, .run = toggle, .isChecked = [dock] {
             return !dock->isHidden();
         }});
    connect(dock, &QDockWidget::visibilityChanged, &m_commands, &Commands::refresh, Qt::QueuedConnection);
    return dock;
}

void Panels::addShaderPanel(Workspace& workspace, ViewportArea& viewports) {
    auto* panel = new ShaderPanel(workspace, [&viewports](ShaderUse use, const ShaderCode& code) {
        return viewports.main().checkShader(use, code);
    });
    m_shader = addDock("shader", tr("Shader"), panel);
    connect(&workspace, &Workspace::shaderRequested, panel, [this, panel](const Property& stage, uint32_t id) {
        m_shader->show();
        m_window.resizeDocks({m_shader}, {std::max(m_shader->height(), m_window.height() * 2 / 5)}, Qt::Vertical);
        m_shader->raise();
        panel->open(stage, id);
    });
}

// An error opens the panel. A warning is only counted in the status bar.
void Panels::addProblemsPanel(Workspace& workspace) {
    m_problemsPanel = new ProblemsPanel(workspace);
    m_problems = addDock("problems", tr("Problems"), m_problemsPanel);
    connect(&workspace, &Workspace::problemFound, m_problems, [this](const Problem& problem) {
        if (problem.severity == Problem::Severity::Error)
            show(m_problems);
    });
}

void Panels::show(QDockWidget* dock) {
    const bool wasHidden = dock->isHidden();
    dock->show();
    dock->raise();
    if (!wasHidden)
        return;
    if (dock == m_timeline) {
        m_window.resizeDocks({dock}, {std::max(170, m_window.height() / 4)}, Qt::Vertical);
    } else if (dock == m_inspector || dock == m_frames || dock == m_scatter) {
        // The column is widened to fit a matrix, and one more tab.
        const int widthOfMatrix = m_window.fontMetrics().horizontalAdvance('0') * 50;
        m_window.resizeDocks({dock}, {std::max(m_properties->width(), widthOfMatrix)}, Qt::Horizontal);
    }
}

void Panels::toggleProblems() {
    m_problems->setVisible(m_problems->isHidden());
}

void Panels::hideTransient() {
    for (QDockWidget* dock : {m_problems, m_shader, m_inspector, m_scatter})
        dock->hide();
}

void Panels::arrange() {
    m_window.setDockOptions(QMainWindow::AllowTabbedDocks);
    m_window.setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    m_window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    m_window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);

    m_window.addDockWidget(Qt::LeftDockWidgetArea, m_scene);
    m_window.addDockWidget(Qt::LeftDockWidgetArea, m_library);
    m_window.tabifyDockWidget(m_library, m_history);

    m_window.addDockWidget(Qt::RightDockWidgetArea, m_properties);
    m_window.tabifyDockWidget(m_properties, m_materials);
    m_window.tabifyDockWidget(m_materials, m_effects);
    m_window.tabifyDockWidget(m_effects, m_inspector);
    m_window.tabifyDockWidget(m_inspector, m_frames);
    m_window.tabifyDockWidget(m_frames, m_scatter);

    m_window.addDockWidget(Qt::BottomDockWidgetArea, m_timeline);
    m_window.splitDockWidget(m_timeline, m_shader, Qt::Vertical);
    m_window.splitDockWidget(m_shader, m_problems, Qt::Vertical);

    const QList<QDockWidget*> closedAtFirst{m_inspector, m_frames, m_scatter, m_timeline, m_shader, m_problems};
    for (QDockWidget* dock : m_docks)
        dock->setVisible(!closedAtFirst.contains(dock));
    m_library->raise();
    m_properties->raise();
    m_window.resizeDocks({m_scene, m_properties}, {230, 335}, Qt::Horizontal);
    m_window.resizeDocks({m_scene, m_library}, {m_window.height() * 2 / 5, m_window.height() / 2}, Qt::Vertical);
}

} // namespace diorama
