#pragma once

#include "ui/tools/ViewportArea.h"

class QLabel;

namespace diorama {

class ReportView;

/// The matrices of the active node. With two nodes selected, the matrix between their frames, and a way to turn the
/// active one about an axis of the other.
class FramesPanel : public QWidget {
    Q_OBJECT

public:
    FramesPanel(Workspace& workspace, ViewportArea& viewports);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// The node that was selected before the active one.
    NodeId other() const;
    QWidget* createTurner();
    void refresh();

    Workspace& m_workspace;
    ViewportArea& m_viewports;
    double m_degrees = 15;
    QLabel* m_hint;
    ReportView* m_report;
    QWidget* m_turner;
};

} // namespace diorama
