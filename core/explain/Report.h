#pragma once

#include "core/explain/Explanation.h"

namespace diorama {

/// An explanation in words, for the Inspector and for `diorama explain` alike.

struct ReportRow {
    QString label;                   ///< Empty for a sentence.
    QString text;                    ///< A matrix has four lines.
    std::optional<Vec3> swatch = {}; ///< May be negative.
    int light = -1;                  ///< The index of the light that the row is about.
};

struct ReportSection {
    QString title;
    std::vector<ReportRow> rows;
};

std::vector<ReportSection> reportOf(const Scene& scene, const Explanation& explanation);
QByteArray reportAsJson(const Scene& scene, const Explanation& explanation);

/// Four rows in aligned columns, for a fixed-width font.
QString matrixText(const Mat4& matrix);

} // namespace diorama
