#pragma once

#include <QWidget>

class QAbstractButton;
class QVBoxLayout;

namespace diorama {

/// Rows of labelled editors under a heading that folds them away. All sections align their labels alike.
class Section : public QWidget {
public:
    /// With no title it has no heading.
    explicit Section(const QString& title, QWidget* parent = nullptr);

    /// Folds it, unless the user last left a section with this `settingsKey` open.
    void startFolded(const QString& settingsKey);

    /// `hint` is the label's tool tip. Returns the widget that holds the whole row, so that the caller can hide it.
    QWidget* addRow(const QString& label, const QString& hint, QWidget* editor);
    /// Puts a small button at the end of the label of a row that addRow() returned.
    static void addToLabel(QWidget& row, QWidget* button);

private:
    QAbstractButton* m_heading;
    QVBoxLayout* m_rows;
};

} // namespace diorama
