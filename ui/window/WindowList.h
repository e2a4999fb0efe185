#pragma once

#include <QList>
#include <QPointer>

namespace diorama {

class MainWindow;

/// The editor's windows, each with a scene of its own. The first window owns the list, and the list owns the others.
class WindowList {
public:
    explicit WindowList(MainWindow& first) : m_first(first) {}
    ~WindowList();
    WindowList(const WindowList&) = delete;
    WindowList& operator=(const WindowList&) = delete;

    /// Those that are not closed.
    QList<MainWindow*> open() const;
    /// Opens a window with a new scene, a little aside from `beside`.
    void addWindow(const MainWindow& beside);
    /// Brings forward the window that has a scene file open, unless that is `asking`. Returns whether it did.
    bool raiseWindowWith(const QString& path, const MainWindow& asking) const;
    /// Closes them one by one, and stops at the first whose user does not want to.
    void closeAll() const;

private:
    MainWindow& m_first;
    QList<QPointer<MainWindow>> m_others; ///< Each deletes itself when it is closed.
};

} // namespace diorama
