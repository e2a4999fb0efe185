#include "core/io/format/MemberReader.h"

#include "core/Error.h"
#include "core/io/text/JsonText.h"

namespace diorama {
namespace {

using json::Kind;

std::optional<Uniforms> uniformsFrom(const json::Item& json) {
    Uniforms uniforms;
    for (const json::Item* member : json.members()) {
        Vec4& value = uniforms[member->keyText()] = Vec4(0);
        for (int i = 0; const json::Item* number : member->asList()) {
            if (i == 4 || !(number->is(Kind::Number) || number->isBool()))
                return {};
            value[i++] = number->is(Kind::True) ? 1 : number->toDouble();
        }
    }
    return json.is(Kind::Object) ? std::optional(uniforms) : std::nullopt;
}

} // namespace

QString listKeyOf(Owner table) {
    switch (table) {
    case Owner::Node: return "nodes";
    case Owner::Mesh: return "meshes";
    case Owner::Material: return "materials";
    case Owner::Texture: return "textures";
    case Owner::Effect: return "effects";
    case Owner::Animation: return "animations";
    default: return {};
    }
}

void MemberReader::enter(Owner table, uint32_t id, const QString& key) {
    m_table = table;
    m_id = id;
    m_key = key;
}

void MemberReader::declare() {
    uint32_t& id = m_ids[m_table][m_key];
    if (id != 0)
        refuse("id", Text::tr("the id “%1” is used twice").arg(m_key));
    id = m_id;
}

QString MemberReader::place(const QString& member) const {
    QStringList path;
    if (m_table != Owner::World)
        path.append(listKeyOf(m_table) + '[' + (m_key.isEmpty() ? QString::number(m_id - 1) : '"' + m_key + '"') + ']');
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
    const auto ids = m_ids.find(table);
    const uint32_t id = ids == m_ids.end() ? 0 : ids->second.value(json.toString());
    if (id == 0)
        refuse(member, Text::tr("nothing in “%1” has the id “%2”").arg(listKeyOf(table), json.toString()));
    return id;
}

std::vector<UnknownMember> MemberReader::read(const json::Item& object, Keys handled) {
    readObject(object, schemaOf(m_table), handled);
    return std::exchange(m_unknown, {});
}

void MemberReader::readObject(const json::Item& object, const SchemaMember& schema, Keys handled) {
    for (const json::Item* member : object.members()) {
        const std::string_view key = member->key();
        if (std::ranges::find(handled, key) != handled.end())
            continue;
        const SchemaMember* known = schema.find(QUtf8StringView(key));
        m_path.append(known ? known->key : member->keyText());
        known ? readMember(*member, *known) : keepUnknown(*member);
        m_path.removeLast();
    }
}

void MemberReader::keepUnknown(const json::Item& json) {
    warn(m_path.join('.'), Text::tr("the key “%1” has no meaning here; it is kept but not used").arg(m_path.back()));
    m_unknown.push_back({m_path, json::value(json.toQt())});
}

void MemberReader::readMember(const json::Item& json, const SchemaMember& schema) {
    if (const Property* property = schema.property) {
        if (!property->appliesTo(m_scene, m_id)) {
            keepUnknown(json);
            return;
        }
        const Value value = toValue(json, *property);
        if (const QString objection = property->objection(m_scene, value); !objection.isEmpty())
            refuse(property->key, objection);
        property->set(m_scene, m_id, value);
    } else if (schema.isArray) {
        // One value stands for all the items.
        const json::Item::List items = json.elements();
        if (json.is(Kind::Array) && size_t(items.size()) != schema.members.size())
            refuse(m_path.join('.'), Text::tr("must be a list of %1 values").arg(schema.members.size()));
        for (size_t i = 0; i < schema.members.size(); ++i)
            readMember(json.is(Kind::Array) ? *items[qsizetype(i)] : json, schema.members[i]);
    } else if (json.is(Kind::Object)) {
        readObject(json, schema, {});
    } else if (!json.is(Kind::Null)) {
        refuse(m_path.join('.'), Text::tr("must be an object in braces"));
    }
}

Value MemberReader::toValue(const json::Item& json, const Property& property) const {
    const auto require = [&](bool holds, const char* kind) {
        if (!holds)
            refuse(property.key, Text::tr(kind));
    };
    const auto numbers = [&](qsizetype count) {
        const json::Item::List items = json.elements();
        if (items.size() != count || !std::ranges::all_of(items, [](auto* item) { return item->is(Kind::Number); }))
            refuse(property.key, Text::tr("must be a list of %1 numbers").arg(count));
        return Vec3(items[0]->toDouble(), items[1]->toDouble(), items[count - 1]->toDouble());
    };
    const auto link = [&](const json::Item& key) { return Link{resolve(key, tableOf(property.target), property.key)}; };

    switch (property.type) {
    case PropertyType::Bool:
        require(json.isBool(), QT_TRANSLATE_NOOP("Diorama", "must be true or false"));
        return json.is(Kind::True);
    case PropertyType::Integer:
    case PropertyType::Real:
        require(json.is(Kind::Number), QT_TRANSLATE_NOOP("Diorama", "must be a number"));
        return json.toDouble();
    case PropertyType::Uniforms: {
        const auto uniforms = uniformsFrom(json);
        require(uniforms.has_value(),
                QT_TRANSLATE_NOOP("Diorama", "must give each name a number, or a list of up to four"));
        return *uniforms;
    }
    case PropertyType::String:
    case PropertyType::Code:
        require(json.is(Kind::String), QT_TRANSLATE_NOOP("Diorama", "must be text in quotation marks"));
        return json.toString();
    case PropertyType::Vector2: return Vec2(numbers(2));
    case PropertyType::Vector3:
    case PropertyType::Color: return numbers(3);
    case PropertyType::Link: return link(json);
    case PropertyType::LinkList: {
        std::vector<Link> links;
        for (const json::Item* item : json.is(Kind::Null) ? json::Item::List() : json.asList())
            links.push_back(link(*item));
        return links;
    }
    case PropertyType::Choice: break;
    }
    QStringList keys;
    for (const Choice& choice : property.choices)
        keys.append(choice.key);
    if (!keys.contains(json.toString()))
        refuse(property.key,
               Text::tr("must be one of %1, not %2").arg(keys.join(", "), json::value(json.toQt()).left(60)));
    return double(keys.indexOf(json.toString()));
}

} // namespace diorama
