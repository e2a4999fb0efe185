#include "ui/window/WindowList.h"

#include "core/presets/StarterScenes.h"
#include "ui/window/MainWindow.h"

#include <QFileInfo>
#include <QScreen>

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
    const QPoint corner = beside.pos() + offset;
    // It shrinks as far as it must to stay on the screen, with its frame.
    const QSize frame = beside.frameSize() - beside.size();
    const QSize room = QRect(corner, beside.screen()->availableGeometry().bottomRight()).size() - frame;
    window->setWindowState(Qt::WindowNoState);
    window->resize(beside.size().boundedTo(room));
    window->move(corner);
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
