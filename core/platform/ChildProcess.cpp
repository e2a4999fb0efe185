#include "core/platform/ChildProcess.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QProcess>

namespace diorama {

QString siblingProgram(const QString& name) {
    const QString beside = qApp ? QCoreApplication::applicationDirPath() + '/' + name : name;
    return QFileInfo::exists(beside) ? beside : name;
}

ChildResult runChildProcess(const QString& program, const QStringList& arguments,
                            const std::map<QString, QString>& environment,
                            const std::function<void(QByteArray& errors)>& watch) {
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    for (const auto& [name, value] : environment)
        variables.insert(name, value);
    QProcess child;
    child.setProcessEnvironment(variables);
    child.start(program, arguments, QIODevice::ReadOnly);

    ChildResult result;
    if (!child.waitForStarted(-1)) {
        result.startError = child.errorString();
        return result;
    }
    constexpr int watchMilliseconds = 20;
    try {
        while (child.state() != QProcess::NotRunning) {
            child.waitForFinished(watchMilliseconds);
            result.errors += child.readAllStandardError();
            watch(result.errors);
        }
    } catch (...) {
        child.kill();
        child.waitForFinished(-1);
        throw;
    }
    result.crashed = child.exitStatus() != QProcess::NormalExit;
    result.exitCode = child.exitCode();
    result.output = child.readAllStandardOutput();
    return result;
}

} // namespace diorama
