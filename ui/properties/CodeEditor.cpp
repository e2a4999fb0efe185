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

    m_previewTimer.setSingleShot(true);
    m_previewTimer.setInterval(250);
    // An edit reaches the recovery data only once it is committed, so it must not stay open for long.
    m_commitTimer.setSingleShot(true);
    m_commitTimer.setInterval(3000);
    connect(&m_commitTimer, &QTimer::timeout, this, [this] { endGesture(true); });
    connect(&m_previewTimer, &QTimer::timeout, this, &CodeEditor::showTyping);
    connect(m_field, &QPlainTextEdit::textChanged, &m_previewTimer, qOverload<>(&QTimer::start));
}

void CodeEditor::showMistake(const QString& mistake) {
    m_mistake->setText(tr("Not applied: it %1.").arg(mistake));
    m_mistake->setVisible(!mistake.isEmpty());
}

void CodeEditor::showTyping() {
    m_previewTimer.stop();
    const QString text = m_field->toPlainText();
    const QString mistake = m_property.objection(scene(), text);
    showMistake(mistake);
    if (!mistake.isEmpty() || text == m_shownText)
        return;
    // Another edit or an undo may have cancelled our transaction since the last pause. A new one is then needed.
    if (!m_workspace.document.isEditing())
        endGesture(false);
    m_shownText = text;
    preview([&](const Value&) { return Value(text); });
    if (m_field->hasFocus())
        m_commitTimer.start();
    else
        endGesture(true);
}

bool CodeEditor::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::FocusOut) {
        if (m_previewTimer.isActive())
            showTyping();
        endGesture(true);
    }
    return false;
}

void CodeEditor::refresh() {
    const QString text = isMixed() ? QString() : std::get<QString>(firstValue());
    if (ids() == m_shownIds && text == m_shownText)
        return;
    m_shownIds = ids();
    m_shownText = text;
    m_field->setPlainText(text);
    m_previewTimer.stop();
    showMistake({});
}

} // namespace diorama
