#include "ui/panels/ShaderPanel.h"

#include "ui/properties/CodeEditor.h"
#include "ui/theme/Theme.h"
#include "ui/theme/ThemedIcon.h"
#include "ui/widgets/CodeEdit.h"
#include "ui/widgets/PlainText.h"

#include <QTabWidget>
#include <QVBoxLayout>

namespace diorama {

namespace {

/// A stage's property has the key "shader.vertex", "shader.geometry" or "shader.fragment".
bool isAboutStage(const ShaderMessage& message, const Property& stage) {
    return stage.key == "shader." + message.stage;
}

QString compilerVerdict(const std::vector<ShaderMessage>& messages) {
    if (messages.empty())
        return ShaderPanel::tr("It compiles.");
    const ShaderMessage& first = messages.front();
    if (first.line > 0)
        return ShaderPanel::tr("Line %1: %2").arg(QString::number(first.line), first.text);
    return first.text;
}

} // namespace

ShaderPanel::ShaderPanel(Workspace& workspace, Checker checker)
    : m_workspace(workspace), m_checker(std::move(checker)), m_tabs(new QTabWidget),
      m_hint(
          hintLabel(tr("Set a material's shading, or an effect's type, to Own GLSL. Then press Edit beside a stage."))),
      m_name(new ElidedLabel), m_verdict(new ElidedLabel) {
    m_tabs->setDocumentMode(true);
    m_tabs->setCornerWidget(m_name);
    m_name->setFixedWidth(180);
    m_name->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_name->setContentsMargins(0, 0, 10, 6);
    m_hint->setAlignment(Qt::AlignTop);
    m_verdict->setContentsMargins(10, 3, 10, 3);
    m_verdict->setAccessibleName(tr("Compiler's verdict"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_hint, 1);
    layout->addWidget(m_tabs, 1);
    layout->addWidget(m_verdict);
    connect(&workspace.document, &Document::changed, this, [this](const ChangeSet& changes) {
        if (changes.everything)
            m_key.clear();
        if (changes.everything || !changes.materials.empty() || !changes.effects.empty())
            refresh();
    });
    refresh();
}

void ShaderPanel::createStages() {
    for (const Property& property : allProperties()) {
        if (property.language == Language::Glsl) {
            auto* editor = new CodeEditor(m_workspace, property);
            m_stages.push_back({&property, editor});
            m_tabs->addTab(editor, property.label);
        }
    }
}

void ShaderPanel::open(const Property& stage, uint32_t id) {
    if (m_stages.empty())
        createStages();
    m_owner = stage.owner;
    m_key = findEntry(m_workspace.scene(), m_owner, id)->key;
    refresh();
    for (const auto& [property, editor] : m_stages) {
        if (property == &stage) {
            m_tabs->setCurrentWidget(editor);
            editor->field().setFocus();
        }
    }
}

std::optional<uint32_t> ShaderPanel::shownId() const {
    if (m_key.isEmpty())
        return std::nullopt;
    for (const uint32_t id : idsOf(m_workspace.scene(), m_owner))
        if (findEntry(m_workspace.scene(), m_owner, id)->key == m_key)
            return id;
    return std::nullopt;
}

void ShaderPanel::refresh() {
    const Scene& scene = m_workspace.scene();
    const std::optional<uint32_t> id = shownId();
    m_hint->setVisible(!id);
    m_tabs->setVisible(id.has_value());
    m_verdict->setVisible(id.has_value());
    if (!id)
        return;
    m_name->setText(findEntry(scene, m_owner, *id)->name);
    for (const auto& [property, editor] : m_stages) {
        m_tabs->setTabVisible(m_tabs->indexOf(editor), property->owner == m_owner);
        if (property->owner == m_owner)
            editor->showObjects(std::make_shared<const std::vector<uint32_t>>(std::vector{*id}));
    }

    const ShaderCode& code = *findShader(scene, m_owner, *id);
    const QStringList sources{code.vertex, code.geometry, code.fragment};
    if (sources == m_checked)
        return;
    m_checked = sources;
    showMessages(m_checker(m_owner == Owner::Effect ? ShaderUse::Effect : ShaderUse::Material, code));
}

void ShaderPanel::showMessages(const std::vector<ShaderMessage>& messages) {
    for (const auto& [property, editor] : m_stages) {
        std::map<int, QString> mistakes;
        for (const ShaderMessage& message : messages)
            if (isAboutStage(message, *property))
                mistakes.emplace(message.line, message.text);
        m_tabs->setTabIcon(m_tabs->indexOf(editor), mistakes.empty() ? QIcon() : themedIcon("error", errorColor));
        editor->field().setMistakes(std::move(mistakes));
    }
    const QString verdict = compilerVerdict(messages);
    m_verdict->setText(verdict);
    m_verdict->setToolTip(asToolTip(verdict));
    m_verdict->setForegroundRole(messages.empty() ? QPalette::PlaceholderText : QPalette::WindowText);
}

} // namespace diorama
