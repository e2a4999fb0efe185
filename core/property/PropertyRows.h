#pragma once

#include "core/Text.h"
#include "core/property/Property.h"

/// The accessor of a property's field, for PropertyRows::add().
#define DIORAMA_FIELD(path) ([](auto& object) -> auto& { return object.path; })

namespace diorama {

/// Writes the rows of the property table for one struct. A row's type and default come from its field.
template <class Object>
class PropertyRows {
public:
    PropertyRows(std::vector<Property>& table, Owner owner) : m_table(table), m_owner(owner) {}

    /// Starts a section of the panel.
    void section(const QString& title) {
        m_section = title;
        m_isFolded = false;
    }
    /// Starts a section that stays folded until the user opens it.
    void foldedSection(const QString& title) {
        m_section = title;
        m_isFolded = true;
    }

    /// Appends a row. `key` is its path in the scene file, and `field` is DIORAMA_FIELD(member).
    template <class Accessor>
    PropertyRows& add(const QString& key, const QString& label, Accessor field) {
        using Field = std::remove_reference_t<decltype(field(std::declval<Object&>()))>;
        Property& row = m_table.emplace_back();
        row.owner = m_owner;
        row.key = key;
        row.label = label;
        row.section = m_section;
        if (m_isFolded)
            row.foldedUnder = m_section;
        row.type = typeOf<Field>();
        row.read = [field](const void* object) { return toValue(field(*static_cast<const Object*>(object))); };
        row.write = [field](void* object, const Value& value) { assign(field(*static_cast<Object*>(object)), value); };
        const Object defaults{};
        row.defaultValue = row.read(&defaults);
        return *this;
    }

    // The functions below refine the row that was added last.

    /// `step` is what dragging the field by one pixel adds.
    PropertyRows& range(double minimum, double maximum, double step = 0.01) {
        last().minimum = minimum;
        last().maximum = maximum;
        last().step = step;
        return *this;
    }
    PropertyRows& color() {
        last().type = PropertyType::Color;
        return range(0, 1e6);
    }
    /// A colour that goes into an image as it is; see Property::isTexel.
    PropertyRows& texelColor() { return color().range(0, 1).with(&Property::isTexel, true); }
    /// A number from 0 to 1.
    PropertyRows& fraction() { return range(0, 1, 0.005); }
    PropertyRows& pixels(double minimum, double maximum, double step = 0.1) {
        return range(minimum, maximum, step).with(&Property::unit, "px");
    }
    /// Text of several lines.
    PropertyRows& code(Language language) {
        return with(&Property::type, PropertyType::Code).with(&Property::language, language);
    }
    /// See Property::mistakeIn.
    PropertyRows& checkedBy(QString (*mistakeIn)(const QString&)) { return with(&Property::mistakeIn, mistakeIn); }
    PropertyRows& metres(double minimum = -1e15) { return range(minimum, 1e15).with(&Property::unit, "m"); }
    PropertyRows& degrees(double minimum = -1e15, double maximum = 1e15) {
        return range(minimum, maximum, 0.5).with(&Property::unit, "°");
    }
    /// A colour temperature.
    PropertyRows& kelvin() { return range(1700, 25'000, 20).with(&Property::unit, "K"); }

    /// Names the values of an enumeration, in their order.
    PropertyRows& choices(const std::vector<Choice>& list) {
        return range(0, double(list.size() - 1), 1).with(&Property::choices, list);
    }
    PropertyRows& linksTo(Owner target) { return with(&Property::target, target); }
    PropertyRows& hint(const QString& text) { return with(&Property::hint, text); }
    PropertyRows& components(const QStringList& letters) { return with(&Property::components, letters); }
    PropertyRows& path() { return with(&Property::isPath, true); }
    PropertyRows& posesNode() { return with(&Property::posesNode, true); }
    PropertyRows& dashPattern() { return with(&Property::isDashPattern, true); }
    PropertyRows& required() { return with(&Property::isRequired, true); }
    /// Folds the row away with the others that only a student of classic OpenGL needs.
    PropertyRows& classicOnly() { return with(&Property::foldedUnder, Text::tr("Classic OpenGL")); }
    /// See Property::isAddedLater. Every new row needs this.
    PropertyRows& addedLater() { return with(&Property::isAddedLater, true); }
    /// The panel shows the row only while `condition(object)` holds. The value is saved either way.
    template <class Condition>
    PropertyRows& when(Condition condition) {
        last().matters = [condition](const void* object) {
            return bool(condition(*static_cast<const Object*>(object)));
        };
        return *this;
    }

private:
    Property& last() { return m_table.back(); }

    template <class Member, class Setting>
    PropertyRows& with(Member Property::* member, const Setting& setting) {
        last().*member = setting;
        return *this;
    }

    template <class Field>
    static constexpr bool isId = requires(Field id) { id.value; };
    template <class Field>
    static constexpr bool isIdList = requires(Field list) { list.front().value; };
    template <class Field>
    static constexpr bool isWholeNumber = std::is_enum_v<Field> || std::is_same_v<Field, int>;

    template <class Field>
    static constexpr PropertyType typeOf() {
        if constexpr (std::is_same_v<Field, bool>)
            return PropertyType::Bool;
        else if constexpr (std::is_same_v<Field, int>)
            return PropertyType::Integer;
        else if constexpr (std::is_enum_v<Field>)
            return PropertyType::Choice;
        else if constexpr (std::is_same_v<Field, Vec2>)
            return PropertyType::Vector2;
        else if constexpr (std::is_same_v<Field, Vec3>)
            return PropertyType::Vector3;
        else if constexpr (std::is_same_v<Field, QString>)
            return PropertyType::String;
        else if constexpr (std::is_same_v<Field, Uniforms>)
            return PropertyType::Uniforms;
        else if constexpr (isId<Field>)
            return PropertyType::Link;
        else if constexpr (isIdList<Field>)
            return PropertyType::LinkList;
        else
            return PropertyType::Real;
    }

    template <class Field>
    static Value toValue(const Field& field) {
        if constexpr (isWholeNumber<Field>) {
            return double(int(field));
        } else if constexpr (isId<Field>) {
            return Link{field.value};
        } else if constexpr (isIdList<Field>) {
            std::vector<Link> links;
            links.reserve(field.size());
            for (const auto id : field)
                links.push_back({id.value});
            return links;
        } else {
            return field;
        }
    }

    template <class Field>
    static void assign(Field& field, const Value& value) {
        if constexpr (isWholeNumber<Field>) {
            field = Field(int(std::get<double>(value)));
        } else if constexpr (isId<Field>) {
            field.value = std::get<Link>(value).id;
        } else if constexpr (isIdList<Field>) {
            field.clear();
            for (const Link link : std::get<std::vector<Link>>(value))
                field.push_back({link.id});
        } else {
            field = std::get<Field>(value);
        }
    }

    std::vector<Property>& m_table;
    Owner m_owner;
    QString m_section;
    bool m_isFolded = false;
};

/// A condition for PropertyRows::when() on the struct's `kind`.
template <class... Kinds>
auto isKind(Kinds... kinds) {
    return [=](const auto& object) { return ((object.kind == kinds) || ...); };
}

// The parts of the table, which allProperties() joins. Each is in the source file of the same name.
void addNodeProperties(std::vector<Property>& table);
void addMeshProperties(std::vector<Property>& table);
void addMaterialProperties(std::vector<Property>& table);
void addTextureProperties(std::vector<Property>& table);
void addEffectProperties(std::vector<Property>& table);
void addAnimationProperties(std::vector<Property>& table);
void addPrefabProperties(std::vector<Property>& table);
void addWorldProperties(std::vector<Property>& table);

} // namespace diorama
