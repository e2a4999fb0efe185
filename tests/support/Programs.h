#pragma once

#include <QProcess>

#include <map>
#include <sys/resource.h>

namespace diorama::test {

struct Outcome {
    int status; ///< -1 if it crashed, was killed or hung.
    QByteArray output, errors;
};

struct Conditions {
    std::map<QString, QString> environment = {}; ///< An empty value leaves a variable out.
    rlim_t memory = RLIM_INFINITY;
};

/// Runs one of the built programs with no display.
inline Outcome runProgram(const QString& program, const QStringList& arguments, const QString& folder,
                          const Conditions& conditions = {}) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(name);
    for (const auto& [name, value] : conditions.environment)
        if (!value.isEmpty())
            environment.insert(name, value);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder);
    // A sanitizer reserves terabytes of addresses, so it cannot run under a cap.
#ifndef __SANITIZE_ADDRESS__
    if (conditions.memory != RLIM_INFINITY)
        process.setChildProcessModifier(
            [cap = rlimit{conditions.memory, conditions.memory}] { setrlimit(RLIMIT_AS, &cap); });
#endif
    process.start(DIORAMA_PROGRAMS "/" + program, arguments);
    const bool exited = process.waitForFinished(300'000) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

} // namespace diorama::test
