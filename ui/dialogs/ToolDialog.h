#pragma once

#include "ui/workspace/Workspace.h"

#include <QDialog>

class QLabel;
class QPushButton;

namespace diorama {

class Section;

/// A few settings beside the viewport, which stays usable. They are the caller's, and must outlive the dialog.
/// It deletes itself when it closes.
class ToolDialog : public QDialog {
    Q_OBJECT

public:
    ToolDialog(const QString& title, QWidget& window);

    struct Range {
        double least = -1e15, most = 1e15, step = 0.01;
        QString unit = {};
        bool isWhole = false;
    };
    /// One number, or X, Y and Z.
    void addNumbers(const QString& label, std::span<double> values, const Range& range);
    /// `then` follows each choice, and may replace the numbers.
    void addChoice(const QString& label, const QStringList& items, int& index, const std::function<void()>& then = {});
    void setNote(const QString& text);

    /// Shows `change` in the scene as the settings change. OK makes it one undo step; any other edit cancels it.
    void previewIn(Workspace& workspace, const std::function<void(Transaction&)>& change);
    /// Shows it at the top left of a widget.
    void showOver(const QWidget& widget);

Q_SIGNALS:
    void edited();
    void replaced();

private:
    Section* m_rows;
    QLabel* m_note;
    QPushButton* m_accept;
    std::unique_ptr<Transaction> m_transaction;
};

} // namespace diorama
