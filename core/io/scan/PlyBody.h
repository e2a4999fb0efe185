#pragma once

#include "core/io/scan/PlyHeader.h"

#include <functional>
#include <span>

namespace diorama {

/// Is given some whole records of the element with that index. Their values follow each other as in the file, with the
/// count of each list in front of it.
using PlyRecordVisitor = std::function<void(size_t element, std::span<const double> values)>;

/// Decodes the body of a PLY file on all cores, and passes all its records to `visit` in order. Throws Error if the
/// file is cut short or holds something that is not a number, and Cancelled.
void readPlyBody(const ScanSource& source, const PlyHeader& header, const PlyRecordVisitor& visit);

} // namespace diorama
