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
    Prefab,
    Clip = ClipPlane, ///< Another name for ClipPlane.
};

/// The table in which an owner is found by its id: Owner::Node, Mesh, Material, Texture, Effect, Animation or Prefab.
/// It is Owner::World for the world and its parts, which need no id.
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

/// The table that holds objects of a type: `tableFor<Mesh>()` is Owner::Mesh.
template <class Object>
constexpr Owner tableFor() {
    if constexpr (std::is_same_v<Object, Node>) {
        return Owner::Node;
    } else if constexpr (std::is_same_v<Object, Mesh>) {
        return Owner::Mesh;
    } else if constexpr (std::is_same_v<Object, Material>) {
        return Owner::Material;
    } else if constexpr (std::is_same_v<Object, Texture>) {
        return Owner::Texture;
    } else if constexpr (std::is_same_v<Object, Effect>) {
        return Owner::Effect;
    } else if constexpr (std::is_same_v<Object, Prefab>) {
        return Owner::Prefab;
    } else {
        static_assert(std::is_same_v<Object, Animation>, "a scene has no table of this type");
        return Owner::Animation;
    }
}

/// What a property with several lines of text is written in.
enum class Language : uint8_t { Plain, Glsl };

/// What kind of value a property holds. Each entry names the alternative of Value that carries it.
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

/// A reference to another object of the scene, as a property's value.
struct Link {
    uint32_t id = 0; ///< The value of an Id in the table that Property::target names. Zero links to nothing.
    bool operator==(const Link&) const = default;
};

/// The value of any property. PropertyType says which alternative a property uses.
using Value = std::variant<bool, double, Vec2, Vec3, QString, Uniforms, Link, std::vector<Link>>;

/// One of the values that a PropertyType::Choice offers.
struct Choice {
    QString key;   ///< What the scene file calls it.
    QString label; ///< What the user sees, translated.
};

/// The one description of a setting, from which panels, validation, the scene file and undo all work.
/// Functions that take an `id` take the value of an Id in the table of `owner`, and ignore it for the world.
struct Property {
    Owner owner = Owner::Node;
    QString key;     ///< Its dotted path within the object in the scene file. A number is a position in an array.
    QString label;   ///< Its name in a panel, translated.
    QString section; ///< The translated title of the part of the panel that shows it.
    QString hint;    ///< A translated explanation for a tooltip. It may be empty.
    PropertyType type = PropertyType::Real;
    Value defaultValue;     ///< What it is when the scene file leaves it out.
    double minimum = -1e15; ///< The lowest value of each component.
    double maximum = 1e15;  ///< The highest value of each component.
    double step = 0.01;     ///< What dragging its field by one pixel adds.
    QString unit;           ///< Shown after the number, such as "m".
    std::vector<Choice> choices;
    QStringList components;     ///< The letters shown in a vector's fields, if not X, Y and Z.
    Owner target = Owner::Node; ///< What a link leads to.
    Language language = Language::Plain;
    bool isTexel = false; ///< It is a colour that is stored as the screen shows it, whatever the scene's colour space.
    /// If set, it says what is wrong with a text, or returns an empty string for a valid one.
    std::function<QString(const QString&)> mistakeIn;
    bool posesNode = false; ///< Changing it changes the world matrix, visibility or lock of a node and its descendants.

    /// Reads the value from a struct of the kind that `owner` names.
    std::function<Value(const void*)> read;
    /// Writes the value into such a struct, unchecked.
    std::function<void(void*, const Value&)> write;
    /// If set, it says whether the property has any effect, given the other settings of such a struct.
    std::function<bool(const void*)> matters;
    bool isPath = false;        ///< It is a file's path: absolute in a Scene, and relative in the scene file.
    bool isDashPattern = false; ///< It is a text of # and . that says how lines are dashed.
    bool isRequired = false;    ///< It is a link, or a list of links, that may not link to nothing.
    /// If set, few users need it, and its panel shows it in a folded section with this translated title.
    QString foldedUnder = {};
    /// The first release did not know the key, so a file of version 1 may have used it for data of its own.
    bool isAddedLater = false;

    /// Whether a clip can hold keyframes for it. That is so for the numbers, vectors and colours that change the scene.
    bool isAnimatable() const;
    /// Whether it is a link or a list of links.
    bool isLink() const { return type == PropertyType::Link || type == PropertyType::LinkList; }
    /// Records in `changes` that this property of an object has changed.
    void noteChange(ChangeSet& changes, uint32_t id) const;

    /// Whether the object exists and has this property.
    bool appliesTo(const Scene& scene, uint32_t id) const;
    /// Whether it applies and has an effect at present, so that a panel should show it.
    bool mattersTo(const Scene& scene, uint32_t id) const;
    /// The object's value. The property must apply to it.
    Value get(const Scene& scene, uint32_t id) const;
    /// Stores a value unchecked, with no undo. Call rebuild() afterwards. An open scene needs Transaction::set().
    void set(Scene& scene, uint32_t id, const Value& value) const;

    /// Why the property cannot hold `value`, worded to follow its label: "must be a finite number". It is empty if the
    /// value is valid.
    QString objection(const Scene& scene, const Value& value) const;
    /// `value` with its numbers brought into range, and rounded if they must be whole.
    Value clamped(Value value) const;
};

/// The components of a number, vector or colour, to read or change in place. It is empty for any other value.
std::span<double> numbersIn(Value& value);

/// The property table: every property, in the order of the panels and the scene file.
const std::vector<Property>& allProperties();
/// The rows of the table that belong to one struct.
const std::vector<const Property*>& propertiesOf(Owner owner);
/// The property that the scene file calls `key`, or null.
const Property* findProperty(Owner owner, std::string_view key);
/// Like findProperty(), but throws std::out_of_range if there is none.
const Property& propertyAt(Owner owner, std::string_view key);

/// The object with this id in the table of `owner`, or null. The world is not an Entry, and gives null.
const Entry* findEntry(const Scene& scene, Owner owner, uint32_t id);
/// The id of the object in the table of `owner` whose Entry::key is `key`, or zero. It reads the whole table;
/// Document::findByKey() is quick for nodes too.
uint32_t findByKey(const Scene& scene, Owner owner, const QString& key);

/// The ids of the objects that have the properties of `owner`, in rising order. The world's id is zero.
std::vector<uint32_t> idsOf(const Scene& scene, Owner owner);

/// Rebuilds a shape's geometry or a pattern's image from its properties. It does nothing for other owners.
void rebuild(Scene& scene, Owner owner, uint32_t id);

/// The GLSL of a material or effect, or null for any other object.
const ShaderCode* findShader(const Scene& scene, Owner owner, uint32_t id);

/// Whether two structs of the kind that `owner` names agree in all their properties, apart from the paths of the files
/// that they came from.
bool haveSameProperties(Owner owner, const void* first, const void* second);

/// Brings every property of one object into range, or failing that to its default.
/// Importers call it, so that what they make can be saved and reopened.
void clampProperties(Scene& scene, Owner owner, uint32_t id);

} // namespace diorama
