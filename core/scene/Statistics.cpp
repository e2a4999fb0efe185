#include "core/scene/Statistics.h"

#include <set>

namespace diorama {
namespace {

struct Extent {
    double area = 0;
    Box bounds;
};

/// Relative to the mesh's origin, which keeps small things far away precise.
Extent extentOf(const MeshData& mesh, const Mat3& linear) {
    std::vector<Vec3> points;
    points.reserve(mesh.positions.size());
    for (const glm::vec3& position : mesh.positions)
        points.push_back(linear * Vec3(position));
    Extent extent;
    for (const MeshPart& part : mesh.parts) {
        const auto indices = std::span(mesh.indices).subspan(part.first, part.count);
        for (const uint32_t index : indices)
            extent.bounds.add(points[index]);
        for (size_t i = 0; part.primitive == Primitive::Triangles && i < indices.size(); i += 3) {
            const Vec3& a = points[indices[i]];
            extent.area += glm::length(glm::cross(points[indices[i + 1]] - a, points[indices[i + 2]] - a)) / 2;
        }
    }
    return extent;
}

} // namespace

Statistics measure(const Scene& scene) {
    return measure(scene, Poses(scene), scene.children({}));
}

Statistics measure(const Scene& scene, const Poses& poses, std::span<const NodeId> roots) {
    Statistics total;
    std::set<MaterialId> used;
    // Copies of a mesh often differ only in position, and then share one measurement.
    std::vector<std::optional<std::pair<Mat3, Extent>>> lastOfMesh(scene.meshes.idLimit());
    scene.walk(roots, [&](NodeId id, const Node& node) {
        if (!scene.geometry(node))
            return;
        const MeshData& mesh = scene.geometry(node)->data();
        total.triangles += mesh.count(Primitive::Triangles);
        total.lines += mesh.count(Primitive::Lines);
        total.points += mesh.count(Primitive::Points);
        total.hasUvs |= !mesh.uvs.empty();
        total.hasColors |= !mesh.colors.empty();
        for (const MeshPart& part : mesh.parts)
            used.insert(node.instance()->material(part.slot));

        const Mat3 linear(poses.matrix(id));
        auto& last = lastOfMesh[node.instance()->mesh.value];
        if (!last || last->first != linear)
            last.emplace(linear, extentOf(mesh, linear));
        const Extent& extent = last->second;
        const Vec3 origin = transformPoint(poses.matrix(id), mesh.origin);
        total.area += extent.area;
        total.bounds.add(Box{extent.bounds.min + origin, extent.bounds.max + origin});
    });
    used.erase(MaterialId());
    total.materials.assign(used.begin(), used.end());
    return total;
}

} // namespace diorama
