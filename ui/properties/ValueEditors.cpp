#include "ui/properties/ValueEditors.h"

#include "core/property/KnownProperties.h"
#include "ui/properties/ProportionLock.h"
#include "ui/theme/Theme.h"
#include "ui/widgets/ChoiceBox.h"
#include "ui/widgets/ColorButton.h"
#include "ui/widgets/NumberField.h"

#include <QCheckBox>
#include <QVBoxLayout>

namespace diorama {
namespace {

/// One component of a vector, or a plain number itself.
double& componentOf(Value& value, int index) {
    if (auto* triple = std::get_if<Vec3>(&value))
        return (*triple)[index];
    if (auto* pair = std::get_if<Vec2>(&value))
        return (*pair)[index];
    return std::get<double>(value);
}

/// Has a field for each component. Clearing a field resets that component to its default.
class NumbersEditor final : public PropertyEditor {
public:
    NumbersEditor(Workspace& workspace, const Property& property, int count) : PropertyEditor(workspace, property) {
        for (int index = 0; index < count; ++index) {
            auto* field = new NumberField(property.step, property.unit);
            const bool isAxis = property.components.isEmpty();
            QString tag;
            if (count > 1)
                tag = isAxis ? axisLetter(index) : property.components[index];
            field->setTag(tag, isAxis ? axisColor(index) : QColor());
            connect(field, &NumberField::entered, this, [this, index](const NumberChange& typed) {
                changeComponent(index, typed);
                endGesture(true);
            });
            connect(field, &NumberField::cleared, this, [this, index] {
                Value defaultValue = m_property.defaultValue;
                changeComponent(index, NumberChange{.addend = componentOf(defaultValue, index)});
                endGesture(true);
            });
            connect(field, &NumberField::dragged, this, [this, index](double offset) {
                changeComponent(index, [offset](double number) { return withoutNoise(number + offset); });
            });
            connect(field, &NumberField::dragEnded, this, &NumbersEditor::endGesture);
            addControl(field, tag);
            m_fields.push_back(field);
        }
    }

private:
    void changeComponent(int index, const std::function<double(double)>& change) {
        preview([&](Value value) -> Value {
            const double changed = change(componentOf(value, index));
            if (&m_property == &properties::scale())
                return withScaleComponent(std::get<Vec3>(value), index, changed, m_workspace.keepsProportions());
            componentOf(value, index) = changed;
            return value;
        });
    }

    void refresh() override {
        Value value = firstValue();
        for (int index = 0; index < int(m_fields.size()); ++index) {
            const bool differs = isMixed([index](Value each) { return componentOf(each, index); });
            m_fields[index]->setValue(differs ? std::nullopt : std::optional(componentOf(value, index)));
        }
    }

    std::vector<NumberField*> m_fields;
};

/// A check box, which is partly checked while the objects differ.
class BoolEditor final : public PropertyEditor {
public:
    BoolEditor(Workspace& workspace, const Property& property) : PropertyEditor(workspace, property) {
        m_box->setFocusPolicy(Qt::TabFocus);
        addControl(m_box);
        connect(m_box, &QCheckBox::clicked, this, [this](bool isChecked) { setAll(isChecked); });
    }

private:
    void refresh() override {
        const bool differs = isMixed();
        m_box->setTristate(differs);
        if (differs)
            m_box->setCheckState(Qt::PartiallyChecked);
        else
            m_box->setCheckState(std::get<bool>(firstValue()) ? Qt::Checked : Qt::Unchecked);
    }

    QCheckBox* m_box = new QCheckBox;
};

/// A combo box. The property's value is the index of the choice.
class ChoiceEditor final : public PropertyEditor {
public:
    ChoiceEditor(Workspace& workspace, const Property& property) : PropertyEditor(workspace, property) {
        for (const Choice& choice : property.choices)
            m_box->addItem(choice.label);
        addControl(m_box);
        connect(m_box, &QComboBox::activated, this, [this](int index) { setAll(double(index)); });
    }

private:
    void refresh() override { m_box->setCurrentIndex(isMixed() ? -1 : int(std::get<double>(firstValue()))); }

    ChoiceBox* m_box = new ChoiceBox;
};

/// A one-line field, which applies its text at Enter or when it loses the focus.
class StringEditor : public PropertyEditor {
public:
    StringEditor(Workspace& workspace, const Property& property) : PropertyEditor(workspace, property) {
        addControl(m_field);
        connect(m_field, &QLineEdit::editingFinished, this, [this] {
            if (!m_field->isModified() || !m_property.appliesTo(scene(), ids().front()))
                return;
            m_field->setModified(false);
            setAll(m_field->text());
            refresh();
            m_field->clearFocus();
        });
    }

protected:
    void refresh() override {
        const bool differs = isMixed();
        const QString text = differs ? QString() : std::get<QString>(firstValue());
        m_field->setPlaceholderText(differs ? "—" : "");
        const bool hasChanged = text != m_shown;
        m_shown = text;
        // Unfinished typing is kept for as long as the value stays the same.
        if (hasChanged || !m_field->isModified()) {
            m_field->setText(text);
            // A path that is too long for the field shows its end, which has the file's name.
            m_field->setCursorPosition(m_property.isPath ? int(text.size()) : 0);
        }
    }

    QLineEdit* m_field = new QLineEdit;

private:
    QString m_shown;
};

/// Offers the usual dashes by name. The pattern of any but a solid line can then be edited.
class DashesEditor final : public StringEditor {
public:
    DashesEditor(Workspace& workspace, const Property& property) : StringEditor(workspace, property) {
        m_box->addItem(tr("Unbroken"), std::get<QString>(property.defaultValue));
        m_box->addItem(tr("Dashed"), "########........");
        m_box->addItem(tr("Dotted"), "##..");
        m_box->addItem(tr("Dash and dot"), "########...##...");
        m_box->setAccessibleName(tr("Kind of dashes"));
        QVBoxLayout* column = addColumn();
        layout()->removeWidget(m_field);
        column->addWidget(m_box);
        column->addWidget(m_field);
        setTabOrder(m_box, m_field);
        connect(m_box, &QComboBox::activated, this, [this] { setAll(m_box->currentData().toString()); });
    }

private:
    void refresh() override {
        StringEditor::refresh();
        const bool differs = isMixed();
        m_box->setPlaceholderText(differs ? "—" : tr("Own pattern"));
        m_box->setCurrentIndex(differs ? -1 : m_box->findData(std::get<QString>(firstValue())));
        const bool isUnbroken = m_box->currentIndex() == 0;
        m_field->setVisible(!isUnbroken);
    }

    ChoiceBox* m_box = new ChoiceBox;
};

/// A swatch. The scene follows the picker, and closing that makes one undo step.
class ColorEditor final : public PropertyEditor {
public:
    ColorEditor(Workspace& workspace, const Property& property) : PropertyEditor(workspace, property) {
        addControl(m_button);
        connect(m_button, &ColorButton::previewed, this, [this](const QColor& color) {
            preview([&](const Value& before) {
                // The picker has only 8 bits, so a colour that looks unchanged keeps its exact value.
                return shown(before).rgb() == color.rgb() ? before : Value(sceneColorOf(color, space()));
            });
        });
        connect(m_button, &ColorButton::pickerClosed, this, &ColorEditor::endGesture);
    }

private:
    ColorSpace space() const { return m_property.isTexel ? ColorSpace::Raw : scene().world.colorSpace; }
    QColor shown(const Value& value) const { return screenColorOf(std::get<Vec3>(value), space()); }

    void refresh() override {
        const Vec3 value = std::get<Vec3>(firstValue());
        m_button->setColor(shown(value), isMixed());
        m_button->setToolTip(QString("%1, %2, %3").arg(value.r).arg(value.g).arg(value.b));
    }

    ColorButton* m_button = new ColorButton;
};

} // namespace

PropertyEditor* createBoolEditor(Workspace& workspace, const Property& property) {
    return new BoolEditor(workspace, property);
}

PropertyEditor* createChoiceEditor(Workspace& workspace, const Property& property) {
    return new ChoiceEditor(workspace, property);
}

PropertyEditor* createNumbersEditor(Workspace& workspace, const Property& property, int count) {
    return new NumbersEditor(workspace, property, count);
}

PropertyEditor* createColorEditor(Workspace& workspace, const Property& property) {
    return new ColorEditor(workspace, property);
}

PropertyEditor* createStringEditor(Workspace& workspace, const Property& property) {
    return new StringEditor(workspace, property);
}

PropertyEditor* createDashesEditor(Workspace& workspace, const Property& property) {
    return new DashesEditor(workspace, property);
}

} // namespace diorama
