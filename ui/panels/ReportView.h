#pragma once

#include "core/explain/Report.h"

#include <QTreeWidget>

namespace diorama {

/// Shows a report: sections of labelled numbers, sentences, matrices and swatches. Ctrl+C copies all of it.
class ReportView : public QTreeWidget {
    Q_OBJECT

public:
    explicit ReportView(const QString& accessibleName);

    /// Replaces the contents. Folded sections, the current row and the scroll position stay as they were.
    void showReport(const std::vector<ReportSection>& sections);
    /// The index of the light that the current row is about, as in ReportRow::light, or -1 if there is none.
    int currentLight() const;
    QString plainText() const;

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void showHeading(QTreeWidgetItem& item, const ReportSection& section) const;
    void showRow(QTreeWidgetItem& item, const ReportRow& row, const QFont& valueFont) const;
};

} // namespace diorama
