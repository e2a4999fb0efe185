#pragma once

#include "ui/workspace/Workspace.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace diorama {

/// Appears over the viewport after an import, with the model's size and the usual corrections. Each is one undo step.
class ImportBar : public QWidget {
    Q_OBJECT

public:
    ImportBar(Workspace& workspace, QWidget* parent);

    /// Another unit or up axis is applied about `anchor`.
    void offer(const std::vector<NodeId>& roots, const Vec3& anchor);

Q_SIGNALS:
    void adjusted(const std::vector<diorama::NodeId>& roots);

private:
    Box bounds() const;
    void adjust(const QString& title, const std::function<void(Transaction&)>& change);
    void showSize();

    Workspace& m_workspace;
    std::vector<NodeId> m_roots;
    Vec3 m_anchor{0};
    QLabel* m_size;
    QComboBox *m_unit, *m_up;
    double m_metres = 1;
    bool m_isZUp = false;
    int m_step = 0; ///< Undoing below this step of the history would leave the choices out of date.
};

} // namespace diorama
