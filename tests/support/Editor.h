#pragma once

#include "tests/support/Files.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"
#include "ui/outliner/SceneTree.h"
#include "ui/tools/ViewportControls.h"
#include "ui/viewport/Viewport.h"
#include "ui/window/MainWindow.h"

#include <QMessageBox>

#include <deque>

namespace diorama::test {

/// The real window, worked with mouse and key events. Anything that cannot be found or done throws.
class Editor {
    bool m_settingsAreFresh; // Set before the window reads them.

public:
    /// Starts with default settings unless `keepSettings`.
    explicit Editor(Scene scene = {}, bool keepSettings = false);

    MainWindow window;

    Document& document() { return window.workspace().document; }
    const Scene& scene() { return document().scene(); }
    const Node& node(const QString& name);
    Mat4 worldOf(const QString& name) { return document().poses().matrix(named(scene(), name)); }
    Box boundsOf(const QString& name);
    QStringList selectedNames();
    int stepCount() { return document().history().count(); }
    QStringList problems();

    /// Sends a key to whatever has the focus, and waits for any job that it starts.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// Clicks through the menu bar to the command with that id.
    void choose(const QString& commandId);
    /// Moves the pointer onto an item of a menu, and clicks it.
    static void clickMenuItem(QMenu* menu, QAction* item);
    /// Clicks an item of the menu that is open.
    void pickFromMenu(const QString& text);
    void showPanel(const QString& title);
    void waitForJobs();

    // These queue what to do with the dialogs that open next.
    void answerWithFile(const QString& path);
    void answerWithButton(QMessageBox::StandardButton button);
    void answerWithButton(const QString& text, const QString& expectedQuestion);
    void answerWith(const std::function<void(QWidget*)>& answer) { m_answers.push_back(answer); }
    /// Otherwise a dialog with no answer queued fails the test.
    bool dismissesDialogs = false;
    bool hasUnusedAnswers() const { return !m_answers.empty(); }

    /// The visible control with that accessible name, scrolled into view. A folded section that hides it is clicked
    /// open.
    QWidget* control(const QString& accessibleName);
    void click(const QString& accessibleName);
    void type(const QString& accessibleName, const QString& text);
    void pickItem(const QString& accessibleName, const QString& text);
    /// Clicks a colour's swatch, and returns the picker that opens.
    QWidget* openColorPicker(const QString& accessibleName);
    /// Types a colour into that picker, and keeps it.
    void pickColor(const QString& accessibleName, const QString& hexadecimal);

    SceneTree& tree() { return *window.findChild<SceneTree*>(); }
    QRect rowOf(const QString& name, int column = 0) {
        return tree().visualRect(tree().indexOf(named(scene(), name), column));
    }
    void clickRow(const QString& name, Qt::KeyboardModifiers modifiers = {});

    /// By clicking their rows.
    void select(const QStringList& names);

    ViewportControls& controls() { return controlsOf(window.viewport()); }
    QPoint pixelOf(const Vec3& point);
    /// The pixel of an offset from the gizmo's centre, in lengths of its arms.
    QPoint gizmoPixel(const Vec3& offset);
    void clickAt(const Vec3& point, Qt::KeyboardModifiers modifiers = {});
    /// The exact picture, once the viewport has come to it.
    QImage picture();

    void drop(QWidget* widget, QPoint at, const QMimeData& data);
    void dropFiles(QWidget* widget, QPoint at, const QStringList& paths);
    static void move(QWidget* widget, QPoint to, Qt::MouseButtons buttons = {}, Qt::KeyboardModifiers modifiers = {});
    /// Presses, moves in several steps, calls `beforeRelease` and releases.
    static void drag(QWidget* widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {},
                     Qt::MouseButton button = Qt::LeftButton, const std::function<void()>& beforeRelease = {});

private:
    void activate(QWidget* other = nullptr);
    void answerDialog();
    QWidget* visibleControl(const QString& accessibleName);
    void unfoldSectionOf(const QString& accessibleName);

    std::deque<std::function<void(QWidget*)>> m_answers;
    QTimer m_dialogWatch;
};

} // namespace diorama::test
