#include "core/edit/MeshEdits.h"

#include "core/document/NodeIndex.h"
#include "core/edit/AnimationEdits.h"
#include "core/edit/AssetEdits.h"
#include "core/edit/TransformEdits.h"
#include "core/geometry/Normals.h"
#include "core/property/KnownProperties.h"
#include "core/scene/PrefabParts.h"

#include <set>

namespace diorama {
namespace {

Mesh shiftedMesh(Mesh mesh, const Vec3& offset) {
    if (mesh.shape) {
        mesh.shape->offset = withoutNoise(mesh.shape->offset + offset);
        mesh.geometry = makeGeometry(buildShape(*mesh.shape));
        return mesh;
    }
    MeshData data = mesh.geometry->data();
    data.origin += offset;
    mesh.geometry = makeGeometry(std::move(data));
    if (!mesh.source.file.isEmpty())
        mesh.source.pivot -= offset;
    return mesh;
}

void alterMeshes(Transaction& edit, std::span<const NodeId> ids, const std::function<void(MeshData&)>& alter) {
    const auto rest = edit.atRest();
    std::set<MeshId> meshes;
    for (const NodeId id : meshNodesUnder(edit.scene(), ids))
        meshes.insert(edit.scene().nodes[id].instance()->mesh);
    meshes.erase(MeshId());
    for (const MeshId id : meshes) {
        Mesh mesh = edit.scene().meshes[id];
        if (mesh.geometry->data().count(Primitive::Triangles) == 0)
            continue;
        MeshData data = mesh.geometry->data();
        data.innerEdges.clear();
        alter(data);
        mesh.shape.reset();
        mesh.geometry = makeGeometry(std::move(data));
        edit.apply(swapAsset(id, std::move(mesh)));
    }
}

} // namespace

void setOrigins(Transaction& edit, std::span<const NodeId> ids, const std::function<Vec3(NodeId)>& originOf) {
    const auto rest = edit.atRest();
    const Scene& scene = edit.scene();
    // Nodes that shared a mesh and shift it alike go on sharing.
    std::map<std::tuple<MeshId, double, double, double>, MeshId> shifted;
    std::vector<MeshId> previous;
    const std::set<MeshId> inPrefabs = meshesOfPrefabs(scene);
    for (const NodeId id : ids) {
        const Vec3 origin = originOf(id);
        const Vec3 local = withoutNoise(transformPoint(worldToChildren(edit, id), origin));
        const NodeKind kind = scene.nodes[id].kind();
        if ((kind != NodeKind::Mesh && kind != NodeKind::Group) || local == Vec3(0))
            continue;
        std::vector<std::pair<NodeId, Mat4>> children;
        for (const NodeId child : scene.children(id))
            children.emplace_back(child, edit.poses().matrix(child));
        carryNodes(
            edit, std::array{std::pair(id, translation(origin - edit.poses().position(id)) * edit.poses().matrix(id))});
        carryNodes(edit, children);
        if (!scene.geometry(scene.nodes[id]))
            continue;
        const MeshId original = scene.nodes[id].instance()->mesh;
        if (edit.nodeIndex().userCount(original) == 1 && !inPrefabs.contains(original) &&
            !shifted.contains({original, local.x, local.y, local.z})) {
            // Changed in place, it keeps its key and its tracks.
            edit.apply(swapAsset(original, shiftedMesh(scene.meshes[original], -local)));
            continue;
        }
        previous.push_back(original);
        MeshId& copy = shifted[{original, local.x, local.y, local.z}];
        if (!copy) {
            copy = edit.add(shiftedMesh(scene.meshes[original], -local));
            shareTracks(edit, Owner::Mesh, original.value, copy.value);
        }
        edit.set(properties::mesh(), id.value, Link{copy.value});
    }
    removeMeshesIfUnused(edit, previous);
}

void recomputeNormals(Transaction& edit, std::span<const NodeId> ids, double creaseDegrees) {
    alterMeshes(edit, ids, [creaseDegrees](MeshData& mesh) {
        std::ranges::fill(mesh.normals, glm::vec3(0));
        fillInNormals(mesh, creaseDegrees);
    });
}

void flipNormals(Transaction& edit, std::span<const NodeId> ids) {
    alterMeshes(edit, ids, [](MeshData& mesh) {
        for (glm::vec3& normal : mesh.normals)
            normal = glm::vec3(0) - normal;
        // Swapping the first two corners reverses the winding. The last stays, since it gives a flat face its colour.
        for (const MeshPart& part : mesh.parts)
            if (part.primitive == Primitive::Triangles)
                for (uint32_t i = 0; i < part.count; i += 3)
                    std::swap(mesh.indices[part.first + i], mesh.indices[part.first + i + 1]);
    });
}

} // namespace diorama
