#include "core/io/format/MemberReader.h"

#include "core/Error.h"
#include "core/io/text/JsonText.h"

namespace diorama {
namespace {

using json::Kind;

/// Nothing unless it is an object that gives each name up to four numbers. True and false count as 1 and 0.
std::optional<Uniforms> uniformsFrom(const json::Item& json) {
    if (!json.is(Kind::Object))
        return {};
    Uniforms uniforms;
    for (const json::Member& member : json.members()) {
        const json::Item::List components = member.value.asList();
        if (components.size() > Vec4::length())
            return {};
        Vec4 value(0);
        for (int i = 0; i < components.size(); ++i) {
            const json::Item& component = components[i];
            if (component.is(Kind::Number))
                value[i] = component.toDouble();
            else if (component.is(Kind::Bool))
                value[i] = component.toBool() ? 1 : 0;
            else
                return {};
        }
        uniforms[member.keyText()] = value;
    }
    return uniforms;
}

} // namespace

void MemberReader::enter(Owner table, uint32_t id, const QString& key) {
    m_table = table;
    m_id = id;
    m_key = key;
    m_overridePath.reset();
}

void MemberReader::enterOverride(uint32_t part, const QString& placementKey, const QString& path) {
    enter(Owner::Node, part, placementKey);
    m_overridePath = path;
}

MemberReader MemberReader::forTreeOfPrefab(Scene& tree) const {
    MemberReader reader = *this;
    reader.m_tree = &tree;
    reader.m_prefabPlace = listKeyOf(Owner::Prefab) + "[\"" + m_key + "\"]";
    reader.m_ids.erase(Owner::Node);
    reader.m_findPart = nullptr;
    return reader;
}

QString MemberReader::enterAndDeclare(Owner table, uint32_t id, const json::Item& object) {
    enter(table, id, object["id"].toString());
    if (m_key.isEmpty())
        refuse({}, Text::tr("needs an “id” in quotation marks"));
    uint32_t& declared = m_ids[m_table][m_key];
    if (declared != 0)
        refuse("id", Text::tr("the id “%1” is used twice").arg(m_key));
    declared = m_id;
    return m_key;
}

uint32_t MemberReader::declaredId(Owner table, const QString& key) const {
    const auto ids = m_ids.find(table);
    return ids == m_ids.end() ? 0 : ids->second.value(key);
}

QString MemberReader::place(const QString& member) const {
    QStringList path;
    if (!m_prefabPlace.isEmpty())
        path.append(m_prefabPlace);
    if (m_table != Owner::World) {
        // Ids count from 1 in the order of the list.
        const QString subscript = m_key.isEmpty() ? QString::number(m_id - 1) : '"' + m_key + '"';
        path.append(listKeyOf(m_table) + '[' + subscript + ']');
    }
    if (m_overridePath)
        path.append("overrides[\"" + *m_overridePath + "\"]");
    if (!member.isEmpty())
        path.append(member);
    return m_fileName + ": " + path.join('.');
}

void MemberReader::refuse(const QString& member, const QString& cause) const {
    throw Error(place(member), cause);
}

uint32_t MemberReader::resolve(const json::Item& json, Owner table, const QString& member) const {
    if (json.is(Kind::Null))
        return 0;
    if (!json.is(Kind::String))
        refuse(member, Text::tr("must be an id in quotation marks"));
    uint32_t id = declaredId(table, json.toString());
    if (id == 0 && table == Owner::Node && m_findPart)
        id = m_findPart(json.toString());
    if (id == 0)
        refuse(member, Text::tr("nothing in “%1” has the id “%2”").arg(listKeyOf(table), json.toString()));
    return id;
}

std::vector<UnknownMember> MemberReader::read(const json::Item& object, Keys handled) {
    readObject(object, schemaOf(m_table), handled);
    return std::exchange(m_unknown, {});
}

void MemberReader::readObject(const json::Item& object, const SchemaMember& schema, Keys handled) {
    for (const json::Member& member : object.members()) {
        if (std::ranges::find(handled, member.key) != handled.end())
            continue;
        if (const SchemaMember* known = schema.find(QUtf8StringView(member.key))) {
            m_path.append(known->key);
            if (m_isFirstVersion && known->isAddedLater())
                readOrSetAside(member.value, *known);
            else
                readMember(member.value, *known);
        } else {
            m_path.append(member.keyText());
            keepUnknown(member.value);
        }
        m_path.removeLast();
    }
}

void MemberReader::readOrSetAside(const json::Item& json, const SchemaMember& schema) {
    const QStringList path = m_path;
    try {
        readMember(json, schema);
    } catch (const Error&) {
        m_path = path;
        m_path.back() += "_v1";
        keepUnknown(json);
    }
}

void MemberReader::keepUnknown(const json::Item& json) {
    warn(m_path.join('.'), Text::tr("the key “%1” has no meaning here; it is kept but not used").arg(m_path.back()));
    m_unknown.push_back({m_path, json::value(json.toQt())});
}

void MemberReader::readMember(const json::Item& json, const SchemaMember& schema) {
    if (schema.property)
        readProperty(json, *schema.property);
    else if (schema.isArray)
        readArray(json, schema);
    else if (json.is(Kind::Object))
        readObject(json, schema, {});
    else if (!json.is(Kind::Null))
        refuse(m_path.join('.'), Text::tr("must be an object in braces"));
}

void MemberReader::readProperty(const json::Item& json, const Property& property) {
    // The object is of another kind, as with "material" on a node that has no mesh.
    if (!property.appliesTo(holderOf(property.owner), m_id)) {
        keepUnknown(json);
        return;
    }
    const Value value = toValue(json, property);
    if (const QString objection = property.objection(holderOf(property.target), value); !objection.isEmpty())
        refuse(property.key, objection);
    property.set(holderOf(property.owner), m_id, value);
}

void MemberReader::readArray(const json::Item& json, const SchemaMember& schema) {
    // A single value in place of the array stands for each of its elements.
    if (!json.is(Kind::Array)) {
        for (const SchemaMember& element : schema.members)
            readMember(json, element);
        return;
    }
    const json::Item::List items = json.elements();
    if (size_t(items.size()) != schema.members.size())
        refuse(m_path.join('.'), Text::tr("must be a list of %1 values").arg(schema.members.size()));
    for (qsizetype i = 0; i < items.size(); ++i)
        readMember(items[i], schema.members[size_t(i)]);
}

Value MemberReader::toValue(const json::Item& json, const Property& property) const {
    switch (property.type) {
    case PropertyType::Bool:
        if (!json.is(Kind::Bool))
            refuse(property.key, Text::tr("must be true or false"));
        return json.toBool();
    case PropertyType::Integer:
    case PropertyType::Real:
        if (!json.is(Kind::Number))
            refuse(property.key, Text::tr("must be a number"));
        return json.toDouble();
    case PropertyType::Uniforms:
        if (const std::optional<Uniforms> uniforms = uniformsFrom(json))
            return *uniforms;
        refuse(property.key, Text::tr("must give each name a number, or a list of up to four"));
    case PropertyType::String:
    case PropertyType::Code:
        if (!json.is(Kind::String))
            refuse(property.key, Text::tr("must be text in quotation marks"));
        return json.toString();
    case PropertyType::Vector2: return Vec2(toVector(json, property, 2));
    case PropertyType::Vector3:
    case PropertyType::Color: return toVector(json, property, 3);
    case PropertyType::Link: return toLink(json, property);
    case PropertyType::LinkList: return toLinks(json, property);
    case PropertyType::Choice: break;
    }
    return toChoiceIndex(json, property);
}

Vec3 MemberReader::toVector(const json::Item& json, const Property& property, qsizetype count) const {
    const json::Item::List items = json.elements();
    const auto isNumber = [](const json::Item& item) { return item.is(Kind::Number); };
    if (items.size() != count || !std::ranges::all_of(items, isNumber))
        refuse(property.key, Text::tr("must be a list of %1 numbers").arg(count));
    Vec3 vector(0);
    for (int i = 0; i < count; ++i)
        vector[i] = items[i].toDouble();
    return vector;
}

Link MemberReader::toLink(const json::Item& json, const Property& property) const {
    return {resolve(json, tableOf(property.target), property.key)};
}

std::vector<Link> MemberReader::toLinks(const json::Item& json, const Property& property) const {
    std::vector<Link> links;
    if (json.is(Kind::Null))
        return links;
    for (const json::Item& item : json.asList())
        links.push_back(toLink(item, property));
    return links;
}

double MemberReader::toChoiceIndex(const json::Item& json, const Property& property) const {
    QStringList keys;
    for (const Choice& choice : property.choices)
        keys.append(choice.key);
    const qsizetype index = keys.indexOf(json.toString());
    if (index < 0)
        refuse(property.key,
               Text::tr("must be one of %1, not %2").arg(keys.join(", "), json::value(json.toQt()).left(60)));
    return double(index);
}

} // namespace diorama
