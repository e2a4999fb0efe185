#include "core/geometry/shapes/TextShape.h"

#include "core/geometry/shapes/JoinHoles.h"
#include "core/geometry/shapes/SurfaceBuilder.h"

#include <QResource>
#include <QStringList>

#include <stb_truetype.h>

#include <algorithm>

namespace diorama {
namespace {

using Contour = std::vector<Vec2>;

/// Compiled in, so that text has the same form on every machine and needs no display.
const stbtt_fontinfo& letterFont() {
    static const QByteArray bytes = QResource(":/fonts/letters.ttf").uncompressedData();
    static const stbtt_fontinfo font = [] {
        stbtt_fontinfo info{};
        stbtt_InitFont(&info, reinterpret_cast<const unsigned char*>(bytes.constData()), 0);
        return info;
    }();
    return font;
}

/// The outlines of a letter in font units. The ink lies to the left of each, which is the reverse of TrueType's rule.
std::vector<Contour> contoursOf(int codePoint, int stepsPerCurve) {
    stbtt_vertex* path = nullptr;
    const int count = stbtt_GetCodepointShape(&letterFont(), codePoint, &path);
    std::vector<Contour> contours;
    for (const stbtt_vertex& step : std::span(path, size_t(count))) {
        if (step.type == STBTT_vmove)
            contours.emplace_back();
        Contour& contour = contours.back();
        const Vec2 end(step.x, step.y), control(step.cx, step.cy), start = contour.empty() ? end : contour.back();
        if (step.type == STBTT_vcurve) {
            // A quadratic Bézier curve, by de Casteljau's rule.
            for (int i = 1; i < stepsPerCurve; ++i) {
                const double t = double(i) / stepsPerCurve;
                contour.push_back(glm::mix(glm::mix(start, control, t), glm::mix(control, end, t), t));
            }
        }
        if (contour.empty() || (end != contour.back() && end != contour.front()))
            contour.push_back(end);
    }
    stbtt_FreeShape(&letterFont(), path);
    std::erase_if(contours, [](const Contour& contour) { return contour.size() < 3; });
    for (Contour& contour : contours)
        std::ranges::reverse(contour);
    return contours;
}

void addLetterSides(SurfaceBuilder& builder, const Contour& contour, double depth) {
    // Edges that meet at less than about 37° are parts of one curve, and share their normal.
    constexpr double smoothCosine = 0.8;
    const size_t count = contour.size();
    const auto edgeNormal = [&](size_t i) {
        const Vec2 run = contour[(i + 1) % count] - contour[i % count];
        return unitOr({run.y, -run.x, 0}, {0, 1, 0});
    };
    for (size_t i = 0; i < count; ++i) {
        builder.addPatch(1, 1, [&](double u, double v) {
            const Vec3 own = edgeNormal(i), neighbour = edgeNormal(u == 0 ? i + count - 1 : i + 1);
            const Vec2 point = contour[u == 0 ? i : (i + 1) % count];
            return SurfacePoint{{point, (v - 0.5) * depth},
                                glm::dot(own, neighbour) > smoothCosine ? glm::normalize(own + neighbour) : own,
                                point};
        });
    }
}

/// `side` is 1 for the front of a letter, and -1 for its back.
void addLetterFace(SurfaceBuilder& builder, const Contour& outline, double side, double depth) {
    std::vector<SurfacePoint> corners;
    corners.reserve(outline.size());
    for (const Vec2& point : outline)
        corners.push_back({{point, side * depth / 2}, {0, 0, side}, point});
    if (side < 0)
        std::ranges::reverse(corners);
    builder.addPolygon(corners);
}

void addLetter(SurfaceBuilder& builder, const std::vector<Contour>& contours, double depth) {
    const bool isSolid = depth > 0;
    for (const Contour& outline : joinHoles(contours)) {
        addLetterFace(builder, outline, 1, depth);
        if (isSolid)
            addLetterFace(builder, outline, -1, depth);
    }
    if (isSolid) {
        for (const Contour& contour : contours)
            addLetterSides(builder, contour, depth);
    }
}

/// Where each letter of a line starts, and then where the line ends, in font units.
std::vector<double> letterStarts(const QList<uint>& letters) {
    std::vector<double> starts{0};
    for (qsizetype i = 0; i < letters.size(); ++i) {
        int advance = 0;
        stbtt_GetCodepointHMetrics(&letterFont(), int(letters[i]), &advance, nullptr);
        const int kerning = stbtt_GetCodepointKernAdvance(&letterFont(), int(letters[i]), int(letters.value(i + 1)));
        starts.push_back(starts.back() + advance + kerning);
    }
    return starts;
}

} // namespace

// Each line is centred. Capitals are `height` tall, and the last line stands on the origin.
MeshData buildText(const Shape& shape) {
    int capitalHeight = 1;
    stbtt_GetCodepointBox(&letterFont(), 'H', nullptr, nullptr, nullptr, &capitalHeight);
    const double scale = shape.height / capitalHeight;
    const QStringList lines = shape.text.split('\n');
    SurfaceBuilder builder;
    for (qsizetype row = 0; row < lines.size(); ++row) {
        if (lines[row].simplified().isEmpty())
            continue;
        constexpr double lineSpacing = 1.6; // In heights of a capital.
        const double baseline = lineSpacing * capitalHeight * double(lines.size() - 1 - row);
        const QList<uint> letters = lines[row].toUcs4();
        const std::vector<double> starts = letterStarts(letters);
        for (qsizetype i = 0; i < letters.size(); ++i) {
            const Vec2 pen(starts[i] - starts.back() / 2, baseline);
            std::vector<Contour> contours = contoursOf(int(letters[i]), (shape.detail + 1) / 2);
            for (Contour& contour : contours)
                for (Vec2& point : contour)
                    point = (point + pen) * scale;
            addLetter(builder, contours, shape.depth);
        }
    }
    return builder.finish();
}

} // namespace diorama
