#include "app/import/collada/ColladaImport.h"

#include "app/import/collada/ColladaControllers.h"
#include "app/import/collada/ColladaGeometry.h"
#include "app/import/collada/ColladaMaterials.h"
#include "app/import/collada/ColladaOptics.h"
#include "app/import/common/AssimpMaterials.h"
#include "app/import/common/AssimpReader.h"
#include "app/import/common/Placing.h"
#include "core/io/text/Encoding.h"
#include "core/platform/Files.h"
#include "core/scene/Poses.h"

namespace diorama {

namespace {

/// One of Assimp's nodes, and the node of ours that it became.
struct AddedNode {
    const aiNode* source;
    NodeId id;
};

/// Maya and 3ds Max say in an extension that a node is hidden.
bool isHiddenColladaNode(pugi::xml_node node) {
    for (const pugi::xml_node extra : node.children("extra"))
        if (numberIn(firstElementNamed(extra, "visibility").child_value(), 1) == 0)
            return true;
    return false;
}

/// Adds a visual scene that shows each geometry once, for a file that is only a library.
pugi::xml_node addSceneOfGeometries(ColladaDocument& document) {
    pugi::xml_node scene = document.root().append_child("library_visual_scenes").append_child("visual_scene");
    for (const pugi::xml_node geometry : elementsNamed(document.root(), "geometry")) {
        const std::string id = geometry.attribute("id").value();
        pugi::xml_node node = scene.append_child("node");
        document.giveNewId(node);
        setAttribute(node, "name", geometry.attribute("name").as_string(id.c_str()));
        setAttribute(node.append_child("instance_geometry"), "url",
                     '#' + (id.empty() ? document.giveNewId(geometry) : id));
    }
    return scene;
}

/// The standard lets a file leave out which scene to show, but Assimp then refuses it.
void chooseColladaScene(ColladaDocument& document, ModelBuilder& builder) {
    pugi::xml_node root = document.root();
    if (document.find("visual_scene", root.child("scene").child("instance_visual_scene").attribute("url").value()))
        return;
    const std::vector<pugi::xml_node> scenes = elementsNamed(root, "visual_scene");
    if (scenes.empty() && !firstElementNamed(root, "geometry"))
        return;
    if (scenes.size() > 1)
        builder.warn(Text::tr("it does not say which of its scenes to show, so only the first is read"));
    const std::string id = document.giveNewId(scenes.empty() ? addSceneOfGeometries(document) : scenes.front());
    // Deleting it could leave the document's index dangling.
    root.child("scene").set_name("unused");
    setAttribute(root.append_child("scene").append_child("instance_visual_scene"), "url", '#' + id);
}

std::vector<AddedNode> addColladaTree(const ColladaDocument& document, const aiNode& top, ModelBuilder& builder) {
    std::vector<AddedNode> added{{&top, builder.addNode(builder.baseName(), matrixOf(top), {})}};
    visitDescendants(top, NodeId(added.front().id), [&](const aiNode& node, NodeId parent) {
        const pugi::xml_node element = document.find("node", node.mName.C_Str());
        const QString name = decodeText(element.attribute("name").value());
        const NodeId id = builder.addNode(name.isEmpty() ? builder.baseName() : name, matrixOf(node), parent);
        builder.scene.nodes[id].visible = !isHiddenColladaNode(element);
        added.push_back({&node, id});
        return id;
    });
    return added;
}

/// For each skinned mesh, by the id of its node, the matrix from its own space to that node's.
std::map<std::string, Mat4> skinOffsetsOf(const std::map<std::string, SkinPlacement>& skins,
                                          std::span<const AddedNode> added, const Scene& scene) {
    std::map<std::string, NodeId> firstUses;
    for (const AddedNode& node : added)
        firstUses.emplace(node.source->mName.C_Str(), node.id);
    const Poses poses(scene);
    std::map<std::string, Mat4> offsets;
    for (const auto& [node, skin] : skins) {
        Mat4 jointToNode(1);
        if (!skin.joint.empty() && firstUses.contains(skin.joint) && firstUses.contains(node))
            jointToNode = safeInverse(poses.matrix(firstUses[node])) * poses.matrix(firstUses[skin.joint]);
        offsets.emplace(node, jointToNode * skin.matrix);
    }
    return offsets;
}

void addColladaOptics(const ColladaDocument& document, const AddedNode& node, double unit, ModelBuilder& builder) {
    const pugi::xml_node element = document.find("node", node.source->mName.C_Str());
    for (const pugi::xml_node instance : element.children("instance_light")) {
        const pugi::xml_node found = document.find("light", instance.attribute("url").value());
        if (!found)
            builder.warn(Text::tr("a part is damaged or missing, and is left out: %1")
                             .arg(decodeText(instance.attribute("url").value())));
        else if (const std::optional<Light> light = colladaLightOf(found, unit))
            attachContent(builder, node.id, Mat4(1), *light);
        else
            builder.warn(Text::tr("ambient and area lights are left out"));
    }
    for (const pugi::xml_node instance : element.children("instance_camera"))
        attachContent(builder, node.id, Mat4(1),
                      colladaCameraOf(document.find("camera", instance.attribute("url").value()), unit));
}

} // namespace

Scene importCollada(const ModelSource& source) {
    ModelBuilder builder(source.path, source.warnings);
    ColladaDocument document(source.bytes);
    chooseColladaScene(document, builder);
    mendColladaNumbers(document, builder);
    const std::map<std::string, SkinPlacement> skins = removeColladaControllers(document, builder);
    std::map<QString, QByteArray> images = mendColladaImages(document);
    mendColladaTransparency(document);
    mendColladaGeometry(document, builder);
    mendColladaBindings(document);

    Assimp::Importer importer;
    const aiScene& read = readWithAssimp(importer, source, viewOf(document.text()), "dae");
    AssimpMaterials materials(read, builder, UvConvention::DegreesAboutCorner, std::move(images));
    AssimpMeshes meshes(read, builder, source.progress);
    const std::vector<AddedNode> added = addColladaTree(document, *read.mRootNode, builder);
    const std::map<std::string, Mat4> offsets = skinOffsetsOf(skins, added, builder.scene);
    const double unit = std::max(glm::length(Vec3(matrixOf(*read.mRootNode)[0])), 1e-12);
    for (const AddedNode& node : added) {
        if (node.source->mNumMeshes > 0) {
            const auto offset = offsets.find(node.source->mName.C_Str());
            Node& target = builder.scene.nodes[node.id];
            target.content =
                meshes.instanceOf(target.name, materials.piecesOf({node.source->mMeshes, node.source->mNumMeshes}),
                                  offset == offsets.end() ? Mat4(1) : offset->second);
        }
        addColladaOptics(document, node, unit, builder);
    }
    return finishAssimpModel(builder, true);
}

} // namespace diorama
