#pragma once

#include "core/geometry/Transform.h"
#include "core/scene/Entry.h"
#include "core/scene/Id.h"

#include <variant>

namespace diorama {

/// A billboard is turned with the view: what faces +Z in the world faces the viewer instead.
enum class Billboard : uint8_t { None, Facing, Upright };

/// A shared mesh shown at a node.
struct MeshInstance {
    MeshId mesh;
    std::vector<MaterialId> materials; ///< By slot. The last also serves all later slots.
    Billboard billboard = Billboard::None;
    bool castsShadows = true;
    bool clippable = true;

    /// No id stands for the default material.
    MaterialId material(size_t slot) const {
        return materials.empty() ? MaterialId() : materials[std::min(slot, materials.size() - 1)];
    }

    auto operator<=>(const MeshInstance&) const = default;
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
    double shadowSoftness = 1.5; ///< The radius of the blur, in texels of the shadow map.
};

enum class Projection : uint8_t { Perspective, Orthographic };

/// Looks along its node's -Z.
struct Camera {
    Projection projection = Projection::Perspective;
    double fov = 45;    ///< Vertical, in degrees.
    double height = 10; ///< Of an orthographic view.
    double nearClip = 0.1;
    double farClip = 1000;
    Vec2 shift{0};       ///< Slides the frustum off its axis, in picture heights.
    NodeId target = {};  ///< If set, the camera turns to look at it.
    double aperture = 0; ///< The diameter of the lens, for depth of field.
    double focusDistance = 5;
};

/// Cuts away what lies on the +Y side of its node.
struct ClipPlane {
    bool capped = true;
    Vec3 capColor{0.8, 0.25, 0.1};
};

/// In the order of the alternatives of Node::content.
enum class NodeKind : uint8_t { Group, Mesh, Light, Camera, ClipPlane };

struct Node : Entry {
    Transform transform;
    bool visible = true;
    bool locked = false; ///< The viewport neither picks nor moves it, nor anything below it.
    std::variant<std::monostate, MeshInstance, Light, Camera, ClipPlane> content;

    // Maintained by Scene.
    NodeId parent;
    uint32_t row = 0;
    std::vector<NodeId> children;

    NodeKind kind() const { return NodeKind(content.index()); }
    const MeshInstance* instance() const { return std::get_if<MeshInstance>(&content); }
    const Light* light() const { return std::get_if<Light>(&content); }
    const Camera* camera() const { return std::get_if<Camera>(&content); }
    const ClipPlane* clipPlane() const { return std::get_if<ClipPlane>(&content); }
};

} // namespace diorama
