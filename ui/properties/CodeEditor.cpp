#include "ui/properties/CodeEditor.h"

#include "ui/widgets/CodeEdit.h"
#include "ui/widgets/PlainText.h"

#include <QVBoxLayout>

namespace diorama {

CodeEditor::CodeEditor(Workspace& workspace, const Property& property)
    : PropertyEditor(workspace, property), m_field(new CodeEdit(property.language == Language::Glsl)),
      m_mistake(hintLabel()) {
    m_field->setAccessibleName(property.label);
    m_field->installEventFilter(this);
    if (property.language == Language::Plain)
        m_field->setFixedHeight(m_field->fontMetrics().lineSpacing() * 7);
    m_mistake->setContentsMargins({});
    m_mistake->hide();
    QVBoxLayout* column = addColumn();
    column->addWidget(m_field);
    column->addWidget(m_mistake);

    m_pause.setSingleShot(true);
    m_pause.setInterval(250);
    // Only a finished step reaches the recovery data.
    m_rest.setSingleShot(true);
    m_rest.setInterval(3000);
    connect(&m_rest, &QTimer::timeout, this, [this] { endGesture(true); });
    connect(&m_pause, &QTimer::timeout, this, &CodeEditor::showTyping);
    connect(m_field, &QPlainTextEdit::textChanged, &m_pause, qOverload<>(&QTimer::start));
}

void CodeEditor::showMistake(const QString& mistake) {
    m_mistake->setText(tr("Not applied: it %1.").arg(mistake));
    m_mistake->setVisible(!mistake.isEmpty());
}

void CodeEditor::showTyping() {
    m_pause.stop();
    const QString text = m_field->toPlainText();
    const QString mistake = m_property.objection(scene(), text);
    showMistake(mistake);
    if (!mistake.isEmpty() || text == m_shown.second)
        return;
    // Something else may have ended the gesture since the last pause.
    if (!m_workspace.document.isEditing())
        endGesture(false);
    m_shown.second = text;
    preview([&](const Value&) { return Value(text); });
    m_field->hasFocus() ? m_rest.start() : endGesture(true);
}

bool CodeEditor::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::FocusOut) {
        if (m_pause.isActive())
            showTyping();
        endGesture(true);
    }
    return false;
}

void CodeEditor::refresh() {
    const QString text = isMixed() ? QString() : std::get<QString>(firstValue());
    if (std::exchange(m_shown, {ids(), text}) == std::pair(ids(), text))
        return;
    m_field->setPlainText(text);
    m_pause.stop();
    showMistake({});
}

} // namespace diorama
