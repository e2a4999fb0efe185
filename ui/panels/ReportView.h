#pragma once

#include "core/explain/Report.h"

#include <QTreeWidget>

namespace diorama {

/// Sections of labelled numbers, sentences, matrices and swatches. Ctrl+C copies them all.
class ReportView : public QTreeWidget {
    Q_OBJECT

public:
    explicit ReportView(const QString& accessibleName);

    /// Folded sections, the current row and the scroll position stay as they were.
    void showReport(const std::vector<ReportSection>& sections);
    /// That of the current row, or -1.
    int currentLight() const;
    QString plainText() const;

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
};

} // namespace diorama
