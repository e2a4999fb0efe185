#pragma once

#include "core/geometry/Transform.h"
#include "core/scene/Entry.h"
#include "core/scene/Id.h"

#include <variant>

namespace diorama {

/// Whether a mesh turns with the view, so that its side toward the world's +Z always faces the viewer.
enum class Billboard : uint8_t {
    None,
    Facing,  ///< It turns about every axis.
    Upright, ///< It turns only about the world's Y, like a tree.
};

/// What makes a node show a mesh. Many nodes can share one mesh, each with its own materials.
struct MeshInstance {
    MeshId mesh;
    std::vector<MaterialId> materials; ///< One for each slot of the mesh. The last also serves all later slots.
    Billboard billboard = Billboard::None;
    bool castsShadows = true;
    bool clippable = true; ///< Whether clip planes cut it.

    /// The material of one slot. A null id stands for the default material.
    MaterialId material(size_t slot) const {
        return materials.empty() ? MaterialId() : materials[std::min(slot, materials.size() - 1)];
    }

    auto operator<=>(const MeshInstance&) const = default;
};

/// A directional light is infinitely far away, a point light shines all round, and a spot light in a cone.
enum class LightType : uint8_t { Directional, Point, Spot };

/// A light as classic OpenGL has it. It stands at its node's origin and shines along the node's -Z.
struct Light {
    LightType type = LightType::Point;
    Vec3 ambient{0};           ///< The colour that it adds to classic materials, whichever way they face.
    Vec3 diffuse{1};           ///< The colour with which it lights surfaces that face it.
    Vec3 specular{1};          ///< The colour of its classic highlights.
    double intensity = 1;      ///< Multiplies all three colours.
    Vec3 attenuation{1, 0, 0}; ///< (C, L, Q): at d metres, a point or spot light is divided by C + L·d + Q·d².
    double cutoff = 45;        ///< The angle from a spot light's axis to the edge of its cone, in degrees.
    double exponent = 0;       ///< A spot light is multiplied by the cosine of the angle from its axis, to this power.
    bool shadows = false;      ///< Whether it casts shadows.
    double shadowSoftness = 1.5; ///< The radius by which shadows are blurred, in texels of the shadow map.
    /// Tints all three colours like a body that glows at this many kelvin. At 6500 they stay as they are.
    double temperature = 6500;
};

/// Whether distant things look smaller.
enum class Projection : uint8_t { Perspective, Orthographic };

/// A camera at its node's origin, which looks along the node's -Z with +Y up. Lengths are in metres.
struct Camera {
    Projection projection = Projection::Perspective;
    double fov = 45;          ///< A perspective view's angle from top to bottom, in degrees.
    double height = 10;       ///< How much an orthographic view shows from top to bottom.
    double nearClip = 0.1;    ///< Nothing nearer than this is drawn.
    double farClip = 1000;    ///< Nothing farther than this is drawn.
    Vec2 shift{0};            ///< Slides the frustum off its axis, in picture heights.
    NodeId target = {};       ///< If set, the camera turns to look at this node.
    double aperture = 0;      ///< The diameter of the lens. Above zero, rendered pictures have depth of field.
    double focusDistance = 5; ///< The depth that stays sharp.
};

/// A plane that cuts away whatever lies on the +Y side of its node.
struct ClipPlane {
    bool capped = true;            ///< Fills the cut through closed meshes, so that they look solid.
    Vec3 capColor{0.8, 0.25, 0.1}; ///< The colour of that filling.
    /// Draws the line along which it cuts each mesh. Wherever that line closes, an open mesh then gets a cap too.
    bool outlined = false;
};

/// What a group measures between the origins of its first children: two for a distance, and three for an angle, whose
/// corner is the second.
enum class Measure : uint8_t { None, Distance, Angle };

/// What a node holds. The values are in the order of the alternatives of Node::content.
enum class NodeKind : uint8_t { Group, Mesh, Light, Camera, ClipPlane };

/// One object in the tree of a scene.
struct Node : Entry {
    Transform transform; ///< From its own space to its parent's.
    bool visible = true; ///< Hiding a node hides its descendants too.
    bool locked = false; ///< The viewport neither picks nor moves it, nor anything below it.
    /// What stands at the node. A group holds std::monostate.
    std::variant<std::monostate, MeshInstance, Light, Camera, ClipPlane> content;

    // Scene keeps the next three up to date. Do not set them.
    NodeId parent;                ///< Null at the top level.
    uint32_t row = 0;             ///< Its index among its parent's children.
    std::vector<NodeId> children; ///< In the order of the tree.

    /// A click on anything below it selects this node, as a click on a part selects its placement. The editor sets it
    /// for the group that holds an imported model.
    bool selectsAsOne = false;

    // The edits of core/edit/PrefabEdits.h keep the next two up to date. Do not set them.
    PrefabId prefab = {}; ///< If set, the node is a placement of this prefab: a group whose first children are parts.
    /// If set, the node is a part, and this is the id of its original in the prefab of its outermost placement.
    NodeId origin = {};

    Measure measure = Measure::None; ///< If set, the node is a measurement, which the viewport shows.

    /// Which alternative `content` holds.
    NodeKind kind() const { return NodeKind(content.index()); }
    /// The content if it is a mesh, or null.
    const MeshInstance* instance() const { return std::get_if<MeshInstance>(&content); }
    /// The content if it is a light, or null.
    const Light* light() const { return std::get_if<Light>(&content); }
    /// The content if it is a camera, or null.
    const Camera* camera() const { return std::get_if<Camera>(&content); }
    /// The content if it is a clip plane, or null.
    const ClipPlane* clipPlane() const { return std::get_if<ClipPlane>(&content); }
};

} // namespace diorama
