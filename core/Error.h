#pragma once

#include "core/Text.h"

#include <stdexcept>

namespace diorama {

/// Refused input or failed work. The message is plain text for the user: the file, the place and the cause.
class Error : public std::runtime_error {
public:
    /// A message that is complete as it is.
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}
    /// The message "place: cause". `place` is usually a file's name, perhaps followed by a line or a key.
    Error(const QString& place, const QString& cause) : Error(place + ": " + cause) {}

    /// The translated text to show.
    QString message() const { return QString::fromUtf8(what()); }
};

} // namespace diorama
