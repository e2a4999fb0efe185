#pragma once

#include "ui/workspace/Workspace.h"

#include <QDialog>

class QLabel;
class QPushButton;

namespace diorama {

class Section;

/// A small dialog of settings that floats beside the viewport, which stays usable. Its fields write straight into the
/// caller's variables, which must outlive it.
/// It deletes itself when it closes.
class ToolDialog : public QDialog {
    Q_OBJECT

public:
    ToolDialog(const QString& title, QWidget& window);

    /// What a number may be, and how its field behaves.
    struct Range {
        double minimum = -1e15, maximum = 1e15;
        double step = 0.01; ///< What dragging the field by one pixel adds.
        QString unit = {};
        bool isWhole = false;
    };
    /// The range of a verb's parameter.
    static Range rangeOf(const Property& parameter);
    /// Adds a row for one number, or for X, Y and Z.
    void addNumbers(const QString& label, std::span<double> values, const Range& range);
    /// Adds a row for one line of text. `placeholder` shows while it is empty.
    void addText(const QString& label, QString& text, const QString& placeholder = {});
    /// Adds a row that picks one of `items`. `then` is called after each pick, and may change the other settings.
    void addChoice(const QString& label, const QStringList& items, int& index, const std::function<void()>& then = {});
    void setNote(const QString& text);

    /// Shows `change` in the scene as the settings change. OK makes it one undo step; any other edit cancels it.
    void previewIn(Workspace& workspace, const std::function<void(Transaction&)>& change);
    /// Shows it at the top left of a widget.
    void showOver(const QWidget& widget);

Q_SIGNALS:
    /// The user changed a setting.
    void edited();
    /// The variables may have changed behind the fields, which must read them again.
    void replaced();

private:
    Section* m_rows;
    QLabel* m_note;
    QPushButton* m_accept;
    std::unique_ptr<Transaction> m_transaction;
};

} // namespace diorama
