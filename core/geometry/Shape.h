#pragma once

#include "core/geometry/Geometry.h"

namespace diorama {

enum class ShapeKind : uint8_t { Box, Plane, Disk, Sphere, Cylinder, Cone, Torus };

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

    bool operator==(const Shape&) const = default;
};

/// Triangles with normals and UVs, centred on the origin with Y as the axis, anticlockwise from outside.
MeshData buildShape(const Shape& shape);

} // namespace diorama
