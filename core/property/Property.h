#pragma once

#include "core/scene/ChangeSet.h"
#include "core/scene/Scene.h"

#include <functional>
#include <string_view>
#include <variant>

namespace diorama {

/// The struct that holds a property. Some are parts of another object, as a Light is part of a Node; see tableOf().
enum class Owner : uint8_t {
    Node,
    Instance, ///< A node's MeshInstance.
    Light,
    Camera,
    ClipPlane,
    Mesh,
    Shape,
    Material,
    Texture,
    Pattern,
    Effect,
    Animation,
    World,
    Output,
    Clip = ClipPlane, ///< Another name for ClipPlane.
};

/// The table in which an owner is found by its id: Owner::Node, Mesh, Material, Texture, Effect or Animation. It is
/// Owner::World for the world and its parts, which need no id.
constexpr Owner tableOf(Owner owner) {
    switch (owner) {
    case Owner::Instance:
    case Owner::Light:
    case Owner::Camera:
    case Owner::ClipPlane: return Owner::Node;
    case Owner::Shape: return Owner::Mesh;
    case Owner::Pattern: return Owner::Texture;
    case Owner::Output: return Owner::World;
    default: return owner;
    }
}

/// What a property with several lines of text is written in.
enum class Language : uint8_t { Plain, Glsl };

enum class PropertyType : uint8_t {
    Bool,     ///< bool
    Integer,  ///< double, whole
    Choice,   ///< double, an index into Property::choices
    Real,     ///< double
    Vector2,  ///< Vec2
    Vector3,  ///< Vec3
    Color,    ///< Vec3
    String,   ///< QString
    Code,     ///< QString, of several lines
    Uniforms, ///< Uniforms
    Link,     ///< Link
    LinkList, ///< std::vector<Link>
};

/// The value of an id in the table that Property::target names; zero is none.
struct Link {
    uint32_t id = 0;

    bool operator==(const Link&) const = default;
};

using Value = std::variant<bool, double, Vec2, Vec3, QString, Uniforms, Link, std::vector<Link>>;

struct Choice {
    QString key; ///< In the file.
    QString label;
};

/// The one description of a setting, from which panels, validation, the file and undo all work.
struct Property {
    Owner owner = Owner::Node;
    QString key; ///< Its dotted path within the object in the file. A number is a position in an array.
    QString label;
    QString section;
    QString hint;
    PropertyType type = PropertyType::Real;
    Value defaultValue;
    double minimum = -1e15; ///< Of each component, like `maximum`.
    double maximum = 1e15;
    double step = 0.01; ///< What a pixel of dragging adds.
    QString unit;
    std::vector<Choice> choices;
    QStringList components;     ///< The letters shown in a vector's fields, if not X, Y and Z.
    Owner target = Owner::Node; ///< What a link leads to.
    Language language = Language::Plain;
    bool isTexel = false; ///< A colour that is kept as the screen shows it, in either colour space.
    std::function<QString(const QString&)> mistakeIn; ///< If set, says what is wrong with a text.
    bool posesNode = false;                           ///< It alters the world matrix or visibility of a subtree.

    // These take the struct that `owner` names.
    std::function<Value(const void*)> read;
    std::function<void(void*, const Value&)> write;
    std::function<bool(const void*)> matters; ///< If set, whether the property has any effect at present.

    bool isPath = false; ///< A file's path: absolute in a scene, and relative to the scene in its file.

    /// Whether it can have keys.
    bool isAnimatable() const;
    /// Adds a change of this property to a change set.
    void noteChange(ChangeSet& changes, uint32_t id) const;

    /// Whether the object with this id exists and has the property. The id is ignored for the world.
    bool appliesTo(const Scene& scene, uint32_t id) const;
    /// appliesTo(), and a panel should show it.
    bool mattersTo(const Scene& scene, uint32_t id) const;
    Value get(const Scene& scene, uint32_t id) const;
    /// Stores a value as it is. Call rebuild() afterwards.
    void set(Scene& scene, uint32_t id, const Value& value) const;

    /// Why the property cannot hold `value`, or nothing if it can.
    QString objection(const Scene& scene, const Value& value) const;
    /// `value` with its numbers brought into range.
    Value clamped(Value value) const;
};

/// The components of a number, vector or colour; none for another value.
std::span<double> numbersIn(Value& value);

/// Every property, in the order of the panels and the file.
const std::vector<Property>& allProperties();
const std::vector<const Property*>& propertiesOf(Owner owner);
/// Throws std::out_of_range if there is none.
const Property& propertyAt(Owner owner, std::string_view key);

/// The node, mesh, material, texture or effect that `owner` and `id` lead to, or null.
const Entry* findEntry(const Scene& scene, Owner owner, uint32_t id);

/// The ids of the objects that have the properties of `owner`. The world's is zero.
std::vector<uint32_t> idsOf(const Scene& scene, Owner owner);

/// Rebuilds a shape's geometry or a pattern's image from its properties. Other owners need nothing.
void rebuild(Scene& scene, Owner owner, uint32_t id);

/// The code of a material or effect, or null.
const ShaderCode* findShader(const Scene& scene, Owner owner, uint32_t id);

/// Compares two structs of the kind that `owner` names.
bool haveSameProperties(Owner owner, const void* first, const void* second);

/// Brings every property of one object into range, or failing that to its default.
/// Importers call it, so that what they make can be saved and reopened.
void clampProperties(Scene& scene, Owner owner, uint32_t id);

} // namespace diorama
