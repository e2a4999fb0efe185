#pragma once

#include <QByteArrayList>

#include <functional>
#include <map>

namespace diorama::test {

/// One of our own parsers, for libFuzzer and for HostileFilesTest.
struct Parser {
    /// Parses some bytes. It may throw Error, and it aborts if what it accepts cannot be saved and opened again.
    std::function<void(const QByteArray&)> feed;
    QByteArrayList samples; ///< Small, valid inputs to start from.
};

/// All the parsers, by the names that DIORAMA_PARSER takes.
const std::map<QString, Parser>& parsers();

} // namespace diorama::test
