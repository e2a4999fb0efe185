#pragma once

#include "core/io/packed/ExpansionLimit.h"

namespace diorama {

/// Decompresses a gzip file, and checks its checksums. After each piece, `advance` gets the fraction of `bytes` that
/// has been read. Throws Error, which calls the file `name`, if it is damaged or expands past the limit.
void gunzip(std::string_view bytes, const QString& name, const PieceSink& sink,
            const std::function<void(double)>& advance);

/// Whether the bytes begin as a gzip file does.
bool looksLikeGzip(std::string_view bytes);

} // namespace diorama
