#pragma once

#include "core/io/gltf/GltfMaterialWriter.h"

namespace diorama::gltf {

/// Adds meshes to a glTF file, with their materials.
///
/// In glTF the materials belong to the mesh, and not to the node. So one of our meshes becomes a glTF mesh for each
/// list of materials that it is shown with, and all of those share its accessors.
class MeshWriter {
public:
    MeshWriter(ExportJob& job, File& file) : m_job(job), m_file(file), m_materials(job, file) {}

    /// Returns the index in the file of the mesh that a node shows, and adds it if it is new.
    int indexOf(const MeshInstance& instance);

private:
    /// The indices of the accessors of one geometry.
    struct Accessors {
        QJsonObject attributes;                ///< By glTF's name of the attribute.
        std::vector<std::optional<int>> parts; ///< The vertex indices of each part. An empty part has none.
    };

    template <class Vector>
    int addAttribute(const std::vector<Vector>& values, const QJsonObject& accessor = {});
    Accessors addGeometry(MeshData mesh);
    int addMesh(const MeshInstance& instance);

    ExportJob& m_job;
    File& m_file;
    MaterialWriter m_materials;
    std::map<const MeshData*, Accessors> m_geometries;
    std::map<std::pair<MeshId, std::vector<MaterialId>>, int> m_meshes;
};

} // namespace diorama::gltf
