#include "core/io/gltf/GltfExport.h"

#include "core/io/gltf/GltfAnimationWriter.h"
#include "core/io/gltf/GltfMeshWriter.h"
#include "core/scene/View.h"
#include "core/shading/Lighting.h"

#include <glm/gtc/quaternion.hpp>

namespace diorama::gltf {
namespace {

/// The rotation V for which the columns of `linear` · V are at right angles, by Hestenes's one-sided Jacobi method.
/// Each step turns one pair of columns until they are at right angles, and a few sweeps over all three pairs converge.
Mat3 unshearingRotation(Mat3 linear) {
    constexpr int sweeps = 12;
    Mat3 rotation(1);
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        for (int a = 0; a < 3; ++a) {
            const int b = (a + 1) % 3;
            const Vec3 thirdAxis = Mat3(1)[(a + 2) % 3];
            const double lengthsApart = glm::dot(linear[a], linear[a]) - glm::dot(linear[b], linear[b]);
            const double angle = std::atan2(2 * glm::dot(linear[a], linear[b]), lengthsApart) / 2;
            const Mat3 turn = rotationAbout(thirdAxis, std::remainder(glm::degrees(angle), 90.0));
            linear *= turn;
            rotation *= turn;
        }
    }
    return rotation;
}

/// A glTF node with only a name and a transform, which must have no shear.
QJsonObject nodeAt(const QString& name, const Transform& transform) {
    QJsonObject node{{"name", name}};
    const glm::dquat rotation = glm::normalize(glm::quat_cast(rotationMatrix(transform.rotation, transform.order)));
    if (transform.position != Vec3(0))
        node["translation"] = listOf(transform.position);
    if (transform.rotation != Vec3(0))
        node["rotation"] = listOf(glm::clamp(Vec4(rotation.x, rotation.y, rotation.z, rotation.w), -1.0, 1.0));
    if (transform.scale != Vec3(1))
        node["scale"] = listOf(transform.scale);
    return node;
}

const char* gltfNameOf(LightType type) {
    switch (type) {
    case LightType::Directional: return "directional";
    case LightType::Point: return "point";
    case LightType::Spot: break;
    }
    return "spot";
}

/// glTF's lights fade with the square of distance, and ours by a polynomial. This returns the factor on the intensity
/// that makes the two agree at the distance where ours has halved, or at one metre if it never does.
double inverseSquareFactor(const Light& light) {
    if (light.type == LightType::Directional)
        return 1;
    const double distance = std::isfinite(reachOf(light)) ? reachOf(light) : 1;
    const double fading = glm::dot(light.attenuation, Vec3(1, distance, distance * distance));
    return distance * distance / std::max(fading, 1e-12);
}

/// The inner cone is chosen so that the angle at which our spot has halved lies midway between the two cones.
QJsonObject conesOfSpot(const Light& light) {
    const double outer = glm::radians(glm::clamp(light.cutoff, 0.01, 89.99));
    const double halved = light.exponent > 0 ? std::acos(std::pow(0.5, 1 / light.exponent)) : outer;
    return {{"outerConeAngle", outer}, {"innerConeAngle", glm::clamp(2 * halved - outer, 0.0, outer * 0.99)}};
}

/// Writes the tree of nodes, with its cameras and lights. Meshes, materials and animations have writers of their own.
class Exporter {
public:
    explicit Exporter(ExportJob& job) : m_job(job), m_meshes(job, m_file) {}

    void write() {
        const std::set<NodeId> included(m_job.nodes.begin(), m_job.nodes.end());
        std::map<NodeId, QJsonArray> children; // The indices in the file. The top level is under no id.
        std::map<NodeId, WrittenNode> written;
        // A parent needs its children's indices, so the nodes are written in reverse.
        const std::vector<NodeId> childrenFirst(m_job.nodes.rbegin(), m_job.nodes.rend());
        for (const NodeId id : childrenFirst) {
            const Node& node = m_job.scene.nodes[id];
            m_job.noteLostSettings(node);
            const NodeId parent = included.contains(node.parent) ? node.parent : NodeId();
            const bool isAimed = node.camera() && node.camera()->target;
            Transform transform = node.transform;
            if (parent != node.parent || isAimed)
                transform =
                    Transform::fromMatrix(glm::inverse(m_job.poses.matrix(parent)) * m_job.poses.matrix(id), transform);
            // Under a parent with a scale of zero, no transform can be worked out.
            const bool isUsable = isFinite(transform.rotation + transform.scale);
            const int index = addNode(node, isUsable ? transform : node.transform, children[id]);
            children[parent].prepend(index);

            const bool keepsItsSpace = m_job.poses.matrix(parent) == m_job.poses.matrix(node.parent);
            written[id] = {.index = index, .isAnimatable = transform.shear == Vec3(0) && !isAimed && keepsItsSpace};
        }
        addAnimations(m_job, m_file, written);
        m_file.save(m_job.path, children[NodeId()]);
    }

private:
    int addNode(const Node& node, const Transform& transform, const QJsonArray& children) {
        if (transform.shear == Vec3(0))
            return addUnshearedNode(node, transform, children);
        // glTF has no shear, but any shear equals a scale between two rotations. So the node gets the first rotation,
        // and an extra parent gets the scale and the rest.
        const Mat3 unshear = unshearingRotation(transform.matrix());
        const int inner = addUnshearedNode(node, Transform::fromMatrix(glm::transpose(unshear), {}), children);
        QJsonObject outer = nodeAt(node.name, Transform::fromMatrix(transform.matrix() * Mat4(unshear), transform));
        outer["children"] = QJsonArray{inner};
        return m_file.add("nodes", outer);
    }

    int addUnshearedNode(const Node& node, const Transform& transform, QJsonArray children) {
        QJsonObject json = nodeAt(node.name, transform);
        if (const Geometry* geometry = m_job.scene.geometry(node); geometry && !geometry->data().indices.empty()) {
            const int mesh = m_meshes.indexOf(*node.instance());
            const Vec3& origin = geometry->data().origin;
            if (origin == Vec3(0)) {
                json["mesh"] = mesh;
            } else {
                // The vertices are floats relative to their origin. An extra child puts them there, and keeps them
                // exact.
                QJsonObject offset = nodeAt(node.name, {.position = origin});
                offset["mesh"] = mesh;
                children.append(m_file.add("nodes", offset));
            }
        }
        if (node.camera())
            json["camera"] = addCamera(*node.camera());
        if (node.light())
            json["extensions"] = QJsonObject{{"KHR_lights_punctual", QJsonObject{{"light", addLight(node)}}}};
        if (!children.isEmpty())
            json["children"] = children;
        return m_file.add("nodes", json);
    }

    int addCamera(const Camera& camera) {
        const View view{.camera = camera};
        if (camera.shift != Vec2(0) || camera.aperture > 0 || camera.target)
            m_job.noteLoss(Text::tr("it cannot hold a camera's shift, aperture or target"));
        // glTF requires 0 <= near < far.
        const double nearDistance = std::max(view.nearClip(), 0.0);
        QJsonObject lens{{"znear", nearDistance}, {"zfar", std::max(view.farClip(), nearDistance + 1e-6)}};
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
        const Light light = withTemperatureApplied(*node.light());
        const bool fadesOtherwise =
            light.type != LightType::Directional && (light.attenuation.x != 0 || light.attenuation.y != 0);
        if (fadesOtherwise || light.ambient != Vec3(0) || light.specular != light.diffuse || light.shadows)
            m_job.noteLoss(
                Text::tr("its lights have one colour, fade with the square of distance and have no shadow setting"));
        // The colour may be at most 1, so any more goes into the intensity. Our intensity of 1 is π lux.
        const double peak = std::max(largest(light.diffuse), 1.0);
        QJsonObject json{{"name", node.name},
                         {"type", gltfNameOf(light.type)},
                         {"color", listOf(light.diffuse / peak)},
                         {"intensity", light.intensity * peak * inverseSquareFactor(light) * pi}};
        if (light.type == LightType::Spot)
            json["spot"] = conesOfSpot(light);
        m_file.useExtension("KHR_lights_punctual");
        return m_file.add("lights", json);
    }

    ExportJob& m_job;
    File m_file;
    MeshWriter m_meshes;
};

} // namespace
} // namespace diorama::gltf

void diorama::exportGltf(ExportJob& job) {
    gltf::Exporter(job).write();
}
