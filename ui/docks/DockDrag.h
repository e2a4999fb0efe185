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
    /// As another tab beside a panel, or else along one side of the window.
    struct Landing {
        QDockWidget* beside = nullptr;
        Qt::DockWidgetArea side = Qt::NoDockWidgetArea;
        QRect outline;
    };

    QMainWindow& window() const;
    Landing landingAt(QPoint point) const;
    void showLanding(QPoint point);
    void land(QPoint point);

    QDockWidget& m_dock;
    QPoint m_pressed;
    QPointer<QRubberBand> m_band; ///< Null until the press has become a drag, like the label.
    QPointer<QLabel> m_label;
};

} // namespace diorama
