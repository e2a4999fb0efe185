#pragma once

#include "core/explain/Explanation.h"
#include "ui/viewport/Tools.h"
#include "ui/workspace/Workspace.h"

#include <QTimer>
#include <QWidget>

class QLabel;

namespace diorama {

class ReportView;

/// The Inspector panel, which explains the colour of the pixel that was last clicked with the Inspect tool. The
/// explanation follows edits to the scene, but stays with the view in which the pixel was clicked.
class InspectorPanel : public QWidget {
    Q_OBJECT

public:
    InspectorPanel(Workspace& workspace, Tools& tools);

    const std::optional<Explanation>& explanation() const { return m_explanation; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    /// A pixel of a view, both in device pixels.
    struct Click {
        View view;
        QPoint pixel;
    };

    void refresh();
    /// Has the viewports draw the directions of the lighting equation at the explained point.
    void showRays();
    const LightShare* lightForRays(const SeenSurface& surface) const;

    Workspace& m_workspace;
    Tools& m_tools;
    QLabel* m_hint;
    ReportView* m_report;
    QTimer m_refreshTimer; ///< Limits how often the pixel is explained again while the scene changes.
    std::optional<Click> m_clicked;
    std::optional<Explanation> m_explanation;
};

} // namespace diorama
