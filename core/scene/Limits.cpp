#include "core/scene/Limits.h"

#include "core/Text.h"

namespace diorama {
namespace {

/// A little more than the shape has; for text, what ordinary letters have.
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
    default: return 5 * size_t(shape.facets);
    }
}

} // namespace

QString excessOfNodes(size_t count) {
    return count > mostNodes ? Text::tr("a scene holds at most %L1 objects").arg(mostNodes) : QString();
}

QString excessOfTriangles(size_t count) {
    return count > mostMeshTriangles ? Text::tr("a mesh holds at most %L1 triangles").arg(mostMeshTriangles)
                                     : QString();
}

QString excessInTree(const Scene& scene) {
    if (scene.nodes.size() <= deepestTree)
        return {};
    std::vector<uint32_t> depths(scene.nodes.idLimit());
    scene.walk([&](NodeId id, const Node& node) { depths[id.value] = depths[node.parent.value] + 1; });
    return std::ranges::max(depths) > deepestTree ? Text::tr("objects may be nested at most %L1 deep").arg(deepestTree)
                                                  : excessOfNodes(scene.nodes.size());
}

QString excessInAssets(const Scene& scene) {
    size_t triangles = 0, patterns = 0;
    for (const MeshId id : scene.meshes.ids())
        if (const auto& shape = scene.meshes[id].shape)
            triangles += trianglesToExpect(*shape);
    for (const TextureId id : scene.textures.ids())
        patterns += scene.textures[id].pattern.has_value();
    if (triangles > mostShapeTriangles)
        return Text::tr("a scene's shapes may have at most %L1 triangles in all").arg(mostShapeTriangles);
    return patterns > mostPatterns ? Text::tr("a scene holds at most %L1 patterns").arg(mostPatterns) : QString();
}

} // namespace diorama
