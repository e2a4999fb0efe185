#pragma once

#include "ui/workspace/Workspace.h"

#include <QWidget>

class QHBoxLayout;
class QMenu;
class QVBoxLayout;

namespace diorama {

/// The base of the widgets that show one property of any number of objects, and edit them all at once. Its object name
/// is the property's key. createPropertyEditor() makes the subclass that suits a property.
class PropertyEditor : public QWidget {
    Q_OBJECT

public:
    /// The objects to edit. The list can be long, so the editors of a form share it.
    using Ids = std::shared_ptr<const std::vector<uint32_t>>;

    /// Sets the objects to edit, and shows their values. There must be at least one, and all must have the property.
    void showObjects(Ids ids);

    /// Adds to the context menu of its row an item that resets the value. Text and links have none.
    void addActionsTo(QMenu& menu);

protected:
    PropertyEditor(Workspace& workspace, const Property& property);

    /// Makes a new value from an old one.
    using Change = std::function<Value(Value)>;

    /// Brings the widgets up to date.
    virtual void refresh() = 0;

    const Scene& scene() const { return m_workspace.scene(); }
    const std::vector<uint32_t>& ids() const { return *m_ids; }
    Value firstValue() const { return m_property.get(scene(), ids().front()); }
    /// Whether the objects' values differ, once `part` has picked out what is of interest.
    bool isMixed(const Change& part = std::identity()) const;

    /// Applies `change` to each object's value from before the gesture. The first call starts the gesture.
    void preview(const Change& change);
    void previewEach(const std::function<Value(uint32_t id, Value)>& change);
    /// Ends the gesture. If it is accepted it becomes one undo step, and otherwise it is taken back.
    void endGesture(bool accepted);
    /// Gives every object that value, as one undo step.
    void setAll(const Value& value);
    /// The title of an undo step that does `action` to the objects.
    QString titleFor(const QString& action) const;
    /// The title of one that changes the property.
    virtual QString changeTitle() const;

    /// Adds a control to the row. For screen readers it is named after the property and `part`, unless it has a name.
    void addControl(QWidget* control, const QString& part = {});
    /// Adds a layout to the row, for controls that stand one above another.
    QVBoxLayout* addColumn();

    Workspace& m_workspace;
    const Property& m_property;

private:
    Ids m_ids;
    QHBoxLayout* m_layout;
    std::unique_ptr<Transaction> m_gesture;
};

} // namespace diorama
