#pragma once

#include "core/explain/Explanation.h"

namespace diorama {

/// One line of a report: a labelled value, or a sentence.

struct ReportRow {
    QString label;                   ///< Empty for a sentence.
    QString text;                    ///< A matrix has four lines.
    std::optional<Vec3> swatch = {}; ///< A colour to show beside the text. It may be negative.
    int light = -1;                  ///< The index of the light that the row is about, or -1.
};

/// Some rows under a heading.
struct ReportSection {
    QString title;
    std::vector<ReportRow> rows;
};

/// An explanation in words, for the Inspector and for `diorama explain` alike.
std::vector<ReportSection> reportOf(const Scene& scene, const Explanation& explanation);
/// An explanation as `diorama explain --json` prints it.
QByteArray reportAsJson(const Scene& scene, const Explanation& explanation);

/// Four rows in aligned columns, for a fixed-width font.
QString matrixText(const Mat4& matrix);

} // namespace diorama
