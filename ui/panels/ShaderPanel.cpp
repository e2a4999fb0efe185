#include "ui/panels/ShaderPanel.h"

#include "ui/properties/CodeEditor.h"
#include "ui/theme/Theme.h"
#include "ui/widgets/CodeEdit.h"
#include "ui/widgets/PlainText.h"

#include <QTabWidget>
#include <QVBoxLayout>

namespace diorama {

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

void ShaderPanel::open(const Property& stage, uint32_t id) {
    if (m_stages.empty()) {
        for (const Property& property : allProperties()) {
            if (property.language == Language::Glsl) {
                m_stages.emplace_back(&property, new CodeEditor(m_workspace, property));
                m_tabs->addTab(m_stages.back().second, property.label);
            }
        }
    }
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

void ShaderPanel::refresh() {
    const Scene& scene = m_workspace.scene();
    std::vector<uint32_t> ids = m_key.isEmpty() ? std::vector<uint32_t>() : idsOf(scene, m_owner);
    std::erase_if(ids, [&](uint32_t id) { return findEntry(scene, m_owner, id)->key != m_key; });
    m_hint->setVisible(ids.empty());
    m_tabs->setVisible(!ids.empty());
    m_verdict->setVisible(!ids.empty());
    if (ids.empty())
        return;
    m_name->setText(findEntry(scene, m_owner, ids.front())->name);
    for (const auto& [property, editor] : m_stages) {
        m_tabs->setTabVisible(m_tabs->indexOf(editor), property->owner == m_owner);
        if (property->owner == m_owner)
            editor->showObjects(std::make_shared<const std::vector<uint32_t>>(ids));
    }
    const ShaderCode& code = *findShader(scene, m_owner, ids.front());
    if (const QStringList sources{code.vertex, code.geometry, code.fragment};
        std::exchange(m_checked, sources) != sources)
        showMessages(m_checker(m_owner == Owner::Effect ? ShaderUse::Effect : ShaderUse::Material, code));
}

void ShaderPanel::showMessages(const std::vector<ShaderMessage>& messages) {
    for (const auto& [property, editor] : m_stages) {
        std::map<int, QString> mistakes;
        for (const ShaderMessage& message : messages)
            if (property->key == "shader." + message.stage)
                mistakes.emplace(message.line, message.text);
        m_tabs->setTabIcon(m_tabs->indexOf(editor), mistakes.empty() ? QIcon() : themedIcon("error", axisColor(0)));
        editor->field().setMistakes(std::move(mistakes));
    }
    QString verdict = tr("It compiles.");
    if (!messages.empty())
        verdict = messages.front().line > 0
                      ? tr("Line %1: %2").arg(QString::number(messages.front().line), messages.front().text)
                      : messages.front().text;
    m_verdict->setText(verdict);
    m_verdict->setToolTip(asToolTip(verdict));
    m_verdict->setForegroundRole(messages.empty() ? QPalette::PlaceholderText : QPalette::WindowText);
}

} // namespace diorama
