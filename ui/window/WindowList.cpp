#include "ui/window/WindowList.h"

#include "core/presets/StarterScenes.h"
#include "ui/window/MainWindow.h"

#include <QFileInfo>

namespace diorama {
namespace {

void bringWindowForward(QWidget& window) {
    window.setWindowState(window.windowState() & ~Qt::WindowMinimized);
    window.raise();
    window.activateWindow();
}

} // namespace

WindowList::~WindowList() {
    for (const QPointer<MainWindow>& window : std::as_const(m_others))
        delete window.data();
}

QList<MainWindow*> WindowList::open() const {
    QList<MainWindow*> windows{&m_first};
    for (const QPointer<MainWindow>& window : m_others)
        windows.append(window.data());
    windows.removeIf([](const MainWindow* window) { return !window || !window->isVisible(); });
    return windows;
}

void WindowList::addWindow(const MainWindow& beside) {
    auto* window = new MainWindow(*this);
    m_others.removeAll(nullptr);
    m_others.append(window);
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->workspace().document.reset(newScene());
    constexpr QPoint offset(32, 32);
    window->resize(beside.size());
    window->move(beside.pos() + offset);
    window->show();
    bringWindowForward(*window);
}

bool WindowList::raiseWindowWith(const QString& path, const MainWindow& asking) const {
    for (MainWindow* window : open()) {
        if (window == &asking || !QFileInfo::exists(path) || QFileInfo(window->saver().path()) != QFileInfo(path))
            continue;
        bringWindowForward(*window);
        Q_EMIT window->workspace().announced(
            MainWindow::tr("%1 is open here already.").arg(window->saver().displayName()));
        return true;
    }
    return false;
}

void WindowList::closeAll() const {
    for (MainWindow* window : open()) {
        // The user must see which scene a question is about.
        if (window->saver().isModified())
            bringWindowForward(*window);
        if (!window->close())
            return;
    }
}

} // namespace diorama
