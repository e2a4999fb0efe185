#pragma once

#include "ui/workspace/Workspace.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace diorama {

/// A bar that appears over the viewport after an import. It tells the model's size and offers the usual corrections:
/// unit, up axis, centring and putting on the ground. Each is one undo step.
class ImportBar : public QWidget {
    Q_OBJECT

public:
    ImportBar(Workspace& workspace, QWidget* parent);

    /// Shows the bar for the nodes that have just been imported. A change of unit or up axis keeps `anchor` where it
    /// is. With `areSideBySide`, each root is a model of its own, and the corrections apply to them all.
    void offer(const std::vector<NodeId>& roots, const Vec3& anchor, bool areSideBySide);

Q_SIGNALS:
    void adjusted(const std::vector<diorama::NodeId>& roots);

private:
    void applyUnit();
    void applyUpAxis();
    Box bounds() const;
    /// The name and the bounds of what the bar tells the size of: all that came from one file, or the largest of
    /// several.
    std::pair<QString, Box> measured() const;
    void adjust(const QString& title, const std::function<void(Transaction&)>& change);
    void showSize();

    Workspace& m_workspace;
    std::vector<NodeId> m_roots;
    Vec3 m_anchor{0};
    bool m_areSideBySide = false;
    QLabel* m_size;
    QComboBox* m_unit;
    QComboBox* m_up;
    double m_metres = 1; ///< The length of the unit that has been applied.
    bool m_isZUp = false;
    int m_step = 0; ///< The index of the undo history that the choices describe. At any other, the bar hides.
};

} // namespace diorama
