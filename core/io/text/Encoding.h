#pragma once

#include <QByteArray>
#include <QJsonDocument>
#include <QString>

#include <string_view>

namespace diorama {

/// Text without its byte-order mark. UTF-16 and UTF-32 are converted to UTF-8 in `storage`.
std::string_view narrowText(std::string_view bytes, QByteArray& storage);

/// Reads bytes as UTF-8 if they are valid as such, and as Windows-1252 otherwise.
QString decodeText(std::string_view bytes);

/// JSON in any Unicode encoding. Throws Error, naming the file and the line.
QJsonDocument parseJson(std::string_view bytes, const QString& fileName);

} // namespace diorama
