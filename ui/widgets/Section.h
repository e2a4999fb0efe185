#pragma once

#include <QWidget>

class QVBoxLayout;

namespace diorama {

/// Rows of labelled editors under a heading that folds them away. All sections align their labels alike.
class Section : public QWidget {
public:
    /// With no title it has no heading.
    explicit Section(const QString& title, QWidget* parent = nullptr);

    /// `hint` is the label's tool tip. Returns the widget that holds the whole row, so that the caller can hide it.
    QWidget* addRow(const QString& label, const QString& hint, QWidget* editor);

private:
    QVBoxLayout* m_rows;
};

} // namespace diorama
