#include "core/platform/ChildProcess.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QProcess>
#include <new>
#include <sys/mman.h>
#include <unistd.h>

namespace diorama {

namespace {

/// A nameless file in memory, or null if the system has none. A child writes a large answer into one in a fraction of
/// the time that a pipe takes.
std::shared_ptr<QFile> createMemoryFile() {
    auto file = std::make_shared<QFile>();
    const int descriptor = ::memfd_create("child output", MFD_CLOEXEC);
    if (descriptor < 0)
        return nullptr;
    if (!file->open(descriptor, QIODevice::ReadOnly, QFileDevice::AutoCloseHandle)) {
        ::close(descriptor);
        return nullptr;
    }
    return file;
}

QByteArray mapWhole(QFile& file) {
    if (file.size() == 0)
        return {};
    const uchar* bytes = file.map(0, file.size());
    if (!bytes)
        throw std::bad_alloc();
    return QByteArray::fromRawData(reinterpret_cast<const char*>(bytes), file.size());
}

} // namespace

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
    const std::shared_ptr<QFile> output = createMemoryFile();
    if (output)
        child.setChildProcessModifier([descriptor = output->handle()] { ::dup2(descriptor, STDOUT_FILENO); });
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
    result.output = output ? mapWhole(*output) : child.readAllStandardOutput();
    result.outputOwner = output;
    return result;
}

} // namespace diorama
