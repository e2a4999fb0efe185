#pragma once

#include "core/geometry/Geometry.h"

#include <QString>

namespace diorama {

enum class ShapeKind : uint8_t {
    Box,
    Plane,
    Disk,
    Sphere,
    Cylinder,
    Cone,
    Torus,
    Tetrahedron,
    Gem,
    Teapot,
    Text,
    Vertices
};

/// The arguments of glBegin(), in their order.
enum class PrimitiveMode : uint8_t {
    Points,
    Lines,
    LineLoop,
    LineStrip,
    Triangles,
    TriangleStrip,
    TriangleFan,
    Quads,
    QuadStrip,
    Polygon
};

/// The parameters of a shape. Each kind reads those that it needs.
struct Shape {
    ShapeKind kind = ShapeKind::Box;
    Vec3 size{1}; ///< A plane uses X and Z.
    double radius = 0.5;
    double height = 1;
    double tubeRadius = 0.2;
    int segments = 32; ///< Around the Y axis.
    int rings = 16;    ///< From pole to pole, or around a torus's tube.
    int divisions = 1; ///< Along each straight side.
    bool caps = true;
    int facets = 8; ///< Around a gem.
    int detail = 8; ///< Along each side of a teapot's patches, or each curve of a letter.
    QString text = "Text";
    double depth = 0.2; ///< Of text.
    PrimitiveMode mode = PrimitiveMode::Triangles;
    QString vertices = "color 1 0 0\n-0.5 0 0\ncolor 0 1 0\n0.5 0 0\ncolor 0 0 1\n0 1 0\n";

    Vec3 offset{0}; ///< Moves the whole shape away from its origin.

    bool operator==(const Shape&) const = default;
};

/// A mesh with normals and UVs, anticlockwise from outside. Solids are centred on the origin, with Y as the axis.
MeshData buildShape(const Shape& shape);

} // namespace diorama
