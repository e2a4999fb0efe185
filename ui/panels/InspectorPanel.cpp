#include "ui/panels/InspectorPanel.h"

#include "ui/panels/ReportView.h"
#include "ui/widgets/PlainText.h"

#include <QBoxLayout>

namespace diorama {

InspectorPanel::InspectorPanel(Workspace& workspace, Tools& tools)
    : m_workspace(workspace), m_tools(tools),
      m_hint(hintLabel(
          tr("Choose Tools > Inspect a Pixel, and click in the viewport to see why that pixel has its colour."))),
      m_report(new ReportView(tr("Explanation"))) {
    m_hint->setAlignment(Qt::AlignTop);
    m_report->hide();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_hint, 1);
    layout->addWidget(m_report, 1);

    m_refreshTimer.setSingleShot(true);
    m_refreshTimer.setInterval(200);
    connect(&m_refreshTimer, &QTimer::timeout, this, &InspectorPanel::refresh);
    connect(m_report, &QTreeWidget::currentItemChanged, this, &InspectorPanel::showRays);
    connect(&tools, &Tools::changed, this, &InspectorPanel::showRays);
    connect(&tools, &Tools::pixelClicked, this, [this](const View& view, QPoint pixel) {
        m_clicked = Click{view, pixel};
        Q_EMIT m_workspace.panelWanted("inspector");
        refresh();
    });
    connect(&workspace.document, &Document::changed, this, [this](const ChangeSet& changes) {
        if (changes.everything)
            m_clicked.reset();
        if (m_explanation && isVisible() && !m_refreshTimer.isActive())
            m_refreshTimer.start();
    });
}

void InspectorPanel::refresh() {
    m_refreshTimer.stop();
    m_explanation.reset();
    if (m_clicked) {
        m_explanation =
            explainPixel(m_workspace.scene(), m_workspace.document.poses(), m_clicked->view, m_clicked->pixel);
        m_report->showReport(reportOf(m_workspace.scene(), *m_explanation));
    }
    m_hint->setVisible(!m_explanation);
    m_report->setVisible(m_explanation.has_value());
    showRays();
}

// It is the light whose row is current, or else the one that contributes most. With no lights it is null.
const LightShare* InspectorPanel::lightForRays(const SeenSurface& surface) const {
    if (surface.lights.empty())
        return nullptr;
    if (const int chosen = m_report->currentLight(); chosen >= 0 && chosen < std::ssize(surface.lights))
        return &surface.lights[size_t(chosen)];
    const auto contribution = [](const LightShare& share) { return largest(share.diffuse + share.specular); };
    return &*std::ranges::max_element(surface.lights, {}, contribution);
}

void InspectorPanel::showRays() {
    m_tools.rays = {};
    if (m_explanation && m_explanation->surface && isVisible() && m_tools.tool == Tool::Inspect) {
        const SeenSurface& surface = *m_explanation->surface;
        m_tools.rays = {surface.hit.point, {{'N', surface.normal}, {'V', surface.toEye}}};
        if (const LightShare* light = lightForRays(surface)) {
            m_tools.rays.directions.emplace_back(u'L', light->toLight);
            m_tools.rays.directions.emplace_back(u'R', glm::reflect(-light->toLight, surface.normal));
        }
    }
    Q_EMIT m_tools.annotated();
}

void InspectorPanel::showEvent(QShowEvent* /*event*/) {
    m_refreshTimer.start();
}

void InspectorPanel::hideEvent(QHideEvent* /*event*/) {
    showRays();
}

} // namespace diorama
