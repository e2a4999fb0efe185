#pragma once

#include "core/explain/Explanation.h"
#include "ui/viewport/Tools.h"
#include "ui/workspace/Workspace.h"

#include <QTimer>
#include <QWidget>

class QLabel;

namespace diorama {

class ReportView;

/// Explains the pixel that was last clicked with the Inspect tool. It keeps that view, and follows the scene.
class InspectorPanel : public QWidget {
    Q_OBJECT

public:
    InspectorPanel(Workspace& workspace, Tools& tools);

    const std::optional<Explanation>& explanation() const { return m_explanation; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void refresh();
    void showRays();

    Workspace& m_workspace;
    Tools& m_tools;
    QLabel* m_hint;
    ReportView* m_report;
    QTimer m_pause;
    std::optional<std::pair<View, QPoint>> m_clicked;
    std::optional<Explanation> m_explanation;
};

} // namespace diorama
