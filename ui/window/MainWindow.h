#pragma once

#include "ui/actions/Commands.h"
#include "ui/files/SceneFiles.h"
#include "ui/keyboard/ShortcutsByPlace.h"
#include "ui/tools/ViewportArea.h"

#include <QMainWindow>

namespace diorama {

class RenderDialog;

/// The editor's window. It puts the parts together, and leaves the work to them.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// Opens a scene, or a new scene with the given models; with no files, the welcome scene.
    void start(const QStringList& paths);

    Workspace& workspace() { return m_workspace; }
    ViewportArea& viewports() const { return *m_viewports; }
    Viewport& viewport() const { return m_viewports->active(); }
    Saver& saver() { return m_files.saver(); }
    Commands& commands() { return m_commands; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QDockWidget* addDock(const QString& name, const QString& title, QWidget* panel);
    void createPanels();
    void showPanel(const QString& name);
    void createCommands();
    void createStatusBar();
    void takeDropped(const QStringList& paths, const std::optional<Viewport::Spot>& spot);
    void arrangeDocks();
    void showRenderDialog();
    void showTitle();

    TypingGuard m_typingGuard;
    ShortcutsByPlace m_shortcutsByPlace{*this};
    Workspace m_workspace;
    SceneFiles m_files{m_workspace, *this};
    Commands m_commands{*this};
    ViewportArea* m_viewports;
    QList<QDockWidget*> m_docks;
    RenderDialog* m_renderDialog = nullptr;
};

} // namespace diorama
