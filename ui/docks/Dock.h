#pragma once

#include <QDockWidget>

namespace diorama {

/// A panel that can be moved, tabbed and closed. It does not float, which would cost the viewport its OpenGL context.
class Dock : public QDockWidget {
public:
    /// `name` is the object name, under which the window's layout is saved.
    Dock(const QString& name, const QString& title, QWidget* panel, QWidget* window);

private:
    void fitTitleBar();

    QWidget* m_heading;
};

} // namespace diorama
