#include "core/io/gltf/GltfFile.h"

#include "core/scene/View.h"
#include "core/shading/Lighting.h"

#include <glm/gtc/quaternion.hpp>

namespace diorama::gltf {
namespace {

/// The rotation V for which the columns of `linear` · V are at right angles, by Hestenes's one-sided Jacobi method.
Mat3 unshearingRotation(Mat3 linear) {
    Mat3 v(1);
    for (int step = 0; step < 36; ++step) {
        const int a = step % 3, b = (a + 1) % 3;
        const double angle = std::atan2(2 * glm::dot(linear[a], linear[b]),
                                        glm::dot(linear[a], linear[a]) - glm::dot(linear[b], linear[b])) /
                             2;
        const Mat3 turn = rotationAbout(Mat3(1)[3 - a - b], std::remainder(glm::degrees(angle), 90.0));
        linear *= turn;
        v *= turn;
    }
    return v;
}

/// Blender drops a triangle that repeats a vertex or another triangle's three, so those get vertices of their own.
void separateRepeatedTriangles(MeshData& mesh) {
    std::vector<std::pair<std::array<uint32_t, 3>, uint32_t>> triangles;
    for (const MeshPart& part : mesh.parts) {
        for (uint32_t i = part.first; part.primitive == Primitive::Triangles && i < part.first + part.count; i += 3) {
            triangles.push_back({{mesh.indices[i], mesh.indices[i + 1], mesh.indices[i + 2]}, i});
            std::ranges::sort(triangles.back().first);
        }
    }
    std::ranges::sort(triangles);
    const auto copyIn = [](auto& list, uint32_t vertex) {
        if (!list.empty())
            list.push_back(list[vertex]);
    };
    for (size_t t = 0; t < triangles.size(); ++t) {
        const auto& [corners, first] = triangles[t];
        const bool repeats =
            corners[0] == corners[1] || corners[1] == corners[2] || (t > 0 && triangles[t - 1].first == corners);
        for (uint32_t i = first; repeats && i < first + 3; ++i) {
            const uint32_t vertex = std::exchange(mesh.indices[i], uint32_t(mesh.positions.size()));
            copyIn(mesh.positions, vertex);
            copyIn(mesh.normals, vertex);
            copyIn(mesh.uvs, vertex);
            copyIn(mesh.colors, vertex);
        }
    }
}

QJsonObject nodeAt(const QString& name, const Transform& transform) {
    QJsonObject node{{"name", name}};
    const glm::dquat q = glm::normalize(glm::quat_cast(rotationMatrix(transform.rotation)));
    if (transform.position != Vec3(0))
        node["translation"] = listOf(transform.position);
    if (transform.rotation != Vec3(0))
        node["rotation"] = listOf(glm::clamp(Vec4(q.x, q.y, q.z, q.w), -1.0, 1.0));
    if (transform.scale != Vec3(1))
        node["scale"] = listOf(transform.scale);
    return node;
}

class Exporter {
public:
    explicit Exporter(ExportJob& job) : m_job(job), m_materials(job, m_file) {}

    // Children are written first, so that their parents can name them.
    void write() {
        const std::set<NodeId> included(m_job.nodes.begin(), m_job.nodes.end());
        std::map<NodeId, QJsonArray> children;
        std::map<NodeId, int> animatable; // -1 where the transform in the file is not the node's own.
        for (size_t i = m_job.nodes.size(); i-- > 0;) {
            const NodeId id = m_job.nodes[i];
            const Node& node = m_job.scene.nodes[id];
            const NodeId parent = included.contains(node.parent) ? node.parent : NodeId();
            Transform transform = node.transform;
            if (parent != node.parent || (node.camera() && node.camera()->target))
                transform =
                    Transform::fromMatrix(glm::inverse(m_job.poses.matrix(parent)) * m_job.poses.matrix(id), transform);
            const int index = addNode(node, isFinite(transform.rotation + transform.scale) ? transform : node.transform,
                                      children[id]);
            children[parent].prepend(index);
            const bool isOwn = transform.shear == Vec3(0) && !(node.camera() && node.camera()->target) &&
                               m_job.poses.matrix(parent) == m_job.poses.matrix(node.parent);
            animatable[id] = isOwn ? index : -1;
        }
        addAnimations(m_job, m_file, animatable);
        m_file.save(m_job.path, children[{}]);
    }

private:
    /// glTF has no shear, but a stretch between two rotations is the same thing.
    int addNode(const Node& node, const Transform& transform, QJsonArray children) {
        const Mat3 unshear = transform.shear == Vec3(0) ? Mat3(1) : unshearingRotation(transform.matrix());
        QJsonObject json = nodeAt(
            node.name, transform.shear == Vec3(0) ? transform : Transform::fromMatrix(glm::transpose(unshear), {}));
        if (const Geometry* geometry = m_job.scene.geometry(node); geometry && !geometry->data().indices.empty()) {
            QJsonObject offset = nodeAt(node.name, {.position = geometry->data().origin});
            (geometry->data().origin == Vec3(0) ? json : offset)["mesh"] = meshIndex(*node.instance());
            if (offset.contains("mesh"))
                children.append(m_file.add("nodes", offset));
        }
        if (node.camera())
            json["camera"] = addCamera(*node.camera());
        if (node.light())
            json["extensions"] = QJsonObject{{"KHR_lights_punctual", QJsonObject{{"light", addLight(node)}}}};
        if (!children.isEmpty())
            json["children"] = children;
        const int index = m_file.add("nodes", json);
        if (transform.shear == Vec3(0))
            return index;
        QJsonObject outer = nodeAt(node.name, Transform::fromMatrix(transform.matrix() * Mat4(unshear), transform));
        outer["children"] = QJsonArray{index};
        return m_file.add("nodes", outer);
    }

    int addCamera(const Camera& camera) {
        const View view{.camera = camera};
        if (camera.shift != Vec2(0) || camera.aperture > 0 || camera.target)
            m_job.lose(Text::tr("it cannot hold a camera's shift, aperture or target"));
        const double nearClip = std::max(view.nearClip(), 0.0);
        QJsonObject lens{{"znear", nearClip}, {"zfar", std::max(view.farClip(), nearClip + 1e-6)}};
        if (view.isPerspective()) {
            lens["yfov"] = glm::radians(camera.fov);
        } else {
            lens["ymag"] = camera.height / 2;
            lens["xmag"] = camera.height / 2 * m_job.scene.world.output.width / m_job.scene.world.output.height;
        }
        const char* type = view.isPerspective() ? "perspective" : "orthographic";
        return m_file.add("cameras", {{"type", type}, {type, lens}});
    }

    int addLight(const Node& node) {
        const Light& light = *node.light();
        const bool isLocal = light.type != LightType::Directional;
        if ((isLocal && (light.attenuation.x != 0 || light.attenuation.y != 0)) || light.ambient != Vec3(0) ||
            light.specular != light.diffuse || light.shadows)
            m_job.lose(
                Text::tr("its lights have one colour, fade with the square of distance and have no shadow setting"));
        // The two laws of fading agree where ours has halved, or failing that at one metre.
        const Vec3& k = light.attenuation;
        const double reach = std::isfinite(reachOf(light)) ? reachOf(light) : 1,
                     peak = std::max(largest(light.diffuse), 1.0);
        const double fading = isLocal ? reach * reach / std::max(glm::dot(k, Vec3(1, reach, reach * reach)), 1e-12) : 1;
        constexpr const char* types[] = {"directional", "point", "spot"};
        QJsonObject json{{"name", node.name},
                         {"type", types[int(light.type)]},
                         {"color", listOf(light.diffuse / peak)},
                         {"intensity", light.intensity * peak * fading * pi}};
        if (light.type == LightType::Spot) {
            const double outer = glm::radians(glm::clamp(light.cutoff, 0.01, 89.99));
            const double halved = light.exponent > 0 ? std::acos(std::pow(0.5, 1 / light.exponent)) : outer;
            json["spot"] = QJsonObject{{"outerConeAngle", outer},
                                       {"innerConeAngle", glm::clamp(2 * halved - outer, 0.0, outer * 0.99)}};
        }
        m_file.use("KHR_lights_punctual");
        return m_file.add("lights", json);
    }

    template <class Element>
    int addAccessor(std::span<const Element> elements, QJsonObject json = {}) {
        constexpr bool isIndex = std::is_same_v<Element, uint32_t>;
        json["bufferView"] =
            m_file.addView({reinterpret_cast<const char*>(elements.data()), qsizetype(elements.size_bytes())},
                           isIndex ? 34963 : 34962);
        json["componentType"] = isIndex ? 5125 : 5126;
        json["count"] = qint64(elements.size());
        json["type"] = isIndex ? "SCALAR" : "VEC" + QString::number(sizeof(Element) / 4);
        return m_file.add("accessors", json);
    }

    struct Accessors {
        QJsonObject attributes;
        std::vector<int> parts;
    };

    Accessors addGeometry(MeshData mesh) {
        separateRepeatedTriangles(mesh);
        Box box;
        for (const glm::vec3& position : mesh.positions)
            box.add(position);
        for (glm::vec3& normal : mesh.normals)
            normal = unitOr(normal, {0, 1, 0});
        for (glm::vec2& uv : mesh.uvs)
            uv.y = 1 - uv.y;
        for (glm::vec4& color : mesh.colors)
            color = glm::clamp(Vec4(fromDisplay(Vec3(color), ColorSpace::Srgb), color.a), 0.0, 1.0);
        Accessors made;
        made.attributes["POSITION"] =
            addAccessor<glm::vec3>(mesh.positions, {{"min", listOf(box.min)}, {"max", listOf(box.max)}});
        if (mesh.count(Primitive::Triangles) > 0)
            made.attributes["NORMAL"] = addAccessor<glm::vec3>(mesh.normals);
        if (!mesh.uvs.empty())
            made.attributes["TEXCOORD_0"] = addAccessor<glm::vec2>(mesh.uvs);
        if (!mesh.colors.empty())
            made.attributes["COLOR_0"] = addAccessor<glm::vec4>(mesh.colors);
        for (const MeshPart& part : mesh.parts)
            made.parts.push_back(
                part.count == 0 ? -1 : addAccessor<uint32_t>(std::span(mesh.indices).subspan(part.first, part.count)));
        return made;
    }

    int meshIndex(const MeshInstance& instance) {
        const auto [entry, isNew] = m_meshes.try_emplace({instance.mesh, instance.materials});
        if (!isNew)
            return entry->second;
        const Mesh& mesh = m_job.scene.meshes[instance.mesh];
        const MeshData& data = mesh.geometry->data();
        if (!m_geometries.contains(&data))
            m_geometries[&data] = addGeometry(data);
        QJsonArray primitives;
        for (size_t i = 0; i < data.parts.size(); ++i) {
            const MeshPart& part = data.parts[i];
            QJsonObject attributes = m_geometries[&data].attributes;
            if (!m_job.scene.material(instance.material(part.slot)).vertexColors)
                attributes.remove("COLOR_0");
            if (part.primitive != Primitive::Triangles)
                attributes.remove("NORMAL");
            constexpr int modes[] = {0, 1, 4};
            if (part.count > 0)
                primitives.append(
                    QJsonObject{{"attributes", attributes},
                                {"indices", m_geometries[&data].parts[i]},
                                {"mode", modes[int(part.primitive) - 1]},
                                {"material", m_materials.indexOf(instance.material(part.slot), *mesh.geometry)}});
        }
        return entry->second = m_file.add("meshes", {{"name", mesh.name}, {"primitives", primitives}});
    }

    ExportJob& m_job;
    File m_file;
    MaterialWriter m_materials;
    std::map<const MeshData*, Accessors> m_geometries;
    std::map<std::pair<MeshId, std::vector<MaterialId>>, int> m_meshes;
};

} // namespace
} // namespace diorama::gltf

void diorama::exportGltf(ExportJob& job) {
    gltf::Exporter(job).write();
}
