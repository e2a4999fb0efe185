#include "app/Commands.h"
#include "app/Console.h"
#include "app/ViewedScene.h"
#include "core/Text.h"
#include "core/explain/Report.h"

namespace diorama {
namespace {

void printReport(const std::vector<ReportSection>& sections) {
    for (const ReportSection& section : sections) {
        printLine(stdout, (&section == sections.data() ? "" : "\n") + section.title);
        qsizetype width = 16;
        for (const ReportRow& row : section.rows)
            width = std::max(width, std::min<qsizetype>(row.label.size() + 2, 48));
        for (const ReportRow& row : section.rows)
            printLine(stdout, "  " + (row.label.isEmpty()
                                          ? row.text
                                          : (row.label + ' ').leftJustified(width) +
                                                QString(row.text).replace('\n', '\n' + QString(width + 2, ' '))));
    }
}

} // namespace

void runExplain(const Arguments& parsed) {
    const QStringList given = parsed.files({"FILE", "X", "Y"});
    bool hasX = false, hasY = false;
    const QPoint pixel(given[1].toInt(&hasX), given[2].toInt(&hasY));
    if (!hasX || !hasY)
        throw UsageError(Text::tr("X and Y must be whole numbers."));
    ViewedScene shot(parsed, given[0]);
    if (!QRect({}, shot.size).contains(pixel))
        throw UsageError(Text::tr("The pixel %1, %2 lies outside the picture of %3x%4.")
                             .arg(pixel.x())
                             .arg(pixel.y())
                             .arg(shot.size.width())
                             .arg(shot.size.height()));
    shot.moveToTime();
    const Poses poses(shot.scene);
    const Explanation explanation = explainPixel(shot.scene, poses, shot.findView(shot.scene, poses), pixel);
    if (parsed.has("json"))
        std::fputs(reportAsJson(shot.scene, explanation).constData(), stdout);
    else
        printReport(reportOf(shot.scene, explanation));
}

} // namespace diorama
