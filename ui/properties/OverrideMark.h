#pragma once

#include "ui/properties/PropertyEditor.h"

#include <QAbstractButton>

class QLabel;
class QMenu;

namespace diorama {

/// Marks a row of a form whose property is overridden in a placement. It colours the row's label, and is a dot at the
/// end of that label which offers to revert the override or to apply it to the prefab.
class OverrideMark : public QAbstractButton {
    Q_OBJECT

public:
    OverrideMark(Workspace& workspace, const Property& property, QLabel& label);

    /// Shows the mark if any of the nodes overrides the property.
    void showNodes(const PropertyEditor::Ids& ids);

    /// Adds Revert and Apply to a menu, if the mark is shown.
    void addActionsTo(QMenu& menu) const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<NodeId> overridingNodes() const;
    bool isOverriddenIn(NodeId id) const;

    Workspace& m_workspace;
    const Property& m_property;
    QLabel& m_label;
    PropertyEditor::Ids m_ids;
};

} // namespace diorama
