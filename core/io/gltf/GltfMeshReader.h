#pragma once

#include "core/Progress.h"
#include "core/io/gltf/GltfMaterialReader.h"

namespace diorama::gltf {

/// Adds the file's meshes to the scene, with their materials, each when it is first used.
/// A glTF mesh is a list of *primitives*, and each of those becomes one part of our mesh.
class MeshReader {
public:
    MeshReader(Data& data, ModelBuilder& builder, Progress& progress);

    /// Returns what a node needs in order to show the mesh at an index. Throws Error or Cancelled.
    const MeshInstance& instanceOf(int index);

private:
    /// The vertices of our mesh that one primitive's indices count within.
    struct VertexRange {
        uint32_t first = 0;
        uint32_t count = 0;
    };

    /// A measure of the work in a primitive: the count of its vertices.
    double workIn(const json::Item& primitive) const;
    void advance(double work);
    const ImportedMaterial& materialOf(const json::Item& primitive);
    VertexRange addVertices(MeshData& mesh, const json::Item& attributes, int uvSet);
    void addPart(MeshData& mesh, const json::Item& primitive, VertexRange vertices);

    Data& m_data;
    ModelBuilder& m_builder;
    Progress& m_progress;
    double m_totalWork = 1; ///< In the unit of advance().
    double m_workDone = 0;
    // What has been added so far, by index in the file. The default material is under -1.
    std::map<int, MeshInstance> m_meshes;
    std::map<int, ImportedMaterial> m_materials;
};

} // namespace diorama::gltf
