#include "core/query/Statistics.h"

#include "core/platform/Parallel.h"

#include <set>

namespace diorama {
namespace {

/// The area and bounds of some primitives.
struct Extent {
    double area = 0;
    Box bounds;
};

/// Measures one part, with `place` applied to each of its positions.
template <class Placement>
Extent extentOf(const MeshData& mesh, const MeshPart& part, const Placement& place) {
    Extent extent;
    const auto corner = [&](uint32_t index) { return place(Vec3(mesh.positions[mesh.indices[index]])); };
    const uint32_t end = part.first + part.count;
    if (part.primitive != Primitive::Triangles) {
        for (uint32_t i = part.first; i < end; ++i)
            extent.bounds.add(corner(i));
        return extent;
    }
    for (uint32_t i = part.first; i < end; i += 3) {
        const Vec3 a = corner(i), b = corner(i + 1), c = corner(i + 2);
        extent.bounds.add(Box{glm::min(glm::min(a, b), c), glm::max(glm::max(a, b), c)});
        extent.area += glm::length(glm::cross(b - a, c - a)) / 2;
    }
    return extent;
}

/// Measures a mesh after a rotation and scale. The bounds are relative to the mesh's origin, which keeps small things
/// far away precise.
Extent extentOf(const MeshData& mesh, const Mat3& linear) {
    // A multiple of 2 and of 3, so that no line or triangle is split.
    constexpr uint32_t indicesInPiece = 600'000;
    std::vector<MeshPart> pieces;
    for (const MeshPart& part : mesh.parts)
        for (uint32_t done = 0; done < part.count; done += indicesInPiece)
            pieces.push_back({part.primitive, part.first + done, std::min(part.count - done, indicesInPiece)});
    std::vector<Extent> extents(pieces.size());
    const auto measurePiece = [&](size_t index) {
        if (linear == Mat3(1))
            extents[index] = extentOf(mesh, pieces[index], [](const Vec3& point) { return point; });
        else
            extents[index] = extentOf(mesh, pieces[index], [&](const Vec3& point) { return linear * point; });
    };
    if (mesh.indices.size() > indicesInPiece) {
        forEachInParallel(pieces.size(), measurePiece);
    } else {
        for (size_t index = 0; index < pieces.size(); ++index)
            measurePiece(index);
    }
    Extent whole;
    for (const Extent& extent : extents) {
        whole.area += extent.area;
        whole.bounds.add(extent.bounds);
    }
    return whole;
}

} // namespace

Statistics measure(const Scene& scene) {
    return measure(scene, Poses(scene), scene.children({}));
}

Statistics measure(const Scene& scene, const Poses& poses, std::span<const NodeId> roots) {
    Statistics total;
    std::set<MaterialId> used;
    // Copies of a mesh often differ only in position, and then share one measurement.
    struct Measurement {
        Mat3 linear;
        Extent extent;
    };
    std::vector<std::optional<Measurement>> lastOfMesh(scene.meshes.idLimit());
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
        if (!last || last->linear != linear)
            last = Measurement{linear, extentOf(mesh, linear)};
        const Extent& extent = last->extent;
        const Vec3 origin = transformPoint(poses.matrix(id), mesh.origin);
        total.area += extent.area;
        total.bounds.add(Box{extent.bounds.min + origin, extent.bounds.max + origin});
    });
    used.erase(MaterialId());
    total.materials.assign(used.begin(), used.end());
    return total;
}

} // namespace diorama
