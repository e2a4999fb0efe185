#include "app/import/studio/StudioImport.h"

#include "app/import/common/AssimpMaterials.h"
#include "app/import/common/AssimpReader.h"
#include "app/import/common/Placing.h"
#include "app/import/studio/StudioFile.h"
#include "core/io/text/Encoding.h"
#include "core/platform/Files.h"

#include <set>

namespace diorama {

namespace {

/// Makes one of our scenes from a 3DS file, and from what Assimp has read of it.
class StudioConverter {
public:
    StudioConverter(const StudioFile& file, const aiScene& read, const ModelSource& source)
        : m_file(file), m_read(read), m_builder(source.path, source.warnings),
          m_materials(read, m_builder, UvConvention::RadiansAboutCentre), m_meshes(read, m_builder, source.progress) {}

    Scene run() {
        const NodeId root = m_builder.addNode(m_builder.baseName(), zUpToYUp, {});
        // Without a keyframe section, Assimp makes up a nameless node for each material of each object.
        if (m_read.mRootNode->mName != aiString("<3DSDummyRoot>"))
            visitDescendants(*m_read.mRootNode, root,
                             [&](const aiNode& node, NodeId parent) { return addKeyframeNode(node, parent); });
        addUnlistedMeshes(root);
        // These are given in the file's own space, whatever their places in the tree.
        for (const StudioObject& object : m_file.lightsAndCameras) {
            const NodeId id = m_builder.addNode(nameOr(object.name), object.matrix, root, object.content);
            m_builder.scene.nodes[id].visible = !object.isHidden;
        }
        for (const MaterialId id : m_builder.scene.materials.ids()) {
            QString& name = m_builder.scene.materials[id].name;
            if (const auto renamed = m_file.materialNames.find(name); renamed != m_file.materialNames.end())
                name = renamed->second;
        }
        if (m_read.mNumAnimations > 0)
            m_builder.warn(Text::tr("animations are left out"));
        return finishAssimpModel(m_builder, true);
    }

private:
    QString nameOr(const QString& name) const { return name.isEmpty() ? m_builder.baseName() : name; }

    /// Assimp names a mesh by the number of its object.
    size_t objectNumberOf(unsigned mesh) const { return QByteArray(m_read.mMeshes[mesh]->mName.C_Str()).toUInt(); }

    StudioObject objectOf(unsigned mesh) const {
        return objectNumberOf(mesh) < m_file.meshes.size() ? m_file.meshes[objectNumberOf(mesh)] : StudioObject();
    }

    NodeId addKeyframeNode(const aiNode& node, NodeId parent) {
        const QString name = decodeText(node.mName.C_Str());
        const bool isLightOrCamera = std::ranges::count(m_file.lightsAndCameras, name, &StudioObject::name) > 0;
        if (isLightOrCamera && node.mNumChildren + node.mNumMeshes == 0)
            return {};
        const NodeId id = m_builder.addNode(nameOr(name), matrixOf(node), parent);
        if (node.mNumMeshes > 0)
            putMeshes(id, {node.mMeshes, node.mNumMeshes}, node.mNumChildren > 0);
        return id;
    }

    /// Adds the objects that no keyframe section lists. Their vertices are in the file's own space.
    void addUnlistedMeshes(NodeId root) {
        std::map<size_t, std::vector<unsigned>> meshesOfObjects;
        for (unsigned mesh = 0; mesh < m_read.mNumMeshes; ++mesh)
            if (!m_placed.contains(mesh))
                meshesOfObjects[objectNumberOf(mesh)].push_back(mesh);
        for (const auto& [number, meshes] : meshesOfObjects)
            putMeshes(m_builder.addNode(nameOr(objectOf(meshes.front()).name), Mat4(1), root), meshes, false);
    }

    void putMeshes(NodeId id, std::span<const unsigned> meshes, bool hasChildren) {
        m_placed.insert(meshes.begin(), meshes.end());
        const QString name = m_builder.scene.nodes[id].name;
        const bool isHidden = objectOf(meshes.front()).isHidden;
        // Hiding an object does not hide its children in 3D Studio, so only a child of its own is hidden here.
        Node& holder = m_builder.scene.nodes[isHidden && hasChildren ? m_builder.addNode(name, Mat4(1), id) : id];
        std::vector<MeshPiece> pieces = m_materials.piecesOf(meshes);
        // With no smoothing groups to go by, Assimp smooths every edge, however sharp.
        for (size_t index = 0; index < pieces.size(); ++index)
            pieces[index].hasUsableNormals = objectOf(meshes[index]).hasSmoothingGroups;
        holder.content = m_meshes.instanceOf(name, pieces);
        holder.visible = !isHidden;
    }

    const StudioFile& m_file;
    const aiScene& m_read;
    ModelBuilder m_builder;
    AssimpMaterials m_materials;
    AssimpMeshes m_meshes;
    std::set<unsigned> m_placed; ///< Assimp's meshes that some node shows.
};

} // namespace

Scene importStudio(const ModelSource& source) {
    const StudioFile file = readStudioFile(source.bytes);
    Assimp::Importer importer;
    return StudioConverter(file, readWithAssimp(importer, source, viewOf(file.mended), "3ds"), source).run();
}

} // namespace diorama
