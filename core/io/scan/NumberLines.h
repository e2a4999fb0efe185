#pragma once

#include "core/io/scan/ScanSource.h"

#include <functional>
#include <span>

namespace diorama {

/// A line of text that is not blank or only a comment.
struct NumberLine {
    std::span<const double> numbers; ///< Those before `word`.
    std::string_view word;           ///< The first word that is not a number, if there is one.
    size_t line = 0;                 ///< Its place in the file, from 1.
};

/// Reads the lines of `text`, a part of the source's that begins on `firstLine`, and calls `visit` with each in order.
/// The numbers are parsed on all cores. Blanks part them.
void forEachNumberLine(const ScanSource& source, std::string_view text, size_t firstLine,
                       const std::function<void(const NumberLine&)>& visit);

} // namespace diorama
