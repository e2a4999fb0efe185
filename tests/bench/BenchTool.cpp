#include "tests/bench/BenchTool.h"

#include "core/document/Document.h"
#include "core/io/SceneFile.h"
#include "tests/bench/PrefabTimes.h"
#include "tests/bench/Timing.h"
#include "ui/dialogs/Graphics.h"

#include <QApplication>

namespace diorama::bench {
namespace {

void timeFile(const QString& path) {
    Timings timings;
    for (int run = 0; run < 7; ++run) {
        std::optional<Document> document;
        timings.time("open", [&] { document.emplace(loadFile(path).scene); });
        // Each save has something new to write.
        Scene scene = document->scene();
        scene.nodes[NodeId{7}].transform.position.x += run;
        timings.time("save", [&] { saveScene(scene, path + ".copy.diorama"); });
    }
    timings.print();
}

int runTool(int argc, char** argv) {
    const std::vector<QString> words(argv + 1, argv + argc);
    if (words.size() == 2 && words[0] == "editor") {
        requestGraphics(GraphicsApi::OpenGl);
        const QApplication application(argc, argv);
        timeEditor(words[1]);
    } else if (words.size() == 1 && words[0] == "prefabs") {
        requestGraphics(GraphicsApi::OpenGl);
        const QApplication application(argc, argv);
        timePrefabs();
    } else if (words.size() == 2 && words[0] == "file") {
        timeFile(words[1]);
    } else if (words.size() == 4 && words[0] == "make") {
        writeWorkload(words[1], words[2].toULongLong(), words[3]);
    } else {
        std::fputs("Usage: bench_tool make KIND SIZE FILE | file FILE | editor FILE | prefabs\n", stderr);
        return 2;
    }
    return 0;
}

} // namespace
} // namespace diorama::bench

int main(int argc, char** argv) {
    try {
        return diorama::bench::runTool(argc, argv);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
