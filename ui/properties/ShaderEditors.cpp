#include "ui/properties/ShaderEditors.h"

#include "ui/theme/ThemedIcon.h"
#include "ui/widgets/ColorButton.h"
#include "ui/widgets/NumberField.h"
#include "ui/widgets/PlainText.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QPushButton>

namespace diorama {
namespace {

/// Opens one stage in the Shader panel.
class StageButton final : public PropertyEditor {
public:
    StageButton(Workspace& workspace, const Property& property) : PropertyEditor(workspace, property) {
        m_button->setIcon(themedIcon("code"));
        m_button->setAccessibleName(tr("Edit %1 shader").arg(property.label));
        addControl(m_button);
        connect(m_button, &QPushButton::clicked, this,
                [this] { Q_EMIT m_workspace.shaderRequested(m_property, ids().front()); });
    }

private:
    void refresh() override { m_button->setText(std::get<QString>(firstValue()).isEmpty() ? tr("Add…") : tr("Edit…")); }

    QPushButton* m_button = new QPushButton;
};

/// Has a control for each uniform that the shader declares, and rebuilds them when the declarations change.
class UniformsEditor final : public PropertyEditor {
public:
    UniformsEditor(Workspace& workspace, const Property& property)
        : PropertyEditor(workspace, property), m_column(addColumn()) {}

private:
    using Kind = UniformDeclaration::Kind;

    void refresh() override {
        const ShaderCode& code = *findShader(scene(), m_property.owner, ids().front());
        const std::vector<UniformDeclaration> declared = uniformsOf(code);
        if (!m_rows || declared != m_declared)
            buildRows(declared);
        for (const auto& show : m_displays)
            show(code.uniforms);
    }

    void buildRows(const std::vector<UniformDeclaration>& declared) {
        m_declared = declared;
        m_displays.clear();
        if (m_rows) {
            m_rows->hide();
            m_rows->deleteLater();
        }
        m_rows = new QWidget;
        auto* rows = new QVBoxLayout(m_rows);
        rows->setContentsMargins(0, 3, 0, 0);
        rows->setSpacing(3);
        if (declared.empty())
            rows->addWidget(new ElidedLabel(tr("None are declared")));
        for (const UniformDeclaration& uniform : declared) {
            auto* controls = new QHBoxLayout;
            controls->setSpacing(3);
            const int controlCount = uniform.isColor() ? 1 : uniform.components;
            for (int index = 0; index < controlCount; ++index) {
                QWidget* control = createControl(uniform, index);
                control->setAccessibleName(index == 0 ? uniform.name : uniform.name + ' ' + QString::number(index + 1));
                controls->addWidget(control);
            }
            rows->addWidget(new ElidedLabel(uniform.name));
            rows->addLayout(controls);
        }
        m_column->addWidget(m_rows);
    }

    QWidget* createControl(const UniformDeclaration& uniform, int index) {
        if (uniform.isColor())
            return colorControl(uniform);
        if (uniform.kind == Kind::Bool)
            return boolControl(uniform);
        return numberControl(uniform, index);
    }

    void change(const UniformDeclaration& uniform, const std::function<void(Vec4&)>& alter) {
        preview([&](const Value& before) {
            Uniforms values = std::get<Uniforms>(before);
            Vec4 value = uniform.valueIn(values);
            alter(value);
            if (uniform.kind != Kind::Float)
                value = glm::round(value);
            // A uniform that has never been changed stays out of the scene, and follows its default in the source.
            if (value != uniform.valueIn(values))
                values[uniform.name] = value;
            return values;
        });
    }

    QWidget* numberControl(const UniformDeclaration& uniform, int index) {
        auto* field = new NumberField(uniform.kind == Kind::Int ? 0.1 : 0.01, {});
        connect(field, &NumberField::entered, this, [=, this](const NumberChange& typed) {
            change(uniform, [&](Vec4& value) { value[index] = typed(value[index]); });
            endGesture(true);
        });
        connect(field, &NumberField::dragged, this, [=, this](double offset) {
            change(uniform, [&](Vec4& value) { value[index] = withoutNoise(value[index] + offset); });
        });
        connect(field, &NumberField::dragEnded, this, &UniformsEditor::endGesture);
        m_displays.emplace_back([=](const Uniforms& values) { field->setValue(uniform.valueIn(values)[index]); });
        return field;
    }

    QWidget* boolControl(const UniformDeclaration& uniform) {
        auto* box = new QCheckBox;
        connect(box, &QCheckBox::clicked, this, [=, this](bool isOn) {
            change(uniform, [&](Vec4& value) { value.x = isOn; });
            endGesture(true);
        });
        m_displays.emplace_back([=](const Uniforms& values) { box->setChecked(uniform.valueIn(values).x != 0); });
        return box;
    }

    /// Effects work on the picture as the screen shows it, so their colours are not converted.
    ColorSpace space() const { return m_property.owner == Owner::Effect ? ColorSpace::Raw : scene().world.colorSpace; }

    QWidget* colorControl(const UniformDeclaration& uniform) {
        auto* button = new ColorButton;
        connect(button, &ColorButton::previewed, this, [=, this](const QColor& color) {
            change(uniform, [&](Vec4& value) { value = Vec4(sceneColorOf(color, space()), 0); });
        });
        connect(button, &ColorButton::pickerClosed, this, &UniformsEditor::endGesture);
        m_displays.emplace_back([=, this](const Uniforms& values) {
            button->setColor(screenColorOf(uniform.valueIn(values), space()), false);
        });
        return button;
    }

    QVBoxLayout* m_column;
    QWidget* m_rows = nullptr;
    std::vector<UniformDeclaration> m_declared;
    std::vector<std::function<void(const Uniforms&)>> m_displays; ///< Each shows a value in one control.
};

} // namespace

PropertyEditor* createShaderStageEditor(Workspace& workspace, const Property& property) {
    return new StageButton(workspace, property);
}

PropertyEditor* createUniformsEditor(Workspace& workspace, const Property& property) {
    return new UniformsEditor(workspace, property);
}

} // namespace diorama
