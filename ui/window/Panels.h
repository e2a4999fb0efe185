#pragma once

#include "ui/actions/Commands.h"

class QDockWidget;

namespace diorama {

class LibraryPanel;
class MaterialPanel;
class ProblemsPanel;
class PropertiesPanel;
class ScatterPanel;
class ScenePanel;
class ViewportArea;

/// The panels around the viewports. It makes each one with its dock and the command that shows it, arranges them, and
/// opens one when the workspace asks for it. Destroying it deletes them.
class Panels : public QObject {
    Q_OBJECT

public:
    /// `commands` must already have those of the Animate menu, for the timeline's buttons.
    Panels(QMainWindow& window, Workspace& workspace, Commands& commands, ViewportArea& viewports);
    ~Panels() override;

    ScenePanel& scene() const { return *m_scenePanel; }
    PropertiesPanel& properties() const { return *m_propertiesPanel; }
    LibraryPanel& library() const { return *m_libraryPanel; }
    MaterialPanel& materials() const { return *m_materialPanel; }
    ProblemsPanel& problems() const { return *m_problemsPanel; }
    ScatterPanel& scatter() const { return *m_scatterPanel; }

    /// Puts the docks in their default layout.
    void arrange();
    void toggleProblems();
    /// Hides the panels whose contents do not outlast a run, so that the saved layout does not open them empty.
    void hideTransient();

private:
    /// `name` is the dock's object name, and ends the id of its command.
    QDockWidget* addDock(const QString& name, const QString& title, QWidget* panel, const QString& icon = {},
                         const QString& shortcut = {});
    void addShaderPanel(Workspace& workspace, ViewportArea& viewports);
    void addProblemsPanel(Workspace& workspace);
    void show(QDockWidget* dock);

    QMainWindow& m_window;
    Commands& m_commands;
    QList<QDockWidget*> m_docks;

    ScenePanel* m_scenePanel = nullptr;
    PropertiesPanel* m_propertiesPanel = nullptr;
    LibraryPanel* m_libraryPanel = nullptr;
    MaterialPanel* m_materialPanel = nullptr;
    ProblemsPanel* m_problemsPanel = nullptr;
    ScatterPanel* m_scatterPanel = nullptr;

    QDockWidget* m_scene = nullptr;
    QDockWidget* m_library = nullptr;
    QDockWidget* m_history = nullptr;
    QDockWidget* m_properties = nullptr;
    QDockWidget* m_materials = nullptr;
    QDockWidget* m_effects = nullptr;
    QDockWidget* m_inspector = nullptr;
    QDockWidget* m_frames = nullptr;
    QDockWidget* m_scatter = nullptr;
    QDockWidget* m_timeline = nullptr;
    QDockWidget* m_shader = nullptr;
    QDockWidget* m_problems = nullptr;
};

} // namespace diorama
