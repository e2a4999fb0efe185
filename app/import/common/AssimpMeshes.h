#pragma once

#include "app/import/common/MaterialRecipe.h"
#include "app/import/common/TwinFaces.h"
#include "core/Progress.h"

#include <assimp/scene.h>

namespace diorama {

/// One of Assimp's meshes, which has a single material, as some node uses it.
struct MeshPiece {
    const aiMesh* mesh = nullptr;
    const MaterialRecipe* recipe = nullptr; ///< It must outlive the AssimpMeshes.
    unsigned uvChannel = 0;                 ///< The set of UVs that the material's textures follow.
    bool hasUsableNormals = true;           ///< If not, they are estimated afresh.
};

/// Joins the pieces of each node into one of our meshes, and adds that and its materials to the scene.
class AssimpMeshes {
public:
    AssimpMeshes(const aiScene& source, ModelBuilder& builder, Progress& progress)
        : m_source(source), m_builder(builder), m_progress(progress) {}

    /// Nodes with the same geometry share a mesh, even if their materials differ. `offset` is applied to the vertices.
    MeshInstance instanceOf(const QString& name, const std::vector<MeshPiece>& pieces, const Mat4& offset = Mat4(1));

private:
    struct Joined {
        MeshId mesh;
        std::vector<SlotSide> sides; ///< For each slot of the mesh.
    };
    using GeometryKey = std::pair<std::vector<std::pair<const aiMesh*, unsigned>>, std::array<double, 16>>;

    Joined join(const QString& name, const std::vector<MeshPiece>& pieces, const Mat4& offset);
    void appendColors(MeshData& data, const std::vector<MeshPiece>& pieces);
    MaterialId materialFor(const MaterialRecipe& recipe, bool isOneSided);

    const aiScene& m_source;
    ModelBuilder& m_builder;
    Progress& m_progress;

    size_t m_piecesRead = 0;
    std::map<GeometryKey, Joined> m_meshes;
    std::map<std::pair<const MaterialRecipe*, bool>, MaterialId> m_materials;
};

} // namespace diorama
