#pragma once

#include "ui/actions/Commands.h"
#include "ui/files/SceneFiles.h"
#include "ui/keyboard/ShortcutsByPlace.h"
#include "ui/tools/ViewportArea.h"
#include "ui/window/WindowList.h"

#include <QMainWindow>

namespace diorama {

class Panels;
class RenderDialog;
class ViewMemory;

/// The editor's window. It puts the parts together, and leaves the work to them.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// The first window.
    MainWindow() : MainWindow(nullptr) {}
    /// A further one.
    explicit MainWindow(WindowList& windows) : MainWindow(&windows) {}
    ~MainWindow() override;

    /// Opens the scene among the paths, or else a new scene, and imports the models among them. With no paths, it shows
    /// the welcome scene, and offers the recent scenes over it.
    void start(const QStringList& paths);

    Workspace& workspace() { return m_workspace; }
    ViewportArea& viewports() const { return *m_viewports; }
    /// The active viewport.
    Viewport& viewport() const { return m_viewports->active(); }
    Saver& saver() { return m_files.saver(); }
    Commands& commands() { return m_commands; }
    WindowList& windows() const { return m_windows; }

protected:
    void changeEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    explicit MainWindow(WindowList* windows);

    void createCommands();
    void addWindowCommands();
    void createMenus();
    void keepCommandsFresh();
    void followOpenedFiles();
    void restoreLayout();
    void createStatusBar();
    void takeDropped(const QStringList& paths, const std::optional<Viewport::Spot>& spot);
    void showRenderDialog();
    void showStartCard();
    void showTitle();

    std::unique_ptr<WindowList> m_ownWindowList; ///< Only the first window has one.
    WindowList& m_windows;
    TypingGuard m_typingGuard;
    ShortcutsByPlace m_shortcutsByPlace{*this};
    Workspace m_workspace;
    SceneFiles m_files{m_workspace, *this};
    Commands m_commands{*this};
    ViewportArea* m_viewports;
    std::unique_ptr<Panels> m_panels;
    ViewMemory* m_viewMemory = nullptr;
    RenderDialog* m_renderDialog = nullptr;
};

} // namespace diorama
