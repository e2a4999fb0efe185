#include "app/ExplainCommand.h"

#include "app/Console.h"
#include "app/ViewedScene.h"
#include "core/Text.h"
#include "core/explain/Report.h"

namespace diorama {
namespace {

/// Prints the rows in two columns. A sentence takes both, and the later lines of a matrix are indented to match.
void printSection(const ReportSection& section) {
    constexpr qsizetype minLabelWidth = 16, maxLabelWidth = 48;
    qsizetype labelWidth = minLabelWidth;
    for (const ReportRow& row : section.rows)
        labelWidth = std::max(labelWidth, std::min(row.label.size() + 2, maxLabelWidth));

    const QString indent = "  ";
    printLine(stdout, section.title);
    for (const ReportRow& row : section.rows) {
        QString text = row.text;
        if (!row.label.isEmpty()) {
            text.replace('\n', '\n' + indent + QString(labelWidth, ' '));
            text.prepend((row.label + ' ').leftJustified(labelWidth));
        }
        printLine(stdout, indent + text);
    }
}

void printReport(const std::vector<ReportSection>& sections) {
    for (size_t i = 0; i < sections.size(); ++i) {
        if (i > 0)
            printLine(stdout, {});
        printSection(sections[i]);
    }
}

} // namespace

void runExplain(const Arguments& parsed) {
    const QStringList given = parsed.files({"FILE", "X", "Y"});
    bool hasX = false, hasY = false;
    const QPoint pixel(given[1].toInt(&hasX), given[2].toInt(&hasY));
    if (!hasX || !hasY)
        throw UsageError(Text::tr("X and Y must be whole numbers."));
    ViewedScene viewed(parsed, given[0]);
    if (!QRect({}, viewed.size).contains(pixel))
        throw UsageError(Text::tr("The pixel %1, %2 lies outside the picture of %3x%4.")
                             .arg(pixel.x())
                             .arg(pixel.y())
                             .arg(viewed.size.width())
                             .arg(viewed.size.height()));
    viewed.moveToTime();
    const Poses poses(viewed.scene);
    const Explanation explanation = explainPixel(viewed.scene, poses, viewed.findView(viewed.scene, poses), pixel);
    if (parsed.has("json"))
        std::fputs(reportAsJson(viewed.scene, explanation).constData(), stdout);
    else
        printReport(reportOf(viewed.scene, explanation));
}

} // namespace diorama
