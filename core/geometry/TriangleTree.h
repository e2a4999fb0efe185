#pragma once

#include "core/geometry/Geometry.h"

#include <functional>
#include <optional>

namespace diorama {

/// Where a ray meets a triangle.
struct TriangleHit {
    double distance = 0;     ///< Along the ray, in lengths of its direction.
    uint32_t firstIndex = 0; ///< Where the triangle starts in MeshData::indices.
    Vec3 weights{0};         ///< Barycentric weights of its three corners.
    bool isFront = true;     ///< Whether the corners run anticlockwise as the ray sees them.
};

/// A bounding-volume tree over the triangles of a mesh, which must outlive it.
class TriangleTree {
public:
    /// Says whether a hit counts. It is called in no particular order, and only for hits that are no further than
    /// the nearest one that it has accepted.
    using Filter = std::function<bool(const TriangleHit&)>;

    explicit TriangleTree(const MeshData& mesh);

    /// The nearest hit between the distances `from` and `to` that `accept`, if given, lets through.
    std::optional<TriangleHit> intersect(Ray ray, double from, double to, const Filter& accept = {}) const;

private:
    struct Branch {
        glm::vec3 min{0}, max{0};
        uint32_t first = 0; ///< A leaf's first triangle, or the first of two adjacent children.
        uint32_t count = 0; ///< A leaf's number of triangles, and otherwise zero.

        bool isLeaf() const { return count > 0; }
    };

    std::optional<TriangleHit> hitTriangle(const Ray& ray, uint32_t firstIndex) const;
    void fitBounds();

    const MeshData& m_mesh;
    std::vector<uint32_t> m_triangles; ///< Where each starts in MeshData::indices, in the order of the leaves.
    std::vector<Branch> m_branches;    ///< The root comes first, and children come after their parent.
};

} // namespace diorama
