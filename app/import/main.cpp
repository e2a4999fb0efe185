// diorama-import FILE: the child process behind importInChildProcess(). It writes the scene to its standard output, and
// its progress and any error to its standard error.

#include "app/Translation.h"
#include "app/import/AssimpImport.h"
#include "core/io/ChildImport.h"
#include "core/io/gltf/GltfImport.h"
#include "core/platform/Files.h"
#include "core/platform/Process.h"

#include <QLoggingCategory>

#include <cstdio>
#include <future>

namespace diorama {
namespace {

/// While it lives, a thread tells the parent process how far the import has come.
class ProgressReporter {
public:
    explicit ProgressReporter(const Progress& progress) {
        m_thread = std::async(std::launch::async, [&progress, end = m_finished.get_future()] {
            constexpr std::chrono::milliseconds interval(40);
            while (end.wait_for(interval) == std::future_status::timeout)
                std::fputs(progressForParent(progress.fraction()).constData(), stderr);
        });
    }

private:
    // The order matters. The promise is destroyed first, which ends the loop, and then the future waits for the thread.
    std::future<void> m_thread;
    std::promise<void> m_finished;
};

/// Returns whether all of the scene could be written.
bool importForParent(const QString& path) {
    Warnings warnings;
    Progress progress;
    const ProgressReporter reporter(progress);
    const bool isGltf = path.endsWith(".glb", Qt::CaseInsensitive) || path.endsWith(".gltf", Qt::CaseInsensitive);
    Scene scene = isGltf ? importGltf(path, progress, warnings) : importWithAssimp(path, progress, warnings);
    for (const QByteArray& piece : packForParent({std::move(scene), warnings.messages()}, fileNameOf(path)))
        std::fwrite(piece.constData(), 1, size_t(piece.size()), stdout);
    return std::fflush(stdout) == 0;
}

} // namespace
} // namespace diorama

int main(int argc, char** argv) {
    using namespace diorama;
    // An importer that hangs must not outlive the editor.
    exitWithParentProcess();
    keepFreedMemory();
    const QCoreApplication application(argc, argv);
    installLanguage();
    // Qt's remarks about damaged images would end up in the error message.
    QLoggingCategory::setFilterRules("qt.gui.*=false");
    if (argc != 2) {
        std::fputs("Diorama runs this program itself. To convert a model, use: diorama convert IN OUT\n", stderr);
        return 2;
    }
    try {
        return importForParent(QCoreApplication::arguments().back()) ? 0 : 1;
    } catch (const std::exception& error) {
        std::fputs(error.what(), stderr);
        return 1;
    }
}
