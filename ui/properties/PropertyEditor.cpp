#include "ui/properties/PropertyEditor.h"

#include "core/edit/PropertyEdits.h"
#include "ui/workspace/StepTitles.h"

#include <QHBoxLayout>
#include <QMenu>

namespace diorama {

namespace {

bool offersResetToDefault(PropertyType type) {
    switch (type) {
    case PropertyType::Bool:
    case PropertyType::Integer:
    case PropertyType::Choice:
    case PropertyType::Real:
    case PropertyType::Vector2:
    case PropertyType::Vector3:
    case PropertyType::Color: return true;
    default: return false;
    }
}

} // namespace

PropertyEditor::PropertyEditor(Workspace& workspace, const Property& property)
    : m_workspace(workspace), m_property(property), m_layout(new QHBoxLayout(this)) {
    setObjectName(property.key);
    m_layout->setContentsMargins({});
    m_layout->setSpacing(3);
}

void PropertyEditor::showObjects(Ids ids) {
    m_ids = std::move(ids);
    refresh();
}

void PropertyEditor::addActionsTo(QMenu& menu) {
    if (!offersResetToDefault(m_property.type))
        return;
    QAction* reset = menu.addAction(tr("Reset to Default"), this, [this] { setAll(m_property.defaultValue); });
    reset->setEnabled(isMixed() || firstValue() != m_property.defaultValue);
}

bool PropertyEditor::isMixed(const Change& part) const {
    const Value first = part(firstValue());
    return std::any_of(ids().begin() + 1, ids().end(),
                       [&](uint32_t id) { return part(m_property.get(scene(), id)) != first; });
}

QString PropertyEditor::titleFor(const QString& action) const {
    return stepTitle(action, scene(), m_property.owner, ids());
}

QString PropertyEditor::changeTitle() const {
    return titleFor(tr("Change %1").arg(m_property.label));
}

void PropertyEditor::preview(const Change& change) {
    previewEach([&](uint32_t, Value value) { return change(std::move(value)); });
}

void PropertyEditor::previewEach(const std::function<Value(uint32_t id, Value)>& change) {
    if (!m_gesture)
        m_gesture = std::make_unique<Transaction>(m_workspace.document, changeTitle());
    m_workspace.preview(*m_gesture, [&](Transaction& edit) {
        std::vector<Assignment> assignments;
        for (const uint32_t id : ids())
            if (m_property.appliesTo(scene(), id))
                assignments.push_back({id, change(id, m_property.get(scene(), id))});
        changeProperty(edit, m_property, std::move(assignments));
    });
}

void PropertyEditor::endGesture(bool accepted) {
    const std::unique_ptr<Transaction> gesture = std::move(m_gesture);
    if (gesture && accepted)
        m_workspace.commit(*gesture);
}

void PropertyEditor::setAll(const Value& value) {
    preview([&](const Value&) { return value; });
    endGesture(true);
}

void PropertyEditor::addControl(QWidget* control, const QString& part) {
    if (control->accessibleName().isEmpty())
        control->setAccessibleName(part.isEmpty() ? m_property.label : m_property.label + ' ' + part);
    m_layout->addWidget(control);
}

QVBoxLayout* PropertyEditor::addColumn() {
    auto* column = new QVBoxLayout;
    column->setSpacing(4);
    m_layout->addLayout(column);
    return column;
}

} // namespace diorama
