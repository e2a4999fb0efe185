#pragma once

#include "ui/tools/ViewportArea.h"

class QLabel;

namespace diorama {

class ReportView;

/// The Frames panel, which shows the matrices of the active node. With two nodes selected, it also shows the matrix
/// between their coordinate frames, and can turn the active one about an axis of the other.
class FramesPanel : public QWidget {
    Q_OBJECT

public:
    FramesPanel(Workspace& workspace, ViewportArea& viewports);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// The node that was selected before the active one, if there is one.
    NodeId other() const;
    /// Makes the row of controls that turn the active node about the other.
    QWidget* createTurner();
    QWidget* createAngleField();
    void turnAboutOther(int axis);
    QString hintText() const;
    void refresh();

    Workspace& m_workspace;
    ViewportArea& m_viewports;
    double m_degrees = 15;
    double m_draggedDegrees = 0; ///< What the present drag of the angle field would add to m_degrees.
    QLabel* m_hint;
    ReportView* m_report;
    QWidget* m_turner;
};

} // namespace diorama
