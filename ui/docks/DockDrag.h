#pragma once

#include <QPointer>
#include <QRect>

class QDockWidget;
class QLabel;
class QMainWindow;
class QRubberBand;

namespace diorama {

/// Moves a panel by its title bar without leaving the window. Qt's own way makes the panel a window that follows the
/// pointer, which Wayland does not allow. Here its name follows the pointer, and a band shows where it will land.
class DockDrag : public QObject {
public:
    /// It belongs to the dock, which must have its title bar already.
    explicit DockDrag(QDockWidget& dock);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Where the dock would go if it were dropped: into a tab beside another dock, or else along one side of the
    /// window.
    struct Landing {
        QDockWidget* beside = nullptr;
        Qt::DockWidgetArea side = Qt::NoDockWidgetArea;
        QRect outline;
    };

    QMainWindow& window() const;
    // These points are in the window's coordinates.
    Landing landingAt(QPoint point) const;
    void showLanding(QPoint point);
    void land(QPoint point);

    QDockWidget& m_dock;
    QPoint m_pressed;
    QPointer<QRubberBand> m_band; ///< It and the label are null until the press has become a drag.
    QPointer<QLabel> m_label;
};

} // namespace diorama
