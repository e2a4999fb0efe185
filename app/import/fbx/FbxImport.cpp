#include "app/import/fbx/FbxImport.h"

#include "app/import/common/AssimpMeshes.h"
#include "app/import/common/AssimpReader.h"
#include "app/import/common/Placing.h"
#include "app/import/fbx/FbxLosses.h"
#include "app/import/fbx/FbxMaterials.h"
#include "app/import/fbx/FbxOptics.h"
#include "app/import/fbx/FbxTransforms.h"
#include "core/Error.h"
#include "core/io/text/Encoding.h"
#include "core/scene/Poses.h"

#include <QRegularExpression>

#include <assimp/config.h>
#include <set>

namespace diorama {

namespace {

/// The children of a node, in the order in which Assimp has them. It leaves out the effectors of a rig.
std::vector<const FbxObject*> childModelsOf(const FbxObject& model) {
    std::vector<const FbxObject*> children = model.parts("Model");
    std::erase_if(children,
                  [](const FbxObject* child) { return child->kind == "IKEffector" || child->kind == "FKEffector"; });
    return children;
}

/// For each mesh that Assimp makes of a geometry, the index of its material among those of the node. Assimp makes a
/// mesh for each index, in the order in which the faces first use them.
std::vector<int32_t> materialIndicesOf(const FbxObject& geometry) {
    const FbxRecord& layer = geometry.record->child("LayerElementMaterial");
    std::vector<int32_t> indices;
    std::set<int32_t> seen;
    for (const int32_t index : layer.child("Materials").integers())
        if (seen.insert(index).second)
            indices.push_back(index);
    if (indices.empty() || layer.child("MappingInformationType").value().bytes == "AllSame")
        indices.resize(1);
    return indices;
}

unsigned uvChannelNamed(const FbxObject& geometry, std::string_view name) {
    for (const FbxRecord& layer : geometry.record->children)
        if (!name.empty() && layer.name == "LayerElementUV" && layer.child("Name").value().bytes == name)
            return unsigned(layer.value().id());
    return 0;
}

/// The nodes among `children` that are coarser versions of another. They are either all but the first in an LOD group,
/// or follow the habit of game engines, in which "Tree_LOD1" stands in for "Tree_LOD0".
std::vector<const FbxObject*> coarserLevelsAmong(const FbxObject& parent, std::vector<const FbxObject*> children) {
    if (parent.kind == "LodGroup" && !children.empty())
        return {children.begin() + 1, children.end()};
    static const QRegularExpression coarser("_lod[1-9]$");
    QSet<QString> names;
    for (const FbxObject* child : children)
        names.insert(child->name.toLower());
    std::erase_if(children, [&](const FbxObject* child) {
        const QString name = child->name.toLower();
        return !name.contains(coarser) || !names.contains(name.chopped(1) + '0');
    });
    return children;
}

/// Makes one of our scenes from a document, and from the meshes that Assimp has read from the same file.
class FbxConverter {
public:
    FbxConverter(const FbxDocument& document, const aiScene& read, const ModelSource& source)
        : m_document(document), m_read(read), m_builder(source.path, source.warnings), m_materials(document, m_builder),
          m_meshes(read, m_builder, source.progress) {}

    Scene run() {
        for (const FbxObject* layer : m_document.objectsOfType("CollectionExclusive"))
            if (layer->properties.number("Show", 1) == 0)
                for (const FbxObject* model : layer->parts("Model"))
                    m_hidden.insert(model);

        const Mat4 toWorld = fbxToWorld(m_document.settings());
        m_unit = glm::length(Vec3(toWorld[0]));
        matchChildren(*m_read.mRootNode, m_document.root());
        visitDescendants(*m_read.mRootNode, Parent{m_builder.addNode(m_builder.baseName(), toWorld, {})},
                         [&](const aiNode& node, const Parent& parent) { return addNode(node, parent); });

        const Poses poses(m_builder.scene);
        for (const auto& [model, id] : m_added)
            for (const FbxObject* attribute : model->parts("NodeAttribute"))
                addAttribute(*attribute, *model, id, poses);
        for (const auto& [model, id] : m_added)
            hideIfHidden(*model, id);
        for (const QString& loss : fbxLossesOf(m_document))
            m_builder.warn(loss);
        return finishAssimpModel(m_builder, false);
    }

private:
    struct Parent {
        NodeId id;
        FbxPlacement placement = {};
    };

    /// Finds the object behind each child of one of Assimp's nodes. Names need not be unique, so it goes by the order.
    void matchChildren(const aiNode& node, const FbxObject& model) {
        const std::vector<const FbxObject*> children = childModelsOf(model);
        size_t next = 0;
        for (unsigned i = 0; i < node.mNumChildren && next < children.size(); ++i) {
            // Assimp lacks a child only if that is damaged.
            const QString name = decodeText(node.mChildren[i]->mName.C_Str());
            while (children.size() - next > node.mNumChildren - i && children[next]->name != name)
                ++next;
            m_models[node.mChildren[i]] = children[next++];
        }
        for (const FbxObject* level : coarserLevelsAmong(model, children)) {
            m_hidden.insert(level);
            m_builder.warn(Text::tr("only the finest level of detail is shown, and the others are hidden"));
        }
    }

    Parent addNode(const aiNode& node, const Parent& parent) {
        const FbxObject* model = m_models[&node];
        if (!model)
            throw Error(Text::tr("it cannot be read: %1").arg(Text::tr("its objects contradict each other")));
        matchChildren(node, *model);
        const QString name = model->name.isEmpty() ? m_builder.baseName() : model->name;
        const FbxPlacement placement = fbxPlacementOf(model->properties, parent.placement);
        const NodeId id = m_builder.addNode(name, placement.matrix, parent.id);
        if (node.mNumMeshes > 0)
            m_builder.scene.nodes[id].content =
                m_meshes.instanceOf(name, piecesOf(node, *model), fbxGeometricMatrix(model->properties));
        m_added.emplace_back(model, id);
        m_ids.emplace(model, id);
        return {id, placement};
    }

    /// Materials belong to a node, while Assimp gives a shared geometry those of the first node that has it.
    std::vector<MeshPiece> piecesOf(const aiNode& node, const FbxObject& model) {
        const std::vector<const FbxObject*> materials = model.parts("Material");
        std::vector<MeshPiece> pieces;
        for (const FbxObject* geometry : model.parts("Geometry")) {
            const auto [indices, isNew] = m_materialIndices.try_emplace(geometry);
            if (isNew)
                indices->second = materialIndicesOf(*geometry);
            for (const int32_t index : indices->second) {
                const bool exists = index >= 0 && size_t(index) < materials.size();
                const FbxMaterial& material = m_materials.materialFor(exists ? materials[index] : nullptr);
                pieces.push_back({nullptr, &material.recipe, uvChannelNamed(*geometry, material.uvSet)});
            }
        }
        // The numbers differ only if Assimp has found the list of materials damaged, and has said so.
        pieces.resize(node.mNumMeshes, {nullptr, &m_materials.materialFor(nullptr).recipe});
        for (unsigned i = 0; i < node.mNumMeshes; ++i)
            pieces[i].mesh = m_read.mMeshes[node.mMeshes[i]];
        return pieces;
    }

    /// Where the node that is connected to a property stands, in the space of the node `id`.
    std::optional<Vec3> placeOfLinked(const FbxObject& model, std::string_view property, NodeId id,
                                      const Poses& poses) const {
        const auto linked = m_ids.find(model.linkedTo(property));
        if (linked == m_ids.end())
            return {};
        return transformPoint(safeInverse(poses.matrix(id)), poses.position(linked->second));
    }

    /// The matrix that turns a light or camera to its target, or else along `forward` in its node's space.
    Mat4 aimOf(const FbxObject& model, NodeId id, const Vec3& forward, const Poses& poses) const {
        const Vec3 up(0, 1, 0);
        const std::optional<Vec3> target = placeOfLinked(model, "LookAtProperty", id, poses);
        // This one version of Blender wrote its lights and cameras facing backward.
        constexpr int backwardBlender = 275;
        if (!target)
            return lookingAlong(Vec3(0), m_document.blenderVersion() == backwardBlender ? -forward : forward, up);
        const Vec3 worldUp = transformVector(safeInverse(poses.matrix(id)), up);
        return lookingAlong(Vec3(0), *target, placeOfLinked(model, "UpVectorProperty", id, poses).value_or(worldUp));
    }

    void addAttribute(const FbxObject& attribute, const FbxObject& model, NodeId id, const Poses& poses) {
        if (attribute.kind == "Camera") {
            constexpr double autodeskZoomUnits = 30;
            const double zoomUnit =
                m_document.blenderVersion() > 0 ? glm::length(Vec3(poses.matrix(id)[0])) : autodeskZoomUnits * m_unit;
            attachContent(m_builder, id, aimOf(model, id, {1, 0, 0}, poses),
                          fbxCameraOf(attribute.properties, m_unit, zoomUnit));
        } else if (attribute.kind == "Light") {
            const std::optional<Light> light = fbxLightOf(attribute.properties, m_unit, m_document.blenderVersion());
            if (!light) {
                m_builder.warn(Text::tr("ambient and area lights are left out"));
                return;
            }
            const Mat4 aim = light->type == LightType::Point ? Mat4(1) : aimOf(model, id, {0, -1, 0}, poses);
            const NodeId holder = attachContent(m_builder, id, aim, *light);
            m_builder.scene.nodes[holder].visible = attribute.properties.number("CastLight", 1) != 0;
        }
    }

    void hideIfHidden(const FbxObject& model, NodeId id) {
        const FbxProperties& properties = model.properties;
        if (!m_hidden.contains(&model) && properties.number("Visibility", 1) > 0 && properties.number("Show", 1) != 0)
            return;
        const auto staysVisible = [](const FbxObject* child) {
            return child->properties.number("Visibility Inheritance", 1) == 0;
        };
        const std::vector<const FbxObject*> children = childModelsOf(model);
        if (m_hidden.contains(&model) || std::ranges::none_of(children, staysVisible)) {
            m_builder.scene.nodes[id].visible = false;
            return;
        }
        // Hiding one of our nodes hides all below it. So the node stays, and its content moves to a hidden child.
        if (m_builder.scene.nodes[id].kind() != NodeKind::Group) {
            const NodeId holder =
                m_builder.addNode(model.name, Mat4(1), id, std::exchange(m_builder.scene.nodes[id].content, {}));
            m_builder.scene.nodes[holder].visible = false;
        }
        for (const FbxObject* child : children)
            if (!staysVisible(child) && m_ids.contains(child))
                m_builder.scene.nodes[m_ids.at(child)].visible = false;
    }

    const FbxDocument& m_document;
    const aiScene& m_read;
    ModelBuilder m_builder;
    FbxMaterials m_materials;
    AssimpMeshes m_meshes;
    double m_unit = 1; ///< The length of the file's unit, in metres.
    std::map<const aiNode*, const FbxObject*> m_models;
    std::vector<std::pair<const FbxObject*, NodeId>> m_added; ///< In the order of the tree.
    std::map<const FbxObject*, NodeId> m_ids;
    std::set<const FbxObject*> m_hidden; ///< The nodes that a display layer or a level of detail hides.
    std::map<const FbxObject*, std::vector<int32_t>> m_materialIndices; ///< By geometry.
};

} // namespace

Scene importFbx(const ModelSource& source) {
    const FbxDocument document(source.bytes);
    Assimp::Importer importer;
    // Without pivots Assimp has one node for each of the file's. Its matrices are then wrong, and are not used.
    for (const char* option :
         {AI_CONFIG_IMPORT_FBX_PRESERVE_PIVOTS, AI_CONFIG_IMPORT_FBX_READ_ANIMATIONS, AI_CONFIG_IMPORT_FBX_READ_CAMERAS,
          AI_CONFIG_IMPORT_FBX_READ_LIGHTS, AI_CONFIG_IMPORT_FBX_READ_TEXTURES, AI_CONFIG_IMPORT_FBX_READ_WEIGHTS})
        importer.SetPropertyBool(option, false);

    const aiScene* read = nullptr;
    try {
        read = &readWithAssimp(importer, source, source.bytes, "fbx");
    } catch (const Error&) {
        if (document.objectsOfType("Audio").empty())
            throw;
        throw Error(Text::tr("it holds audio clips, with which it cannot be read; export it again without audio"));
    }
    if (const QString cause = fbxSurfaceLossOf(document); read->mNumMeshes == 0 && !cause.isEmpty())
        throw Error(cause);
    return FbxConverter(document, *read, source).run();
}

} // namespace diorama
