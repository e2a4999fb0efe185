#include "core/io/gltf/GltfImport.h"

#include "core/io/gltf/GltfAnimationReader.h"
#include "core/io/gltf/GltfMaterialReader.h"
#include "core/io/text/JsonText.h"

#include <glm/gtc/quaternion.hpp>

#include <numeric>
#include <set>

namespace diorama::gltf {
namespace {

/// Turns any of glTF's seven modes into plain points, lines or triangles.
std::pair<Primitive, std::vector<uint32_t>> asPlainList(int mode, std::vector<uint32_t> list) {
    const Primitive primitive = mode == 0 ? Primitive::Points : (mode <= 3 ? Primitive::Lines : Primitive::Triangles);
    if (mode == 0 || mode == 1 || mode == 4)
        return {primitive, std::move(list)};
    if (mode == 2 && list.size() > 1)
        list.push_back(list.front());
    std::vector<uint32_t> plain;
    for (size_t i = size_t(primitive) - 1; i < list.size(); ++i) {
        if (primitive == Primitive::Lines)
            plain.insert(plain.end(), {list[i - 1], list[i]});
        else if (mode == 5)
            plain.insert(plain.end(), {list[i - 2 + i % 2], list[i - 1 - i % 2], list[i]});
        else
            plain.insert(plain.end(), {list[0], list[i - 1], list[i]});
    }
    return {primitive, plain};
}

Mat4 matrixOf(const QJsonObject& node) {
    Mat4 matrix(1);
    for (int i = 0; i < 16; ++i)
        matrix[i / 4][i % 4] = node["matrix"][i].toDouble(matrix[i / 4][i % 4]);
    const Vec4 q = numbersOr(node["rotation"], {0, 0, 0, 1});
    return matrix * translation(numbersOr(node["translation"], Vec4(0))) *
           glm::mat4_cast(glm::normalize(glm::dquat(q.w, q.x, q.y, q.z))) *
           Transform{.scale = numbersOr(node["scale"], Vec4(1))}.matrix();
}

/// A matrix does not say which axis is mirrored, nor how what is scaled to nothing is turned. Animation needs both.
void keepGivenScale(Transform& transform, QJsonObject node) {
    const Vec3 scale = numbersOr(node.take("scale"), Vec4(1));
    const Transform unscaled = Transform::fromMatrix(matrixOf(node), {});
    if (!node.contains("matrix") && isFinite(unscaled.position + unscaled.rotation + scale))
        transform = {unscaled.position, unscaled.rotation, scale};
}

Camera cameraFrom(const QJsonObject& json) {
    const bool isPerspective = json["type"] != "orthographic";
    const QJsonValue lens = json[isPerspective ? "perspective" : "orthographic"];
    const double nearClip = lens["znear"].toDouble(0.1);
    return {isPerspective ? Projection::Perspective : Projection::Orthographic,
            glm::degrees(lens["yfov"].toDouble(pi / 4)), 2 * std::abs(lens["ymag"].toDouble(5)), nearClip,
            lens["zfar"].toDouble(nearClip * 1e6)};
}

/// A light of 1 gives a matt surface what π lux does.
Light lightFrom(const QJsonValue& json) {
    const Vec3 color(numbersOr(json["color"], Vec4(1)));
    const LightType type = json["type"] == "directional"
                               ? LightType::Directional
                               : (json["type"] == "spot" ? LightType::Spot : LightType::Point);
    Light light{type, Vec3(0), color, color, json["intensity"].toDouble(1) / pi};
    if (type != LightType::Directional)
        light.attenuation = {0, 0, 1};
    if (type == LightType::Spot) {
        // The exponent halves the light midway between the two cones.
        const double outer = json["spot"]["outerConeAngle"].toDouble(pi / 4),
                     inner = json["spot"]["innerConeAngle"].toDouble();
        light.cutoff = glm::degrees(outer);
        light.exponent =
            inner > 0.9 * outer ? 0 : std::log(0.5) / std::log(glm::clamp(std::cos((inner + outer) / 2), 1e-3, 0.9999));
    }
    return light;
}

class Importer {
public:
    Importer(const QString& path, Progress& progress, Warnings& warnings)
        : m_builder(path, warnings), m_data(path, m_builder), m_progress(progress) {}

    Scene run() {
        checkFeatures();
        expectImages(m_data, m_builder);
        std::vector<std::pair<int, NodeId>> waiting;
        const auto queue = [&](const QJsonArray& nodes, NodeId parent) {
            for (qsizetype i = nodes.size(); i-- > 0;)
                waiting.emplace_back(nodes[i].toInt(-1), parent);
        };
        queue(topLevelNodes(), {});
        std::map<int, NodeId> seen;
        while (!waiting.empty()) {
            const auto [index, parent] = waiting.back();
            waiting.pop_back();
            const QJsonObject node = m_data.item("nodes", index);
            if (seen.contains(index))
                m_data.refuse(Text::tr("nodes[%1] has two parents, or is its own ancestor").arg(index));
            queue(node["children"].toArray(), seen[index] = addNode(node, index, parent));
            m_progress.report(double(seen.size()) / double(m_data.json()["nodes"].toArray().size()));
        }
        // A file with no nodes is a library of meshes.
        for (int index = 0; seen.empty() && index < m_data.json()["meshes"].toArray().size(); ++index)
            addNode({{"mesh", index}}, index, {});
        if (m_builder.scene.nodes.size() == 0)
            m_data.refuse(Text::tr("it holds no nodes or meshes"));
        importAnimations(m_data, m_builder, seen);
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
        const QJsonObject& json = m_data.json();
        const QStringList required = json["extensionsRequired"].toVariant().toStringList();
        QStringList used = json["extensionsUsed"].toVariant().toStringList() + required;
        used.removeDuplicates();
        for (const QString& name : used) {
            if (known.contains(name))
                continue;

            if (required.contains(name) && !name.startsWith("KHR_materials_"))
                m_data.refuse(Text::tr("it needs the extension %1, which is not supported").arg(name));
            m_builder.warn(Text::tr("the extension %1 is not supported, so the model may look different").arg(name));
        }
        if (!json["skins"].toArray().isEmpty())
            m_builder.warn(Text::tr("skins are left out, so meshes are in their rest pose"));
        if (json["scenes"].toArray().size() > 1)
            m_builder.warn(Text::tr("it has several scenes, and only the default one is read"));
    }

    QJsonArray topLevelNodes() const {
        if (!m_data.json()["scenes"].toArray().isEmpty())
            return m_data.item("scenes", m_data.json()["scene"].toInt()).value("nodes").toArray();
        const QJsonArray nodes = m_data.json()["nodes"].toArray();
        std::set<int> children;
        for (const QJsonValue node : nodes)
            for (const QJsonValue child : node["children"].toArray())
                children.insert(child.toInt());
        QJsonArray tops;
        for (int index = 0; index < nodes.size(); ++index)
            if (!children.contains(index))
                tops.append(index);
        return tops;
    }

    NodeId addNode(const QJsonObject& json, int index, NodeId parent) {
        std::vector<decltype(Node::content)> contents;
        QString name = json["name"].toString();
        if (json.contains("mesh")) {
            const MeshInstance& instance = meshAt(json["mesh"]);
            name = name.isEmpty() ? m_builder.scene.meshes[instance.mesh].name : name;
            contents.emplace_back(instance);
        }
        if (json.contains("camera"))
            contents.emplace_back(cameraFrom(m_data.item("cameras", json["camera"])));
        if (const QJsonValue number = json["extensions"]["KHR_lights_punctual"]["light"]; number.isDouble()) {
            const QJsonValue light = m_data.json()["extensions"]["KHR_lights_punctual"]["lights"][number.toInt()];
            contents.emplace_back(lightFrom(light));
            if (light["range"].isDouble())
                m_builder.warn(Text::tr("a light's range is left out, so it fades with distance but never ends"));
        }
        name = name.isEmpty() ? QString("Node %1").arg(index + 1) : name;
        const NodeId id =
            m_builder.addNode(name, matrixOf(json), parent, contents.empty() ? std::monostate() : contents.front());
        keepGivenScale(m_builder.scene.nodes[id].transform, json);
        for (size_t i = 1; i < contents.size(); ++i)
            m_builder.addNode(name, Mat4(1), id, contents[i]);
        return id;
    }

    const MeshInstance& meshAt(const QJsonValue& index) {
        const QJsonObject source = m_data.item("meshes", index);
        MeshInstance& instance = m_meshes[index.toInt()];
        if (instance.mesh)
            return instance;
        MeshData mesh;
        // Primitives often share their vertices.
        std::map<std::pair<QByteArray, int>, std::pair<uint32_t, uint32_t>> runs;
        for (const QJsonValue primitive : source["primitives"].toArray()) {
            const auto [entry, isNew] = m_materials.try_emplace(primitive["material"].toInt(-1));
            if (isNew)
                entry->second = importMaterial(m_data, m_builder, primitive["material"]);
            m_data.decompress(primitive);
            const auto [run, isUnread] = runs.try_emplace({json::value(primitive["attributes"]), entry->second.uvSet});
            if (isUnread)
                run->second = addVertices(mesh, primitive["attributes"], entry->second.uvSet);
            addPart(mesh, primitive, run->second.first, run->second.second);
            instance.materials.push_back(entry->second.id);
            m_progress.throwIfCancelled();
        }
        const QString name = source["name"].toString();
        instance.mesh = m_builder.addMesh(name.isEmpty() ? m_builder.baseName() : name, std::move(mesh), 0);
        return instance;
    }

    /// Returns the first vertex and the count.
    std::pair<uint32_t, uint32_t> addVertices(MeshData& mesh, const QJsonValue& attributes, int uvSet) {
        const size_t first = mesh.positions.size();
        for (const glm::vec4& position : m_data.vectors(attributes["POSITION"]))
            mesh.positions.emplace_back(position);
        const auto append = [&](auto& list, const QString& name, auto blank, const auto& convert) {
            std::vector<decltype(blank)> values;
            if (attributes[name].isDouble())
                for (const glm::vec4& value : m_data.vectors(attributes[name]))
                    values.emplace_back(convert(value));
            appendAttribute(list, values, first, mesh.positions.size(), blank);
        };
        append(mesh.normals, "NORMAL", glm::vec3(0), std::identity());
        append(mesh.uvs, "TEXCOORD_" + QString::number(uvSet), glm::vec2(0),
               [](const glm::vec4& uv) { return glm::vec2(uv.x, 1 - uv.y); });
        append(mesh.colors, "COLOR_0", glm::vec4(1), [](const Vec4& color) {
            // An alpha of exactly zero throughout would count as unset, but glTF means it.
            constexpr double minAlpha = 1e-30;
            return Vec4(toDisplay(glm::clamp(Vec3(color), 0.0, 1.0), ColorSpace::Srgb), std::max(color.a, minAlpha));
        });
        return {uint32_t(first), uint32_t(mesh.positions.size() - first)};
    }

    void addPart(MeshData& mesh, const QJsonValue& primitive, uint32_t firstVertex, uint32_t vertexCount) {
        if (primitive["targets"].isArray())
            m_builder.warn(Text::tr("morph targets are left out"));
        std::vector<uint32_t> list(vertexCount);
        std::iota(list.begin(), list.end(), 0);
        if (!primitive["indices"].isUndefined())
            list = m_data.indices(primitive["indices"]);
        const auto [kind, plain] = asPlainList(std::clamp(primitive["mode"].toInt(4), 0, 6), std::move(list));
        mesh.parts.push_back(
            {kind, uint32_t(mesh.indices.size()), uint32_t(plain.size()), uint32_t(mesh.parts.size())});
        for (const uint32_t index : plain)
            mesh.indices.push_back(index < vertexCount ? firstVertex + index : ~0U);
    }

    ModelBuilder m_builder;
    Data m_data;
    Progress& m_progress;
    std::map<int, MeshInstance> m_meshes;
    std::map<int, ImportedMaterial> m_materials;
};

} // namespace
} // namespace diorama::gltf

diorama::Scene diorama::importGltf(const QString& path, Progress& progress, Warnings& warnings) {
    return gltf::Importer(path, progress, warnings).run();
}
