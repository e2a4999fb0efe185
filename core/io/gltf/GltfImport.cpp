#include "core/io/gltf/GltfImport.h"

#include "core/io/gltf/GltfAnimationReader.h"
#include "core/io/gltf/GltfMeshReader.h"

#include <QVariant>

#include <glm/gtc/quaternion.hpp>

#include <set>

namespace diorama::gltf {
namespace {

Vec3 scaleOfNode(const json::Item& node) {
    return numbersOr(node["scale"], Vec4(1));
}

/// A node has either a "matrix", or a translation, rotation and scale. What is missing has no effect.
Mat4 matrixOfNode(const json::Item& node, const Vec3& scale) {
    const json::Item::List numbers = node["matrix"].elements();
    Mat4 matrix(1);
    for (int column = 0; column < 4; ++column)
        for (int row = 0; row < 4; ++row)
            matrix[column][row] = numbers.value(column * 4 + row).toDouble(matrix[column][row]);
    const Vec4 rotation = numbersOr(node["rotation"], {0, 0, 0, 1});
    return matrix * translation(numbersOr(node["translation"], Vec4(0))) *
           glm::mat4_cast(glm::normalize(glm::dquat(rotation.w, rotation.x, rotation.y, rotation.z))) *
           Transform{.scale = scale}.matrix();
}

/// Replaces a transform that was worked out from the node's matrix by one with the scale that the file gives. The
/// matrix does not say which axis is mirrored, nor how a node with a scale of zero is turned, and animation needs both.
void keepGivenScale(Transform& transform, const json::Item& node) {
    if (node.has("matrix"))
        return;
    const Vec3 scale = scaleOfNode(node);
    const Transform unscaled = Transform::fromMatrix(matrixOfNode(node, Vec3(1)), {});
    if (isFinite(unscaled.position + unscaled.rotation + scale))
        transform = {unscaled.position, unscaled.rotation, scale};
}

Camera cameraFrom(const json::Item& json) {
    const bool isPerspective = json["type"].toString() != "orthographic";
    const json::Item lens = json[isPerspective ? "perspective" : "orthographic"];
    const double nearDistance = lens["znear"].toDouble(0.1);
    // With no "zfar" the view has no end, which a far plane this distant stands in for.
    const double farDistance = lens["zfar"].toDouble(nearDistance * 1e6);
    return {.projection = isPerspective ? Projection::Perspective : Projection::Orthographic,
            .fov = glm::degrees(lens["yfov"].toDouble(pi / 4)),
            .height = 2 * std::abs(lens["ymag"].toDouble(5)),
            .nearClip = nearDistance,
            .farClip = farDistance};
}

LightType lightTypeFrom(const QString& name) {
    if (name == "directional")
        return LightType::Directional;
    return name == "spot" ? LightType::Spot : LightType::Point;
}

/// A glTF spot fades from its inner cone to its outer one, and ours by a power of the cosine. This returns the exponent
/// that halves the light midway between the two cones. The angles are in radians.
double spotExponentFor(double inner, double outer) {
    const bool hasHardEdge = inner > 0.9 * outer;
    return hasHardEdge ? 0 : std::log(0.5) / std::log(glm::clamp(std::cos((inner + outer) / 2), 1e-3, 0.9999));
}

Light lightFrom(const json::Item& json) {
    const Vec3 color(numbersOr(json["color"], Vec4(1)));
    // Our intensity of 1 lights a matt surface as π lux does.
    Light light{lightTypeFrom(json["type"].toString()), Vec3(0), color, color, json["intensity"].toDouble(1) / pi};
    if (light.type != LightType::Directional)
        light.attenuation = {0, 0, 1};
    if (light.type == LightType::Spot) {
        const double outer = json["spot"]["outerConeAngle"].toDouble(pi / 4);
        light.cutoff = glm::degrees(outer);
        light.exponent = spotExponentFor(json["spot"]["innerConeAngle"].toDouble(), outer);
    }
    return light;
}

std::vector<int> indicesIn(const json::Item& list) {
    std::vector<int> indices;
    for (const json::Item& index : list.elements())
        indices.push_back(indexIn(index));
    return indices;
}

/// Builds the scene from the tree of nodes. Meshes, materials and animations have readers of their own.
class Importer {
public:
    Importer(const QString& path, Progress& progress, Warnings& warnings)
        : m_builder(path, warnings), m_data(path, m_builder), m_meshes(m_data, m_builder, progress),
          m_lights(m_data.root()["extensions"]["KHR_lights_punctual"]["lights"].elements()), m_progress(progress) {}

    Scene run() {
        checkFeatures();
        expectImages(m_data, m_builder);
        // Decoding images takes far longer than reading meshes does.
        const double imagesShare = m_data.list("images").isEmpty() ? 0 : 0.7;
        m_progress.narrowTo(0, imagesShare);
        m_builder.decodeExpectedImages(m_progress);
        m_progress.narrowTo(imagesShare, 1 - imagesShare);
        const std::map<int, NodeId> nodes = addTree();
        // A file with no nodes is a library of meshes, and each of those gets a node.
        if (nodes.empty())
            for (int mesh = 0; mesh < m_data.list("meshes").size(); ++mesh)
                addNode({}, mesh, {}, &m_meshes.instanceOf(mesh));
        if (m_builder.scene.nodes.size() == 0)
            m_data.refuse(Text::tr("it holds no nodes or meshes"));
        importAnimations(m_data, m_builder, nodes);
        return m_builder.finish();
    }

private:
    void checkFeatures() {
        const QStringList known{"KHR_lights_punctual",
                                "KHR_materials_unlit",
                                "KHR_materials_sheen",
                                "KHR_materials_specular",
                                "KHR_materials_emissive_strength",
                                "KHR_materials_pbrSpecularGlossiness",
                                "KHR_texture_transform",
                                "KHR_mesh_quantization",
                                "KHR_draco_mesh_compression",
                                "EXT_texture_webp"};
        const auto namesIn = [this](const char* key) { return m_data.root()[key].toQt().toVariant().toStringList(); };
        const QStringList required = namesIn("extensionsRequired");
        QStringList used = namesIn("extensionsUsed") + required;
        used.removeDuplicates();
        for (const QString& name : used) {
            if (known.contains(name))
                continue;
            // Without an extension of materials, the model only looks different, even if the file requires it.
            if (required.contains(name) && !name.startsWith("KHR_materials_"))
                m_data.refuse(Text::tr("it needs the extension %1, which is not supported").arg(name));
            m_builder.warn(Text::tr("the extension %1 is not supported, so the model may look different").arg(name));
        }
        if (!m_data.list("skins").isEmpty())
            m_builder.warn(Text::tr("skins are left out, so meshes are in their rest pose"));
        if (m_data.list("scenes").size() > 1)
            m_builder.warn(Text::tr("it has several scenes, and only the default one is read"));
    }

    /// The nodes of the default scene. If the file has no scenes, they are all the nodes that have no parent.
    std::vector<int> topLevelNodes() const {
        if (!m_data.list("scenes").isEmpty())
            return indicesIn(m_data.item("scenes", m_data.root()["scene"].toInt())["nodes"]);
        std::set<int> children;
        for (const json::Item& node : m_data.list("nodes"))
            for (const json::Item& child : node["children"].elements())
                children.insert(child.toInt());
        std::vector<int> tops;
        for (int index = 0; index < m_data.list("nodes").size(); ++index)
            if (!children.contains(index))
                tops.push_back(index);
        return tops;
    }

    /// Adds the nodes depth first, without recursion, as a tree may be very deep. Returns their ids by index in the
    /// file.
    std::map<int, NodeId> addTree() {
        struct Waiting {
            int index;
            NodeId parent;
        };
        std::vector<Waiting> stack;
        const auto push = [&](const std::vector<int>& siblings, NodeId parent) {
            std::for_each(siblings.rbegin(), siblings.rend(), [&](int index) { stack.push_back({index, parent}); });
        };
        std::map<int, NodeId> added;
        push(topLevelNodes(), {});
        while (!stack.empty()) {
            const auto [index, parent] = stack.back();
            stack.pop_back();
            const json::Item node = m_data.item("nodes", index);
            if (added.contains(index))
                m_data.refuse(Text::tr("nodes[%1] has two parents, or is its own ancestor").arg(index));
            const MeshInstance* mesh = node.has("mesh") ? &m_meshes.instanceOf(indexIn(node["mesh"])) : nullptr;
            added[index] = addNode(node, index, parent, mesh);
            push(indicesIn(node["children"]), added[index]);
            m_progress.throwIfCancelled();
        }
        return added;
    }

    /// A glTF node may have a mesh, a camera and a light at once. Ours has only one, so the others become its children.
    NodeId addNode(const json::Item& json, int index, NodeId parent, const MeshInstance* mesh) {
        std::vector<decltype(Node::content)> contents;
        QString name = json["name"].toString();
        if (mesh) {
            if (name.isEmpty())
                name = m_builder.scene.meshes[mesh->mesh].name;
            contents.emplace_back(*mesh);
        }
        if (json.has("camera"))
            contents.emplace_back(cameraFrom(m_data.item("cameras", indexIn(json["camera"]))));
        const json::Item lightIndex = json["extensions"]["KHR_lights_punctual"]["light"];
        if (lightIndex.is(json::Kind::Number)) {
            const json::Item light = m_lights.value(lightIndex.toInt());
            contents.emplace_back(lightFrom(light));
            if (light["range"].is(json::Kind::Number))
                m_builder.warn(Text::tr("a light's range is left out, so it fades with distance but never ends"));
        }
        if (name.isEmpty())
            name = QString("Node %1").arg(index + 1);

        const NodeId id = m_builder.addNode(name, matrixOfNode(json, scaleOfNode(json)), parent,
                                            contents.empty() ? std::monostate() : contents.front());
        keepGivenScale(m_builder.scene.nodes[id].transform, json);
        for (size_t i = 1; i < contents.size(); ++i)
            m_builder.addNode(name, Mat4(1), id, contents[i]);
        return id;
    }

    ModelBuilder m_builder;
    Data m_data;
    MeshReader m_meshes;
    json::Item::List m_lights;
    Progress& m_progress;
};

} // namespace
} // namespace diorama::gltf

diorama::Scene diorama::importGltf(const QString& path, Progress& progress, Warnings& warnings) {
    return gltf::Importer(path, progress, warnings).run();
}
