#pragma once

#include "core/Text.h"

#include <stdexcept>

namespace diorama {

/// Refused input or failed work. The message is plain text for the user: the file, the place and the cause.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}
    Error(const QString& place, const QString& cause) : Error(place + ": " + cause) {}

    QString message() const { return QString::fromUtf8(what()); }
};

} // namespace diorama
