#pragma once

#include "core/geometry/Transform.h"
#include "core/scene/Entry.h"
#include "core/scene/Id.h"

#include <variant>

namespace diorama {

/// A shared mesh shown at a node.
struct MeshInstance {
    MeshId mesh;
    std::vector<MaterialId> materials; ///< By slot. The last also serves all later slots.

    /// No id stands for the default material.
    MaterialId material(size_t slot) const {
        return materials.empty() ? MaterialId() : materials[std::min(slot, materials.size() - 1)];
    }
};

enum class LightType : uint8_t { Directional, Point, Spot };

/// Shines along its node's -Z.
struct Light {
    LightType type = LightType::Point;
    Vec3 ambient{0};
    Vec3 diffuse{1};
    Vec3 specular{1};
    double intensity = 1;      ///< Multiplies all three colours.
    Vec3 attenuation{1, 0, 0}; ///< Constant, linear and quadratic.
    double cutoff = 45;        ///< Half-angle in degrees.
    double exponent = 0;
    bool shadows = false;
};

enum class Projection : uint8_t { Perspective, Orthographic };

/// Looks along its node's -Z.
struct Camera {
    Projection projection = Projection::Perspective;
    double fov = 45;    ///< Vertical, in degrees.
    double height = 10; ///< Of an orthographic view.
    double nearClip = 0.1;
    double farClip = 1000;
};

/// In the order of the alternatives of Node::content.
enum class NodeKind : uint8_t { Group, Mesh, Light, Camera };

struct Node : Entry {
    Transform transform;
    bool visible = true;
    std::variant<std::monostate, MeshInstance, Light, Camera> content;

    // Maintained by Scene.
    NodeId parent;
    uint32_t row = 0;
    std::vector<NodeId> children;

    NodeKind kind() const { return NodeKind(content.index()); }
    const MeshInstance* instance() const { return std::get_if<MeshInstance>(&content); }
    const Light* light() const { return std::get_if<Light>(&content); }
    const Camera* camera() const { return std::get_if<Camera>(&content); }
};

} // namespace diorama
