#include "app/BenchCommand.h"

#include "app/Console.h"

#include "app/GraphicsOption.h"
#include "app/ViewedScene.h"
#include "core/io/assets/Images.h"
#include "core/io/text/JsonText.h"
#include "render/Canvas.h"
#include "render/HeadlessContext.h"
#include "render/live/LiveRenderer.h"

#include <QElapsedTimer>

#include <algorithm>

namespace diorama {
namespace {

double millisecondsFor(const std::function<void()>& work) {
    QElapsedTimer clock;
    clock.start();
    work();
    return double(clock.nsecsElapsed()) / 1e6;
}

/// The median time of up to `maxRuns` calls, in milliseconds. There are fewer if they are slow, but at least three.
/// `run` is given the number of the call.
double medianOf(int maxRuns, const std::function<void(int)>& run) {
    constexpr int minRuns = 3;
    constexpr double patienceMilliseconds = 4000;
    std::vector<double> times;
    double total = 0;
    for (int number = 0; number < maxRuns; ++number) {
        if (number >= minRuns && total >= patienceMilliseconds)
            break;
        times.push_back(millisecondsFor([&] { run(number); }));
        total += times.back();
    }
    std::ranges::sort(times);
    return times[times.size() / 2];
}

/// One result of the benchmark.
struct Figure {
    const char* jsonName;
    QString label;
    double value;
};

void printFigures(const std::vector<Figure>& figures, bool asJson) {
    json::Object report;
    for (const auto& [jsonName, label, value] : figures) {
        const QByteArray rounded = json::number(std::round(value * 100) / 100);
        report.set(jsonName, rounded);
        if (!asJson)
            printLine(stdout, label.leftJustified(36) + rounded);
    }
    report.set("driver", json::string(Renderer::driverName()));
    if (asJson)
        std::fputs(report.documentText().constData(), stdout);
    else
        printLine(stdout, Text::tr("Driver: %1").arg(Renderer::driverName()));
}

} // namespace

void runBench(const Arguments& parsed) {
    const QString path = parsed.files({"FILE"}).front();
    const std::optional<int> samples = parsed.integer("samples", 1, 4096);
    std::optional<ViewedScene> viewed;
    const double loading = millisecondsFor([&] { viewed.emplace(parsed, path); });
    viewed->moveToTime();
    const Scene& scene = viewed->scene;
    const Poses poses(scene);
    const View start = viewed->findView(scene, poses);

    // The view swings up to two degrees each way, about the point ahead that is as deep as the scene's middle.
    const Box content = meshBounds(scene, poses, scene.children({}));
    const Vec3 pivot =
        start.eye + start.forward() * (content.isEmpty() ? 1 : std::abs(start.depthOf(content.center())));
    constexpr int steps = 32;
    const auto frameAt = [&](double step) {
        const Mat3 turn = rotationAbout({0, 1, 0}, 2 * cosSin(step * 360 / steps)[1]);
        Frame frame{scene, poses, start, std::min(samples.value_or(scene.world.output.samples), 4)};
        frame.view.eye += (turn - Mat3(1)) * (start.eye - pivot);
        frame.view.orientation = turn * start.orientation;
        return frame;
    };

    const HeadlessContext context(graphicsAskedFor(parsed));
    const Canvas canvas(start.size);
    LiveRenderer live;
    const auto move = [&](int step) {
        live.draw(frameAt(step), canvas.framebuffer());
        Canvas::finish();
    };
    const double preparing = millisecondsFor([&] { live.awaitDetail(frameAt(0)); });
    // The first frames compile shaders and let the draft quality settle, and are not timed.
    constexpr int warmUpFrames = 6;
    for (int step = -warmUpFrames; step < 0; ++step)
        move(step);
    const double moving = medianOf(steps, [&](int step) { move(step + 1); });
    // The counts and the picture are those of a move to the starting view.
    move(-1);
    move(0);
    const Renderer::Work movingWork = live.renderer().work();
    if (parsed.has("output"))
        saveImage(canvas.image().convertToFormat(QImage::Format_RGB888), parsed.text("output"));

    double longestSlice = 0;
    constexpr int maxStillRuns = 9;
    const double still = medianOf(maxStillRuns, [&](int run) {
        // Two views take turns, so that each run has to draw a new picture.
        const int step = run % 2;
        bool isReady = false;
        while (!isReady) {
            const double slice = millisecondsFor([&] { isReady = live.refine(frameAt(step)); });
            // Of the first run, which compiles shaders and uploads meshes, only the last slice counts.
            longestSlice = run == 0 ? slice : std::max(longestSlice, slice);
        }
        move(step);
    });
    printWarnings(live.renderer().problems());
    printFigures({{"movingFrameMs", Text::tr("Moving frame (ms)"), moving},
                  {"stillFrameMs", Text::tr("Exact still frame (ms)"), still},
                  {"longestSliceMs", Text::tr("Its longest slice (ms)"), longestSlice},
                  {"movingTriangles", Text::tr("Triangles while moving"), double(movingWork.triangles)},
                  {"movingPixels", Text::tr("Pixels while moving"), double(movingWork.pixels)},
                  {"stillTriangles", Text::tr("Triangles at rest"), double(live.renderer().work().triangles)},
                  {"loadMs", Text::tr("Reading the file (ms)"), loading},
                  {"detailMs", Text::tr("Building levels of detail (ms)"), preparing}},
                 parsed.has("json"));
}

} // namespace diorama
