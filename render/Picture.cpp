#include "render/Picture.h"

#include "core/Error.h"

#include <cstring>

#include <QFileInfo>
#include <QRegularExpression>

namespace diorama {
namespace {

/// How far beyond itself a tile must be drawn, for wide points and lines and for effects that look at neighbours.
int marginFor(const Scene& scene) {
    // Half the widest point or line, and two pixels for its soft edge.
    constexpr double strokeReach = 34;
    // This is what the manual promises for pictureAt().
    constexpr double userEffectReach = 128;
    double margin = strokeReach;
    for (const EffectId id : scene.effects.ids()) {
        const Effect& effect = scene.effects[id];
        if (!effect.enabled)
            continue;
        if (effect.kind == EffectKind::Shader)
            margin += userEffectReach;
        else if (effect.blurs())
            margin += std::ceil(effect.radius * 3);
        else
            margin += 1;
    }
    return int(margin);
}

/// The digits of `index` in a base, mirrored about the point: a sequence that fills 0 to 1 evenly.
double radicalInverse(int index, int base) {
    double value = 0;
    double weight = 1.0 / base;
    while (index > 0) {
        value += index % base * weight;
        index /= base;
        weight /= base;
    }
    return value;
}

// Stepping through the samples by a prime stride visits each once, in an order that bears no relation to that of
// another stride. So the points of the pixel, those of the lens and the moments of the exposure are independent.
constexpr int64_t lensStride = 7919, exposureStride = 104729;

double shuffledSample(int index, int count, int64_t stride) {
    return double(index * stride % count);
}

/// The view from another point of the pixel and of the lens. What lies at the focus distance stays put.
View jittered(View view, int index, int count) {
    // The points of the pixel are Hammersley's set, and those of the lens lie on Vogel's spiral.
    const double half = 0.5 / count;
    const Vec2 inPixel(double(index) / count + half, radicalInverse(index, 2) + half);
    view.camera.shift += (inPixel - 0.5) / double(view.size.height());
    if (view.isPerspective()) {
        constexpr double goldenAngle = 137.50776405;
        const double spot = shuffledSample(index, count, lensStride);
        const Vec2 onLens = cosSin(spot * goldenAngle) * std::sqrt((spot + 0.5) / count) * view.camera.aperture / 2.0;
        view.eye += view.orientation * Vec3(onLens, 0);
        view.camera.shift -= onLens / (view.pixelSize(view.camera.focusDistance) * view.size.height());
    }
    return view;
}

/// Averages premultiplied pictures in the scene's colour space.
class Accumulator {
public:
    Accumulator(QSize size, ColorSpace space)
        : m_sums(size_t(size.width()) * size_t(size.height()), glm::vec4(0)), m_size(size), m_space(space) {
        for (size_t level = 0; level < 256; ++level)
            m_decoded[level] = float(fromDisplay(Vec3(double(level) / 255), space).r);
    }

    void add(const QImage& picture) {
        const QImage straight = picture.convertToFormat(QImage::Format_RGBA8888);
        const auto* pixel = reinterpret_cast<const glm::u8vec4*>(straight.constBits());
        for (glm::vec4& sum : m_sums) {
            sum +=
                glm::vec4(m_decoded[pixel->r], m_decoded[pixel->g], m_decoded[pixel->b], 1) * (float(pixel->a) / 255);
            ++pixel;
        }
        ++m_count;
    }

    QImage mean() const {
        QImage picture(m_size, QImage::Format_RGBA8888_Premultiplied);
        auto* pixel = reinterpret_cast<glm::u8vec4*>(picture.bits());
        for (const glm::vec4& sum : m_sums) {
            const Vec3 color = sum.a > 0 ? toDisplay(Vec3(sum) / double(sum.a), m_space) : Vec3(0);
            *pixel = glm::u8vec4(Vec4(color, 1) * (255.0 * sum.a / m_count) + 0.5);
            ++pixel;
        }
        return picture;
    }

private:
    std::vector<glm::vec4> m_sums;
    std::array<float, 256> m_decoded{}; ///< The scene's colour for each level of the screen.
    QSize m_size;
    ColorSpace m_space;
    int m_count = 0;
};

/// Moves the scene to a moment of the exposure, from -0.5 to 0.5, and gives the view then.
using Exposure = std::function<View(double)>;

/// Draws `count` jittered frames, and runs the effects on their mean. `expose` is empty if nothing moves.
QImage drawAveraged(Renderer& renderer, const Frame& frame, int count, const Exposure& expose,
                    const std::function<void(double)>& report) {
    Accumulator accumulator(frame.view.drawnPart().size(), frame.scene.world.colorSpace);
    Frame plain = frame;
    plain.samples = 1;
    plain.hasEffects = false;
    for (int index = 0; index < count; ++index) {
        report(double(index) / count);
        const double moment = (shuffledSample(index, count, exposureStride) + 0.5) / count - 0.5;
        plain.view = expose ? expose(moment) : frame.view;
        plain.view.window = frame.view.window;
        plain.view = jittered(plain.view, index, count);
        accumulator.add(renderer.drawImage(plain));
    }
    if (expose)
        expose(0);
    return renderer.applyEffects(frame, accumulator.mean());
}

QRect regionOf(const Output& output, const QRect& whole) {
    if (!output.cropped)
        return whole;
    const glm::ivec2 start(glm::round(output.regionStart)), size(glm::round(output.regionSize));
    const QRect region = QRect(start.x, start.y, size.x, size.y) & whole;
    if (region.isEmpty())
        throw Error(Text::tr("The region lies outside the picture."));
    return region;
}

/// How many frames are averaged. One frame is antialiased by the driver instead.
int framesToAverage(const View& view, const Output& output, bool hasMotionBlur) {
    constexpr int minBlurFrames = 32, maxDriverSamples = 4;
    const bool hasDepthOfField = view.isPerspective() && view.camera.aperture > 0 && output.samples > 1;
    if (hasDepthOfField || hasMotionBlur)
        return std::max(output.samples, minBlurFrames);
    return output.samples > maxDriverSamples ? output.samples : 1;
}

/// Copies `part`, which has the format of `image`, with its top left corner to `place`.
void pasteTile(QImage& image, const QImage& part, QPoint place) {
    const qsizetype bytesPerPixel = image.depth() / 8;
    for (int y = 0; y < part.height(); ++y)
        std::memcpy(image.scanLine(place.y() + y) + place.x() * bytesPerPixel, part.constScanLine(y),
                    part.width() * bytesPerPixel);
}

Picture drawInTiles(Renderer& renderer, Frame frame, const Output& output, const Exposure& expose, Progress& progress,
                    int tileSide) {
    const Scene& scene = frame.scene;
    const View view = frame.view;
    const QRect whole({}, view.size), region = regionOf(output, whole);
    if (qint64(region.width()) * region.height() > mostPicturePixels)
        throw Error(Text::tr("A picture has at most %L1 pixels. Draw a larger one in regions.").arg(mostPicturePixels));
    QImage image(region.size(), output.transparent ? QImage::Format_RGBA8888 : QImage::Format_RGB888);
    if (image.isNull())
        throw Error(Text::tr("There is not enough memory for the picture."));

    constexpr int minTileSide = 16;
    const int frames = framesToAverage(view, output, bool(expose));
    const int margin = marginFor(scene);
    const int side = std::max(minTileSide, std::min(tileSide, Renderer::largestSide() - 2 * margin));
    const int columns = (region.width() + side - 1) / side;
    const int rows = (region.height() + side - 1) / side;
    const int tiles = columns * rows;

    frame.samples = output.samples;
    frame.isTransparent = output.transparent;
    for (int index = 0; index < tiles; ++index) {
        const auto report = [&](double done) { progress.report((index + done) / tiles); };
        const QRect tile =
            QRect(region.topLeft() + QPoint(index % columns, index / columns) * side, QSize(side, side)) & region;
        frame.view.window = tile.adjusted(-margin, -margin, margin, margin) & whole;
        report(0);
        const QImage drawn =
            frames > 1 ? drawAveraged(renderer, frame, frames, expose, report) : renderer.drawImage(frame);
        const QImage part = drawn.copy(tile.translated(-frame.view.window.topLeft())).convertToFormat(image.format());
        pasteTile(image, part, tile.topLeft() - region.topLeft());
    }
    return {image, renderer.problems()};
}

} // namespace

Picture renderPicture(const Scene& scene, const Poses& poses, const View& view, const Output& output,
                      Progress& progress, int tileSide) {
    Renderer renderer;
    return drawInTiles(renderer, {scene, poses, view}, output, {}, progress, tileSide);
}

Film::Film(Scene scene, ViewFinder findView, const Output& output)
    : m_scene(std::move(scene)), m_poses(m_scene), m_findView(std::move(findView)), m_output(output) {}

Film::ViewFinder Film::through(NodeId camera, const View& fixed) {
    return [camera, fixed](const Scene& scene, const Poses& poses) {
        return camera ? viewThrough(scene, poses, camera, fixed.size) : fixed;
    };
}

View Film::moveTo(std::vector<Cue> cues) {
    ChangeSet changes;
    m_animator.show(m_scene, std::move(cues), changes);
    m_poses.refresh(m_scene, changes.posed);
    if (!changes.isEmpty())
        m_renderer.sceneChanged(changes);
    return m_findView(m_scene, m_poses);
}

Picture Film::draw(std::optional<double> seconds, Progress& progress) {
    return expose([&](double later) { return seconds ? cuesAt(m_scene, *seconds + later) : std::vector<Cue>(); },
                  progress);
}

Picture Film::draw(const std::vector<Cue>& cues, Progress& progress) {
    const auto cuesAfter = [&](double seconds) {
        std::vector<Cue> moved = cues;
        for (Cue& cue : moved) {
            if (m_scene.animations.contains(cue.clip))
                cue.time += seconds * m_scene.animations[cue.clip].speed;
        }
        return moved;
    };
    return expose(cuesAfter, progress);
}

Picture Film::expose(const std::function<std::vector<Cue>(double)>& cuesAfter, Progress& progress) {
    Exposure exposure;
    if (m_output.shutter > 0 && !cuesAfter(0).empty())
        exposure = [&](double share) { return moveTo(cuesAfter(share * m_output.shutter / m_output.frameRate)); };
    Frame frame{m_scene, m_poses, moveTo(cuesAfter(0))};
    frame.runsUserShaders = m_runsUserShaders;
    return drawInTiles(m_renderer, frame, m_output, exposure, progress, usualTileSide);
}

QString framePath(const QString& pattern, int frame) {
    static const QRegularExpression marks("#+(?=[^#/]*$)");
    const QRegularExpressionMatch found = marks.match(pattern);
    const QString number = QString::number(frame).rightJustified(found.hasMatch() ? found.capturedLength() : 4, '0');
    if (found.hasMatch())
        return QString(pattern).replace(found.capturedStart(), found.capturedLength(), number);
    const QString suffix = QFileInfo(pattern).suffix();
    const qsizetype extensionLength = suffix.isEmpty() ? 0 : suffix.size() + 1;
    return QString(pattern).insert(pattern.size() - extensionLength, '-' + number);
}

} // namespace diorama
