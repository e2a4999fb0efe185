#include "core/geometry/shapes/Stairs.h"

#include "core/geometry/shapes/SurfaceBuilder.h"

namespace diorama {

MeshData buildStairs(const Shape& shape) {
    const auto pointOf = [&shape](int risers, int treads) {
        return Vec3(0.5, double(risers) / shape.steps, 0.5 - double(treads) / shape.steps) * shape.size;
    };

    // The outline of the right side runs down the steps, and ends at the foot of the back, which sees all of it.
    std::vector<Vec3> right;
    std::vector<Vec3> normals; // Those of the faces that join each corner to the next.
    for (int step = shape.steps; step > 0; --step) {
        right.insert(right.end(), {pointOf(step, step), pointOf(step, step - 1)});
        normals.insert(normals.end(), {Vec3(0, 1, 0), Vec3(0, 0, 1)});
    }
    right.insert(right.end(), {pointOf(0, 0), pointOf(0, shape.steps)});
    normals.insert(normals.end(), {Vec3(0, -1, 0), Vec3(0, 0, -1)});

    std::vector<Vec3> left = right;
    for (Vec3& corner : left)
        corner.x = -corner.x;

    SurfaceBuilder builder;
    for (size_t i = 0; i < right.size(); ++i) {
        const size_t next = (i + 1) % right.size();
        builder.addTiledFace({right[i], left[i], left[next], right[next]}, normals[i]);
    }
    builder.addTiledFace(right, {1, 0, 0});
    std::reverse(left.begin(), left.end() - 1);
    builder.addTiledFace(left, {-1, 0, 0});
    return builder.finish();
}

} // namespace diorama
