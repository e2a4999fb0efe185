#pragma once

#include "core/geometry/Geometry.h"

#include <QString>

namespace diorama {

/// The shapes that can be built from parameters. Each says which members of Shape it reads, besides `offset`.
enum class ShapeKind : uint8_t {
    Box,         ///< `size` and `divisions`.
    Plane,       ///< `size` and `divisions`. It faces +Y.
    Disk,        ///< `radius`, `segments` and `divisions`. It faces +Y.
    Sphere,      ///< `radius`, `segments` and `rings`.
    Cylinder,    ///< `radius`, `height`, `segments`, `divisions` and `caps`.
    Cone,        ///< The same as a cylinder. Its tip points along +Y.
    Torus,       ///< `radius`, `tubeRadius`, `segments` and `rings`.
    Tetrahedron, ///< `radius`, which is the distance to its corners.
    Gem,         ///< `radius` and `facets`.
    Teapot,      ///< `height` and `detail`.
    Text,        ///< `text`, `height`, `depth` and `detail`. It faces +Z.
    Vertices,    ///< `vertices` and `mode`.
    Wall,        ///< `size` and `openings`. It runs along X, and stands on the origin.
    Stairs       ///< `size` and `steps`. They climb toward -Z, and stand on the origin.
};

/// How a list of vertices is assembled into primitives. These are the arguments of glBegin(), in their order.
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

/// The parameters of a shape. Each ShapeKind reads those that it needs. Lengths are in metres.
struct Shape {
    ShapeKind kind = ShapeKind::Box;
    Vec3 size{1};            ///< The sides of a box, or of the box around a wall or stairs. A plane uses X and Z.
    double radius = 0.5;     ///< For a torus, the distance from the axis to the middle of its tube.
    double height = 1;       ///< Along Y. For text, the height of a capital letter.
    double tubeRadius = 0.2; ///< Half the thickness of a torus.
    int segments = 32;       ///< The number of steps around the Y axis.
    int rings = 16;          ///< The number of steps from pole to pole, or around a torus's tube.
    int divisions = 1;       ///< The number of steps along each straight side.
    bool caps = true;        ///< Whether disks close the ends of a cylinder or cone.
    int facets = 8;          ///< The number of sides of a gem.
    int detail = 8;          ///< The number of steps along each side of a teapot's patches. A letter's curves get half.
    QString text = "Text";   ///< It may have several lines.
    double depth = 0.2;      ///< The thickness of text along Z. At zero, the letters have only their fronts.
    PrimitiveMode mode = PrimitiveMode::Triangles; ///< How `vertices` are assembled.
    /// A vertex list, in the form that buildVertexList() describes.
    QString vertices = "color 1 0 0\n-0.5 0 0\ncolor 0 1 0\n0.5 0 0\ncolor 0 0 1\n0 1 0\n";
    Vec3 offset{0}; ///< Moves the whole shape away from its origin.
    /// The holes in a wall, one a line: "door x width height" or "window x width height sill". `x` is the distance from
    /// the middle of the wall to that of the hole, and `sill` the height of the hole's lower edge.
    QString openings = {};
    int steps = 12; ///< The number of steps in stairs.

    bool operator==(const Shape&) const = default;
};

/// Builds the mesh of a shape, with normals and UVs, and with faces that run anticlockwise when seen from outside.
/// Solids are centred on the origin, with Y as their axis, unless ShapeKind says otherwise. The parameters must lie
/// within the ranges that the property table gives them.
MeshData buildShape(const Shape& shape);

} // namespace diorama
