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
            m_tools.ruler.reset();
    });
}

// They refer to the tools.
ViewportArea::~ViewportArea() {
    blockSignals(true);
    qDeleteAll(m_viewports);
}

Viewport& ViewportArea::addViewport(int row, int column) {
    Viewport* viewport = m_viewports.emplace_back(new Viewport(m_workspace, m_tools));
    m_layout->addWidget(viewport, row, column);
    viewport->lower();
    const ViewportControls* controls = &viewport->controls();
    connect(viewport, &Viewport::viewChanged, this, &ViewportArea::changed);
    connect(controls, &ViewportControls::hintChanged, this, &ViewportArea::changed);
    connect(controls, &ViewportControls::menuRequested, this, &ViewportArea::menuRequested);
    connect(controls, &ViewportControls::focused, this, [this, viewport] { activate(*viewport); });
    connect(new ViewportDrops(*viewport), &ViewportDrops::filesDropped, this, &ViewportArea::filesDropped);
    return *viewport;
}

void ViewportArea::activate(Viewport& viewport) {
    if (std::exchange(m_active, &viewport) == &viewport)
        return;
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
    for (const int index : {0, 1}) {
        m_layout->setRowStretch(index, showsFour || index == 0 ? 1 : 0);
        m_layout->setColumnStretch(index, showsFour || index == 0 ? 1 : 0);
    }
    main().setFocus();
    activate(main());
}

void ViewportArea::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().dark());
    painter.fillRect(m_active->geometry().adjusted(-2, -2, 2, 2), palette().link());
}

} // namespace diorama
