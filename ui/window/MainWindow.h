#pragma once

#include "ui/window/Commands.h"
#include "ui/window/SceneFiles.h"

#include <QMainWindow>

class QDialog;

namespace diorama {

/// The editor's window. It puts the parts together, and leaves the work to them.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// Opens a scene, or a new scene with the given models; with no files, the welcome scene.
    void start(const QStringList& paths);

    Workspace& workspace() { return m_workspace; }
    Viewport& viewport() const { return *m_viewport; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QDockWidget* addDock(const QString& name, const QString& title, QWidget* panel);
    void createPanels();
    void createStatusBar();
    void arrangeDocks();
    void showRenderDialog();
    void showTitle();

    TypingGuard m_typingGuard;
    Workspace m_workspace;
    SceneFiles m_files{m_workspace, *this};
    Commands m_commands{*this};
    Viewport* m_viewport;
    QList<QDockWidget*> m_docks;
    QDialog* m_renderDialog = nullptr;
};

} // namespace diorama
