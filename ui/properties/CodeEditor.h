#pragma once

#include "ui/properties/PropertyEditor.h"

class QLabel;

namespace diorama {

class CodeEdit;

/// Several lines of text. The scene follows the typing, and all of it until a long pause is one undo step.
class CodeEditor : public PropertyEditor {
public:
    CodeEditor(Workspace& workspace, const Property& property);

    CodeEdit& field() const { return *m_field; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void refresh() override;
    void showTyping();
    void showMistake(const QString& mistake);

    CodeEdit* m_field;
    QLabel* m_mistake;
    QTimer m_pause, m_rest;
    std::pair<std::vector<uint32_t>, QString> m_shown; ///< The objects and the value that the text belongs to.
};

} // namespace diorama
