#include "core/scene/Limits.h"

#include "core/Text.h"
#include "core/geometry/shapes/Openings.h"

namespace diorama {
namespace {

/// An estimate of a shape's triangles, without building it. It is a little too high; for text, it assumes ordinary
/// letters.
size_t trianglesToExpect(const Shape& shape) {
    const size_t segments = shape.segments, divisions = shape.divisions, detail = shape.detail;
    switch (shape.kind) {
    case ShapeKind::Box: return 12 * divisions * divisions;
    case ShapeKind::Plane: return 2 * divisions * divisions;
    case ShapeKind::Disk:
    case ShapeKind::Cylinder:
    case ShapeKind::Cone: return 2 * segments * (divisions + 1);
    case ShapeKind::Sphere:
    case ShapeKind::Torus: return 2 * segments * size_t(shape.rings);
    case ShapeKind::Teapot: return 64 * detail * detail;
    case ShapeKind::Text: return 64 * detail * size_t(shape.text.size());
    case ShapeKind::Vertices: return size_t(shape.vertices.size()) / 4;
    case ShapeKind::Wall: {
        // Each opening adds two cuts each way. A cell has a front and a back, and at worst four sides.
        const size_t cuts = 2 * readOpenings(shape.openings).size() + 1;
        return 12 * cuts * cuts;
    }
    case ShapeKind::Stairs: return 8 * size_t(shape.steps) + 4;
    default: return 5 * size_t(shape.facets);
    }
}

QString depthLimitError(size_t depth) {
    return depth > maxTreeDepth ? Text::tr("objects may be nested at most %L1 deep").arg(maxTreeDepth) : QString();
}

} // namespace

QString nodeLimitError(size_t count) {
    return count > maxNodes ? Text::tr("a scene holds at most %L1 objects").arg(maxNodes) : QString();
}

QString triangleLimitError(size_t count) {
    return count > maxMeshTriangles ? Text::tr("a mesh holds at most %L1 triangles").arg(maxMeshTriangles) : QString();
}

QString treeLimitError(const Scene& scene) {
    return branchLimitError(scene, scene.children({}));
}

QString branchLimitError(const Scene& scene, std::span<const NodeId> placed) {
    // With so few nodes, the tree can be neither too deep nor too large.
    if (scene.nodes.size() <= maxTreeDepth)
        return {};
    // Finding the depth of each of many branches could take longer than reading the whole tree.
    constexpr size_t maxBranches = 16;
    const std::vector<NodeId> roots = placed.size() <= maxBranches ? scene.topmost(placed) : scene.children({});
    std::vector<uint32_t> depths(scene.nodes.idLimit());
    for (const NodeId root : roots) {
        const NodeId parent = scene.nodes[root].parent;
        depths[parent.value] = 0;
        for (NodeId above = parent; above; above = scene.nodes[above].parent)
            ++depths[parent.value];
    }
    uint32_t deepest = 0;
    scene.walk(roots, [&](NodeId id, const Node& node) {
        depths[id.value] = depths[node.parent.value] + 1;
        deepest = std::max(deepest, depths[id.value]);
    });
    return deepest > maxTreeDepth ? depthLimitError(deepest) : nodeLimitError(scene.nodes.size());
}

QString assetLimitError(const Scene& scene) {
    size_t triangles = 0, patterns = 0;
    for (const MeshId id : scene.meshes.ids()) {
        const Mesh& mesh = scene.meshes[id];
        if (mesh.shape)
            triangles += trianglesToExpect(*mesh.shape);
        else if (mesh.geometry && mesh.geometry->data().indices.size() / 3 > maxMeshTriangles)
            return triangleLimitError(mesh.geometry->data().indices.size() / 3);
    }
    for (const TextureId id : scene.textures.ids())
        if (scene.textures[id].pattern)
            ++patterns;
    if (triangles > maxShapeTriangles)
        return Text::tr("a scene's shapes may have at most %L1 triangles in all").arg(maxShapeTriangles);
    return patterns > maxPatterns ? Text::tr("a scene holds at most %L1 patterns").arg(maxPatterns) : QString();
}

} // namespace diorama
