#include "core/geometry/shapes/Shape.h"

#include "core/geometry/Triangulate.h"
#include "core/geometry/shapes/Stairs.h"
#include "core/geometry/shapes/SurfaceBuilder.h"
#include "core/geometry/shapes/Teapot.h"
#include "core/geometry/shapes/TextShape.h"
#include "core/geometry/shapes/VertexList.h"
#include "core/geometry/shapes/Wall.h"

namespace diorama {
namespace {

constexpr Vec3 axisX(1, 0, 0), axisY(0, 1, 0), axisZ(0, 0, 1);

/// The horizontal direction at `u` turns. The seam is at the back, so the middle of a texture faces +Z.
Vec3 around(double u) {
    const Vec2 turn = cosSin(u * 360);
    return {-turn[1], 0, -turn[0]};
}

/// One side of the box of `shape.size`. `lift` is how far it lies from the centre, as a share of that size.
void addRectangle(SurfaceBuilder& builder, const Shape& shape, const Vec3& right, const Vec3& up, double lift) {
    const Vec3 normal = glm::cross(right, up);
    builder.addPatch(shape.divisions, shape.divisions, [&](double u, double v) {
        return SurfacePoint{(right * (u - 0.5) + up * (v - 0.5) + normal * lift) * shape.size, normal, {u, v}};
    });
}

/// `facing` is 1 for a disk seen from above and -1 for one seen from below.
void addDisk(SurfaceBuilder& builder, const Shape& shape, double y, double facing, int divisions) {
    builder.addPatch(shape.segments, divisions, [&](double u, double v) {
        const Vec3 offset = around(u) * (facing > 0 ? 1 - v : v);
        return SurfacePoint{offset * shape.radius + axisY * y, axisY * facing,
                            Vec2(offset.x, -offset.z * facing) * 0.5 + 0.5};
    });
}

/// A cylinder, or with a `topRadius` of zero a cone.
void addTube(SurfaceBuilder& builder, const Shape& shape, double topRadius) {
    builder.addPatch(shape.segments, shape.divisions, [&](double u, double v) {
        const Vec3 normal = around(u) * shape.height + axisY * (shape.radius - topRadius);
        return SurfacePoint{around(u) * glm::mix(shape.radius, topRadius, v) + axisY * (v - 0.5) * shape.height,
                            unitOr(normal, around(u)),
                            {u, v}};
    });
    if (shape.caps)
        addDisk(builder, shape, -shape.height / 2, -1, 1);
    if (shape.caps && topRadius > 0)
        addDisk(builder, shape, shape.height / 2, 1, 1);
}

/// Sweeps an arc of `degrees`, centred `distance` from the Y axis, around that axis.
void addSweptArc(SurfaceBuilder& builder, const Shape& shape, double distance, double radius, double degrees) {
    builder.addPatch(shape.segments, shape.rings, [&](double u, double v) {
        const Vec2 turn = cosSin((v - 0.5) * degrees);
        const Vec3 normal = around(u) * turn[0] + axisY * turn[1];
        return SurfacePoint{around(u) * distance + normal * radius, normal, {u, v}};
    });
}

/// A flat face, with the texture laid over it as seen from outside.
void addFacet(SurfaceBuilder& builder, const Shape& shape, const std::vector<Vec3>& corners) {
    const Vec3 normal = unitOr(polygonNormal(corners), axisY);
    const Vec3 right = unitOr(glm::cross(axisY, normal), axisX), up = glm::cross(normal, right);
    std::vector<SurfacePoint> points;
    points.reserve(corners.size());
    for (const Vec3& corner : corners)
        points.push_back(
            {corner * shape.radius, normal, Vec2(glm::dot(corner, right), glm::dot(corner, up)) * 0.5 + 0.5});
    builder.addPolygon(points);
}

void addTetrahedron(SurfaceBuilder& builder, const Shape& shape) {
    // On the unit sphere, the base lies a third below the centre, and its corners √(8/9) from the axis.
    const auto base = [](int i) { return around(i % 3 / 3.0) * std::sqrt(8.0 / 9) - axisY / 3.0; };
    addFacet(builder, shape, {base(2), base(1), base(0)});
    for (int i = 0; i < 3; ++i)
        addFacet(builder, shape, {base(i), base(i + 1), axisY});
}

/// A flat table on top, a crown of triangles down to the girdle, and a pointed pavilion below.
void addGem(SurfaceBuilder& builder, const Shape& shape) {
    // These are shares of the radius, chosen by eye. With few facets, the table must shrink to stay within the girdle.
    constexpr double girdleHeight = 0.3, halfHeight = 0.7;
    const int facets = shape.facets;
    const double tableRadius = std::min(0.58, 0.9 * cosSin(180.0 / facets).x);
    const auto girdle = [&](int i) { return around(double(i % facets) / facets) + axisY * girdleHeight; };
    const auto table = [&](int i) { return around((i % facets + 0.5) / facets) * tableRadius + axisY * halfHeight; };
    std::vector<Vec3> top;
    for (int i = 0; i < facets; ++i) {
        top.push_back(table(i));
        addFacet(builder, shape, {girdle(i), girdle(i + 1), table(i)});
        addFacet(builder, shape, {table(i), girdle(i + 1), table(i + 1)});
        addFacet(builder, shape, {girdle(i + 1), girdle(i), axisY * -halfHeight});
    }
    addFacet(builder, shape, top);
}

MeshData buildAtOrigin(const Shape& shape) {
    SurfaceBuilder builder;
    switch (shape.kind) {
    case ShapeKind::Box:
        for (const Vec3& right : {axisX, -axisZ, -axisX, axisZ})
            addRectangle(builder, shape, right, axisY, 0.5);
        for (const Vec3& up : {-axisZ, axisZ})
            addRectangle(builder, shape, axisX, up, 0.5);
        break;
    case ShapeKind::Plane: addRectangle(builder, shape, axisX, -axisZ, 0); break;
    case ShapeKind::Disk: addDisk(builder, shape, 0, 1, shape.divisions); break;
    case ShapeKind::Sphere: addSweptArc(builder, shape, 0, shape.radius, 180); break;
    case ShapeKind::Cylinder: addTube(builder, shape, shape.radius); break;
    case ShapeKind::Cone: addTube(builder, shape, 0); break;
    case ShapeKind::Torus: addSweptArc(builder, shape, shape.radius, shape.tubeRadius, 360); break;
    case ShapeKind::Tetrahedron: addTetrahedron(builder, shape); break;
    case ShapeKind::Gem: addGem(builder, shape); break;
    case ShapeKind::Teapot: return buildTeapot(shape);
    case ShapeKind::Text: return buildText(shape);
    case ShapeKind::Vertices: return buildVertexList(shape);
    case ShapeKind::Wall: return buildWall(shape);
    case ShapeKind::Stairs: return buildStairs(shape);
    }
    return builder.finish();
}

} // namespace

MeshData buildShape(const Shape& shape) {
    MeshData mesh = buildAtOrigin(shape);
    mesh.origin += shape.offset;
    return mesh;
}

} // namespace diorama
