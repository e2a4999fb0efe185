#include "app/Translation.h"
#include "app/import/AssimpImport.h"
#include "core/io/ChildImport.h"
#include "core/io/gltf/GltfImport.h"
#include "core/platform/Files.h"
#include "core/platform/Process.h"

#include <QLoggingCategory>

#include <cstdio>
#include <future>

// diorama-import FILE: the child process behind importInChildProcess().
int main(int argc, char** argv) {
    using namespace diorama;
    // A reader that hangs must not outlive the editor.
    exitWithParentProcess();
    const QCoreApplication application(argc, argv);
    installLanguage();
    QLoggingCategory::setFilterRules("qt.gui.*=false");
    if (argc != 2) {
        std::fputs("Diorama runs this program itself. To convert a model, use: diorama convert IN OUT\n", stderr);
        return 2;
    }
    try {
        const QString path = QCoreApplication::arguments().back();
        Warnings warnings;
        Progress progress;
        const bool isGltf = path.endsWith(".glb", Qt::CaseInsensitive) || path.endsWith(".gltf", Qt::CaseInsensitive);
        // The promise is destroyed first, also after an exception, and that ends the reporter.
        std::future<void> reporter;
        std::promise<void> finished;
        reporter = std::async(std::launch::async, [&progress, end = finished.get_future()] {
            while (end.wait_for(std::chrono::milliseconds(40)) == std::future_status::timeout)
                std::fputs(progressForParent(progress.fraction()).constData(), stderr);
        });
        Scene scene = isGltf ? importGltf(path, progress, warnings) : importWithAssimp(path, progress, warnings);
        for (const QByteArray& piece : packForParent({std::move(scene), warnings.messages()}, fileNameOf(path)))
            std::fwrite(piece.constData(), 1, size_t(piece.size()), stdout);
        return std::fflush(stdout) == 0 ? 0 : 1;
    } catch (const std::exception& error) {
        std::fputs(error.what(), stderr);
        return 1;
    }
}
