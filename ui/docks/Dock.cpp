#include "ui/docks/Dock.h"

#include "core/Text.h"
#include "ui/docks/DockDrag.h"
#include "ui/widgets/Floating.h"
#include "ui/widgets/PlainText.h"

#include <QBoxLayout>
#include <QMainWindow>
#include <QToolButton>

namespace diorama {

Dock::Dock(const QString& name, const QString& title, QWidget* panel, QWidget* window)
    : QDockWidget(title, window), m_heading(new QWidget) {
    setObjectName(name);
    setWidget(panel);
    setFeatures(DockWidgetMovable | DockWidgetClosable);

    QToolButton* closer = iconButton("close", Text::tr("Close this panel"));
    closer->setFocusPolicy(Qt::NoFocus);
    auto* row = new QHBoxLayout(m_heading);
    row->setContentsMargins(10, 0, 2, 0);
    row->addWidget(new ElidedLabel(title), 1);
    row->addWidget(closer);
    auto* bar = new QWidget;
    bar->setCursor(Qt::OpenHandCursor);
    auto* frame = new QVBoxLayout(bar);
    frame->setContentsMargins(0, 3, 0, 3);
    frame->addWidget(m_heading);
    setTitleBarWidget(bar);
    if (!canPlaceWindows())
        new DockDrag(*this);

    connect(closer, &QToolButton::clicked, this, &QWidget::close);
    connect(this, &QDockWidget::visibilityChanged, this, &Dock::fitTitleBar, Qt::QueuedConnection);
}

// A dock that shares its place with others is named by its tab. Its heading is then hidden, which leaves only a strip
// to drag it by. A change to one dock can affect those beside it, so all are gone over.
void Dock::fitTitleBar() {
    const auto* window = qobject_cast<QMainWindow*>(parentWidget());
    for (QDockWidget* each : window->findChildren<QDockWidget*>()) {
        if (auto* dock = dynamic_cast<Dock*>(each)) {
            const bool standsAlone = std::ranges::all_of(window->tabifiedDockWidgets(dock), &QWidget::isHidden);
            dock->m_heading->setVisible(standsAlone);
        }
    }
}

} // namespace diorama
