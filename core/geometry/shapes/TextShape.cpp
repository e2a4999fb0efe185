#include "core/geometry/shapes/TextShape.h"

#include "core/geometry/Triangulate.h"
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

/// In font units, with the ink to the left of the path.
std::vector<Contour> contoursOf(int codePoint, int stepsPerCurve) {
    stbtt_vertex* path = nullptr;
    const int count = stbtt_GetCodepointShape(&letterFont(), codePoint, &path);
    std::vector<Contour> contours;
    for (const stbtt_vertex& step : std::span(path, size_t(count))) {
        if (step.type == STBTT_vmove)
            contours.emplace_back();
        Contour& contour = contours.back();
        const Vec2 end(step.x, step.y), control(step.cx, step.cy), start = contour.empty() ? end : contour.back();
        for (int i = 1; i < stepsPerCurve && step.type == STBTT_vcurve; ++i) {
            const double t = double(i) / stepsPerCurve;
            contour.push_back(glm::mix(glm::mix(start, control, t), glm::mix(control, end, t), t));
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
                                glm::dot(own, neighbour) > 0.8 ? glm::normalize(own + neighbour) : own,
                                point};
        });
    }
}

void addLetter(SurfaceBuilder& builder, const std::vector<Contour>& contours, double depth) {
    for (const Contour& outline : joinHoles(contours)) {
        for (const double side : {1.0, -1.0}) {
            std::vector<SurfacePoint> corners;
            for (const Vec2& point : outline)
                corners.push_back({{point, side * depth / 2}, {0, 0, side}, point});
            if (side < 0)
                std::ranges::reverse(corners);
            if (side > 0 || depth > 0)
                builder.addPolygon(corners);
        }
    }
    for (size_t i = 0; i < contours.size() && depth > 0; ++i)
        addLetterSides(builder, contours[i], depth);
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
        const QList<uint> letters = lines[row].simplified().isEmpty() ? QList<uint>() : lines[row].toUcs4();
        std::vector<double> starts{0};
        for (qsizetype i = 0; i < letters.size(); ++i) {
            int advance = 0;
            stbtt_GetCodepointHMetrics(&letterFont(), int(letters[i]), &advance, nullptr);
            starts.push_back(starts.back() + advance +
                             stbtt_GetCodepointKernAdvance(&letterFont(), int(letters[i]), int(letters.value(i + 1))));
        }
        for (qsizetype i = 0; i < letters.size(); ++i) {
            const Vec2 pen(starts[i] - starts.back() / 2, 1.6 * capitalHeight * double(lines.size() - 1 - row));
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
