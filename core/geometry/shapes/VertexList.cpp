#include "core/geometry/shapes/VertexList.h"

#include "core/Text.h"
#include "core/geometry/Triangulate.h"
#include "core/geometry/shapes/SurfaceBuilder.h"

#include <QStringList>

#include <numeric>

namespace diorama {
namespace {

struct TypedVertices {
    std::vector<SurfacePoint> points; ///< A zero normal stands for that of each face.
    std::vector<glm::vec4> colors;
    bool hasColors = false, hasUvs = false;
    QString mistake;
};

/// As between glBegin() and glEnd(): `color`, `normal` and `uv` set what the following vertices get.
TypedVertices parseVertexList(const QString& text) {
    TypedVertices list;
    SurfacePoint current{.normal = Vec3(0)};
    Vec3 color(1);
    int lineNumber = 0;
    for (const QString& line : text.split('\n')) {
        ++lineNumber;
        QStringList words = line.section('#', 0, 0).replace(',', ' ').simplified().split(' ', Qt::SkipEmptyParts);
        if (words.isEmpty())
            continue;
        const QString keyword = words.front().front().isLetter() ? words.takeFirst().toLower() : "vertex";
        Vec3 numbers(0);
        bool isValid = words.size() == (keyword == "uv" ? 2 : 3) || (keyword == "vertex" && words.size() == 2);
        for (int i = 0; isValid && i < words.size(); ++i)
            numbers[i] = words[i].toDouble(&isValid);
        isValid &= isFinite(numbers) && largest(glm::abs(numbers)) <= 1e15;

        if (isValid && keyword == "vertex") {
            current.position = numbers;
            list.points.push_back(current);
            list.colors.emplace_back(color, 1);
        } else if (isValid && (keyword == "color" || keyword == "colour")) {
            color = glm::clamp(numbers, 0.0, 1.0);
            list.hasColors = true;
        } else if (isValid && keyword == "normal") {
            current.normal = unitOr(numbers, Vec3(0));
        } else if (isValid && keyword == "uv") {
            current.uv = numbers;
            list.hasUvs = true;
        } else if (list.mistake.isEmpty()) {
            list.mistake =
                Text::tr("has a mistake on line %1: expected “x y z”, “color r g b”, “normal x y z” or “uv u v”")
                    .arg(lineNumber);
        }
    }
    return list;
}

/// The vertices of each primitive in order around it, ending with the one whose colour flat shading takes.
std::vector<std::vector<uint32_t>> assemble(PrimitiveMode mode, uint32_t count) {
    std::vector<std::vector<uint32_t>> primitives;
    const auto each = [&](uint32_t first, uint32_t stride, const auto& primitiveEndingAt) {
        for (uint32_t i = first; i < count; i += stride)
            primitives.push_back(primitiveEndingAt(i));
    };
    using List = std::vector<uint32_t>;
    switch (mode) {
    case PrimitiveMode::Points: each(0, 1, [](uint32_t i) { return List{i}; }); break;
    case PrimitiveMode::Lines:
    case PrimitiveMode::LineLoop:
    case PrimitiveMode::LineStrip:
        each(1, mode == PrimitiveMode::Lines ? 2 : 1, [](uint32_t i) { return List{i - 1, i}; });
        break;
    case PrimitiveMode::Triangles: each(2, 3, [](uint32_t i) { return List{i - 2, i - 1, i}; }); break;
    case PrimitiveMode::TriangleStrip:
        each(2, 1, [](uint32_t i) { return List{i - 2 + i % 2, i - 1 - i % 2, i}; });
        break;
    case PrimitiveMode::TriangleFan: each(2, 1, [](uint32_t i) { return List{0, i - 1, i}; }); break;
    case PrimitiveMode::Quads: each(3, 4, [](uint32_t i) { return List{i - 3, i - 2, i - 1, i}; }); break;
    case PrimitiveMode::QuadStrip: each(3, 2, [](uint32_t i) { return List{i - 1, i - 3, i - 2, i}; }); break;
    case PrimitiveMode::Polygon:
        if (count >= 3) {
            List& polygon = primitives.emplace_back(count);
            std::iota(polygon.begin(), polygon.end() - 1, 1);
        }
    }
    if (mode == PrimitiveMode::LineLoop && count >= 2)
        primitives.push_back({count - 1, 0});
    return primitives;
}

} // namespace

QString mistakeInVertexList(const QString& text) {
    return parseVertexList(text).mistake;
}

MeshData buildVertexList(const Shape& shape) {
    const TypedVertices list = parseVertexList(shape.vertices);
    const bool hasFaces = shape.mode >= PrimitiveMode::Triangles;
    SurfaceBuilder builder;
    std::vector<glm::vec4> colors;
    for (const std::vector<uint32_t>& primitive : assemble(shape.mode, uint32_t(list.points.size()))) {
        std::vector<SurfacePoint> corners;
        for (const uint32_t index : primitive) {
            corners.push_back(list.points[index]);
            colors.push_back(list.colors[index]);
        }
        if (hasFaces)
            builder.addPolygon(corners);
        for (size_t i = 0; i < corners.size() && !hasFaces; ++i)
            builder.addVertex(corners[i]);
    }
    MeshData mesh = builder.finish();
    if (!hasFaces) {
        mesh.indices.resize(mesh.positions.size());
        std::iota(mesh.indices.begin(), mesh.indices.end(), 0);
        mesh.parts = {{shape.mode == PrimitiveMode::Points ? Primitive::Points : Primitive::Lines, 0,
                       uint32_t(mesh.indices.size()), 0}};
    }
    if (list.hasColors)
        mesh.colors = std::move(colors);
    if (!list.hasUvs)
        mesh.uvs.clear();
    return mesh;
}

} // namespace diorama
