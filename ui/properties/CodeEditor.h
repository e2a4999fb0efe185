#pragma once

#include "ui/properties/PropertyEditor.h"

class QLabel;

namespace diorama {

class CodeEdit;

/// Edits a property that holds several lines of text. The scene follows the typing, and all that is typed up to a long
/// pause is one undo step.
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
    QTimer m_previewTimer; ///< Fires after a short pause in the typing.
    QTimer m_commitTimer;  ///< Fires after a long one.
    // The objects and the value that the field was last in step with. While they stay the same, it is left alone.
    std::vector<uint32_t> m_shownIds;
    QString m_shownText;
};

} // namespace diorama
