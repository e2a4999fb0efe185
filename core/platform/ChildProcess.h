#pragma once

#include <QByteArray>
#include <QStringList>

#include <functional>
#include <map>
#include <memory>

namespace diorama {

/// How a child process ended, and what it wrote.
struct ChildResult {
    QString startError; ///< Why it could not be started. If this is set, nothing else is.
    bool crashed = false;
    int exitCode = 0;
    QByteArray output; ///< Its standard output. Its bytes are valid only while this result or a copy of it lives.
    QByteArray errors; ///< Its standard error.
    std::shared_ptr<const void> outputOwner;
};

/// The path of one of our own programs: the one beside this program, or else the bare name, to be found on the PATH.
QString siblingProgram(const QString& name);

/// Runs a program, with no shell, and waits for it. `environment` is added to this process's own.
/// About 50 times a second, `watch` gets the standard error so far, and may remove what it has read. If it throws, the
/// child is killed and the exception is passed on.
ChildResult runChildProcess(const QString& program, const QStringList& arguments,
                            const std::map<QString, QString>& environment,
                            const std::function<void(QByteArray& errors)>& watch);

} // namespace diorama
