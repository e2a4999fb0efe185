#include "app/RenderCommand.h"

#include "app/Console.h"
#include "app/GraphicsOption.h"
#include "app/ViewedScene.h"
#include "core/Text.h"
#include "core/io/assets/Images.h"
#include "render/HeadlessContext.h"

namespace diorama {

void runRender(const Arguments& parsed) {
    const QString path = parsed.files({"FILE"}).front();
    if (!parsed.has("output"))
        throw UsageError(Text::tr("%1 is missing.").arg("-o OUT.png"));
    if (parsed.has("time") && parsed.has("frames"))
        throw UsageError(Text::tr("Give either --time or --frames."));
    const std::optional<int> samples = parsed.integer("samples", 1, 4096);
    const std::optional<QRect> region = parsed.rectangle("region", largestPictureSide);
    const auto frames = parsed.range("frames", lastFrameNumber);
    const std::optional<double> frameRate = parsed.number("fps", 0.001, 1000), shutter = parsed.number("shutter", 0, 1);

    const GraphicsApi api = graphicsAskedFor(parsed);
    // The driver is loaded while the file is read.
    const std::future<void> driver = HeadlessContext::preload(api);
    ViewedScene viewed(parsed, path);
    Output output = viewed.scene.world.output;
    output.samples = samples.value_or(output.samples);
    output.frameRate = frameRate.value_or(output.frameRate);
    output.shutter = shutter.value_or(output.shutter);
    output.transparent |= parsed.has("transparent");
    // The scene's own region is in pixels of its own size, so it does not apply to another size.
    output.cropped = region || (output.cropped && !viewed.wantedSize);
    if (region) {
        output.regionStart = {region->x(), region->y()};
        output.regionSize = {region->width(), region->height()};
    }

    driver.wait();
    const HeadlessContext context(api);
    Film film(std::move(viewed.scene), viewed.findView, output);
    QStringList reported;
    const auto draw = [&](std::optional<double> seconds, const QString& target) {
        Progress unwatched;
        const Picture picture = film.draw(seconds, unwatched);
        // A run of frames does not repeat the same warnings for each.
        if (picture.problems != reported) {
            printWarnings(picture.problems);
            reported = picture.problems;
        }
        saveImage(picture.image, target);
    };
    if (!frames) {
        draw(viewed.seconds, parsed.text("output"));
        return;
    }
    const auto [firstFrame, lastFrame] = *frames;
    for (int frame = firstFrame; frame <= lastFrame; ++frame) {
        const QString target = framePath(parsed.text("output"), frame);
        draw(frame / output.frameRate, target);
        printLine(stdout, target);
        std::fflush(stdout);
    }
}

} // namespace diorama
