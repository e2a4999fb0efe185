#include "ui/tools/ViewportArea.h"

#include "ui/tools/ViewportControls.h"
#include "ui/tools/ViewportDrops.h"

#include <QGridLayout>
#include <QPainter>

namespace diorama {

ViewportArea::ViewportArea(Workspace& workspace) : m_workspace(workspace), m_layout(new QGridLayout(this)) {
    m_layout->setContentsMargins({});
    m_layout->setSpacing(0);
    activate(addViewport(0, 0));
    connect(&m_tools, &Tools::changed, this, &ViewportArea::changed);
    connect(&workspace.document, &Document::changed, this, [this](const ChangeSet& changes) {
        if (changes.everything)
            m_tools.endModal();
    });
}

// The viewports refer to m_tools, so they must be deleted before the members are.
ViewportArea::~ViewportArea() {
    blockSignals(true);
    m_tools.endModal();
    qDeleteAll(m_viewports);
}

Viewport& ViewportArea::addViewport(int row, int column) {
    auto* viewport =
        new Viewport(m_workspace, m_tools, [](Viewport& covered) { return new ViewportControls(covered); });
    m_viewports.push_back(viewport);
    m_layout->addWidget(viewport, row, column);
    viewport->lower(); // Other children of this widget, such as the import bar, stay on top.
    const ViewportControls* controls = &controlsOf(*viewport);
    connect(viewport, &Viewport::viewChanged, this, &ViewportArea::changed);
    connect(controls, &ViewportControls::hintChanged, this, &ViewportArea::changed);
    connect(controls, &ViewportControls::menuRequested, this, &ViewportArea::menuRequested);
    connect(controls, &ViewportControls::focused, this, [this, viewport] { activate(*viewport); });
    connect(new ViewportDrops(*viewport), &ViewportDrops::filesDropped, this, &ViewportArea::filesDropped);
    return *viewport;
}

void ViewportArea::activate(Viewport& viewport) {
    if (m_active == &viewport)
        return;
    m_active = &viewport;
    update();
    Q_EMIT changed();
}

void ViewportArea::setShowsFour(bool showsFour) {
    m_showsFour = showsFour;
    if (showsFour && m_viewports.size() == 1) {
        addViewport(0, 1).becomeSideView({0, 1, 0}, main());
        addViewport(1, 0).becomeSideView({0, 0, 1}, main());
        addViewport(1, 1).becomeSideView({1, 0, 0}, main());
    }
    for (Viewport* viewport : m_viewports)
        viewport->setVisible(showsFour || viewport == &main());
    m_layout->setSpacing(showsFour ? 4 : 0);
    m_layout->setContentsMargins(showsFour ? QMargins(2, 2, 2, 2) : QMargins());
    m_layout->setRowStretch(0, 1);
    m_layout->setColumnStretch(0, 1);
    m_layout->setRowStretch(1, showsFour ? 1 : 0);
    m_layout->setColumnStretch(1, showsFour ? 1 : 0);
    main().setFocus();
    activate(main());
}

// This shows only in the gaps between four viewports, where it makes a border around the active one.
void ViewportArea::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().dark());
    painter.fillRect(m_active->geometry().adjusted(-2, -2, 2, 2), palette().link());
}

} // namespace diorama
