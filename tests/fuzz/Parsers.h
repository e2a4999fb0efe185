#pragma once

#include <QByteArrayList>

#include <functional>
#include <map>

namespace diorama::test {

/// One of our own parsers, for libFuzzer and for HostileFilesTest.
struct Parser {
    /// It may throw Error. It aborts if what it accepted cannot be saved and opened again.
    std::function<void(const QByteArray&)> feed;
    QByteArrayList samples; ///< Small and valid.
};

const std::map<QString, Parser>& parsers();

} // namespace diorama::test
