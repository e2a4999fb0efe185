#pragma once

#include <QByteArray>
#include <QString>

#include <string_view>

namespace diorama {

/// Returns a text with one byte for each ASCII character, and without its byte-order mark. UTF-16 and UTF-32 are
/// converted to UTF-8, which is kept in `storage`. Any other text is returned as a view into `bytes`.
std::string_view narrowText(std::string_view bytes, QByteArray& storage);

/// Reads bytes as UTF-8 if they are valid as such, and as Windows-1252 otherwise.
QString decodeText(std::string_view bytes);

} // namespace diorama
