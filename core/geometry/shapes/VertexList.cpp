#include "core/geometry/shapes/VertexList.h"

#include "core/Text.h"
#include "core/geometry/shapes/SurfaceBuilder.h"

#include <QStringList>

#include <numeric>
#include <optional>

namespace diorama {
namespace {

/// Reads a typed vertex list. As between glBegin() and glEnd(), `color`, `normal` and `uv` set what the following
/// vertices get.
class TypedVertices {
public:
    explicit TypedVertices(const QString& text) {
        int lineNumber = 0;
        for (const QString& line : text.split('\n')) {
            ++lineNumber;
            const bool isValid = readLine(line);
            if (!isValid && mistake.isEmpty())
                mistake =
                    Text::tr("has a mistake on line %1: expected “x y z”, “color r g b”, “normal x y z” or “uv u v”")
                        .arg(lineNumber);
        }
    }

    std::vector<SurfacePoint> points; ///< A zero normal stands for the normal of each face that has the vertex.
    std::vector<glm::vec4> colors;
    bool hasColors = false;
    bool hasUvs = false;
    QString mistake; ///< The first one. Lines with mistakes are skipped.

private:
    /// Two or three numbers of a usable size. A third that is missing is zero.
    static std::optional<Vec3> numbersOf(const QStringList& words) {
        if (words.size() != 2 && words.size() != 3)
            return {};
        Vec3 numbers(0);
        for (int i = 0; i < words.size(); ++i) {
            bool isNumber = false;
            numbers[i] = words[i].toDouble(&isNumber);
            if (!isNumber)
                return {};
        }
        if (!isFinite(numbers) || largest(glm::abs(numbers)) > 1e15)
            return {};
        return numbers;
    }

    /// Returns false if the line has a mistake.
    bool readLine(const QString& line) {
        QString withoutComment = line.section('#', 0, 0);
        QStringList words = withoutComment.replace(',', ' ').simplified().split(' ', Qt::SkipEmptyParts);
        if (words.isEmpty())
            return true;
        QString keyword = "vertex";
        if (words.front().front().isLetter())
            keyword = words.takeFirst().toLower();
        const std::optional<Vec3> numbers = numbersOf(words);
        if (!numbers)
            return false;

        if (keyword == "vertex") {
            m_current.position = *numbers;
            points.push_back(m_current);
            colors.emplace_back(m_currentColor, 1);
        } else if ((keyword == "color" || keyword == "colour") && words.size() == 3) {
            m_currentColor = glm::clamp(*numbers, 0.0, 1.0);
            hasColors = true;
        } else if (keyword == "normal" && words.size() == 3) {
            m_current.normal = unitOr(*numbers, Vec3(0));
        } else if (keyword == "uv" && words.size() == 2) {
            m_current.uv = *numbers;
            hasUvs = true;
        } else {
            return false;
        }
        return true;
    }

    SurfacePoint m_current{.normal = Vec3(0)};
    Vec3 m_currentColor{1};
};

/// The vertices of each primitive in order around it, ending with the one whose colour flat shading takes.
/// Vertices that are left over at the end are ignored, as in OpenGL.
std::vector<std::vector<uint32_t>> assemblePrimitives(PrimitiveMode mode, uint32_t count) {
    std::vector<std::vector<uint32_t>> primitives;
    switch (mode) {
    case PrimitiveMode::Points:
        for (uint32_t i = 0; i < count; ++i)
            primitives.push_back({i});
        break;
    case PrimitiveMode::Lines:
        for (uint32_t i = 1; i < count; i += 2)
            primitives.push_back({i - 1, i});
        break;
    case PrimitiveMode::LineLoop:
    case PrimitiveMode::LineStrip:
        for (uint32_t i = 1; i < count; ++i)
            primitives.push_back({i - 1, i});
        if (mode == PrimitiveMode::LineLoop && count >= 2)
            primitives.push_back({count - 1, 0});
        break;
    case PrimitiveMode::Triangles:
        for (uint32_t i = 2; i < count; i += 3)
            primitives.push_back({i - 2, i - 1, i});
        break;
    case PrimitiveMode::TriangleStrip:
        // Every other triangle has two corners swapped, so that all face the same way.
        for (uint32_t i = 2; i < count; ++i) {
            if (i % 2 == 0)
                primitives.push_back({i - 2, i - 1, i});
            else
                primitives.push_back({i - 1, i - 2, i});
        }
        break;
    case PrimitiveMode::TriangleFan:
        for (uint32_t i = 2; i < count; ++i)
            primitives.push_back({0, i - 1, i});
        break;
    case PrimitiveMode::Quads:
        for (uint32_t i = 3; i < count; i += 4)
            primitives.push_back({i - 3, i - 2, i - 1, i});
        break;
    case PrimitiveMode::QuadStrip:
        for (uint32_t i = 3; i < count; i += 2)
            primitives.push_back({i - 1, i - 3, i - 2, i});
        break;
    case PrimitiveMode::Polygon:
        // A polygon takes its colour from its first vertex, which therefore goes last.
        if (count >= 3) {
            std::vector<uint32_t> polygon(count);
            std::iota(polygon.begin(), polygon.end() - 1, 1);
            polygon.back() = 0;
            primitives.push_back(std::move(polygon));
        }
        break;
    }
    return primitives;
}

/// What a mesh that is assembled in some mode is made of.
Primitive primitiveOfMode(PrimitiveMode mode) {
    switch (mode) {
    case PrimitiveMode::Points: return Primitive::Points;
    case PrimitiveMode::Lines:
    case PrimitiveMode::LineLoop:
    case PrimitiveMode::LineStrip: return Primitive::Lines;
    default: return Primitive::Triangles;
    }
}

} // namespace

QString mistakeInVertexList(const QString& text) {
    return TypedVertices(text).mistake;
}

MeshData buildVertexList(const Shape& shape) {
    const TypedVertices list(shape.vertices);
    const Primitive primitive = primitiveOfMode(shape.mode);
    SurfaceBuilder builder;
    std::vector<glm::vec4> colors;
    for (const std::vector<uint32_t>& vertices : assemblePrimitives(shape.mode, uint32_t(list.points.size()))) {
        std::vector<SurfacePoint> corners;
        for (const uint32_t vertex : vertices) {
            corners.push_back(list.points[vertex]);
            colors.push_back(list.colors[vertex]);
        }
        if (primitive == Primitive::Triangles) {
            builder.addPolygon(corners);
        } else {
            for (const SurfacePoint& corner : corners)
                builder.addVertex(corner);
        }
    }

    MeshData mesh = builder.finish();
    if (primitive != Primitive::Triangles) {
        mesh.indices.resize(mesh.positions.size());
        std::iota(mesh.indices.begin(), mesh.indices.end(), 0);
        mesh.parts = {{primitive, 0, uint32_t(mesh.indices.size()), 0}};
    }
    if (list.hasColors)
        mesh.colors = std::move(colors);
    if (!list.hasUvs)
        mesh.uvs.clear();
    return mesh;
}

} // namespace diorama
