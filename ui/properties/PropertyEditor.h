#pragma once

#include "ui/workspace/Workspace.h"

#include <QWidget>

class QHBoxLayout;
class QVBoxLayout;

namespace diorama {

/// Shows one property of any number of objects, and edits them all.
class PropertyEditor : public QWidget {
    Q_OBJECT

public:
    using Ids = std::shared_ptr<const std::vector<uint32_t>>;

    /// The editor that suits the property's type. Its object name is the property's key.
    static PropertyEditor* create(Workspace& workspace, const Property& property);

    /// Every id must have the property, and there must be one at least.
    void showObjects(Ids ids);

    /// Opens the menu of its row.
    void offerMenu(QPoint globalPosition);

protected:
    PropertyEditor(Workspace& workspace, const Property& property);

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
    void endGesture(bool accepted);
    void setAll(const Value& value);
    QString stepTitle() const;

    /// Adds a control, named after the property for screen readers.
    void addControl(QWidget* control, const QString& part = {});
    /// Makes room for controls that stand one above another.
    QVBoxLayout* addColumn();

    Workspace& m_workspace;
    const Property& m_property;

private:
    Ids m_ids;
    QHBoxLayout* m_layout;
    std::unique_ptr<Transaction> m_gesture;
};

// In the files of their kind; create() chooses among them.
/// Sets the scale, by the size that it gives.
PropertyEditor* createSizeEditor(Workspace& workspace);
PropertyEditor* createLinkEditor(Workspace& workspace, const Property& property);
PropertyEditor* createShaderEditor(Workspace& workspace, const Property& property);
PropertyEditor* createTextureEditor(Workspace& workspace, const Property& property);

} // namespace diorama
