#include "core/io/format/EntryWriter.h"

#include "core/Error.h"
#include "core/io/format/MeshCodec.h"
#include "core/io/format/Migrations.h"
#include "core/io/format/SceneSchema.h"
#include "core/io/format/SourcePaths.h"
#include "core/io/format/TrackText.h"
#include "core/io/text/JsonText.h"
#include "core/platform/Files.h"
#include "core/prefab/PrefabTracks.h"

namespace diorama {
namespace {

constexpr std::string_view comma = ", ";

/// Each uniform is written without its trailing zeros, and as a bare number if only one is left.
QByteArray uniformsText(const Uniforms& uniforms) {
    json::Object object;
    for (const auto& [name, value] : uniforms) {
        QByteArrayList numbers{json::number(value.x), json::number(value.y), json::number(value.z),
                               json::number(value.w)};
        while (numbers.size() > 1 && numbers.back() == "0")
            numbers.removeLast();
        object.set(name, numbers.size() == 1 ? numbers.front() : json::array(numbers));
    }
    return object.text();
}

/// Defaults are left out of the file. The exception is the first property of an optional part, such as a light's type,
/// since it shows that the part is there. Names are left to addEntry(), as their default is the object's key.
bool differsFromDefault(const Property& property, const Value& value) {
    if (value != property.defaultValue)
        return property.key != u"name";
    const bool isOptional = property.owner != tableOf(property.owner) && property.owner != Owner::Output;
    return isOptional && &property == propertiesOf(property.owner).front();
}

} // namespace

QString EntryWriter::addAsset(const QString& name, const QByteArray& bytes) {
    QString& path = m_assetPaths[name];
    if (path.isEmpty()) {
        path = m_destination.assetPath ? m_destination.assetPath(name, bytes) : name;
        assets[path.toUtf8()] = bytes;
    }
    return path;
}

QString EntryWriter::imageFile(const Texture& texture) {
    if (texture.pattern)
        return {};
    const Image* image = texture.image.get();
    return image ? addAsset(image->hash + '.' + image->suffix, image->bytes) : texture.missingFile;
}

QString EntryWriter::meshFile(const Mesh& mesh) {
    if (mesh.shape)
        return {};
    if (!mesh.missingFile.isEmpty() && mesh.geometry->data().indices.empty())
        return mesh.missingFile;
    QString& file = m_meshFiles[mesh.geometry.get()];
    if (file.isEmpty()) {
        const QByteArray bytes = encodeMesh(mesh.geometry->data());
        file = addAsset(contentHash(viewOf(bytes)) + ".mesh", bytes);
    }
    return file;
}

QString EntryWriter::assetFile(Owner table, uint32_t id) {
    if (table == Owner::Texture)
        return imageFile(m_scene.textures[{id}]);
    if (table == Owner::Mesh)
        return meshFile(m_scene.meshes[{id}]);
    return {};
}

bool EntryWriter::hasMember(uint32_t id, const SchemaMember& member) const {
    const Property* property = member.isArray ? member.members.front().property : member.property;
    return property && property->appliesTo(holderOf(property->owner), id);
}

bool EntryWriter::needsWriting(const Property& property, uint32_t id, const Value& value) const {
    if (m_placement)
        return value != m_placement->inherited(property, m_tree->nodes[{id}].origin);
    return differsFromDefault(property, value);
}

// A file of version 1 may have used these keys for something else. In a later version they would be misread.
QString EntryWriter::keyForUnknown(const SchemaMember& schema, const QString& key) const {
    const bool isNode = &schema == &schemaOf(Owner::Node) && !m_placement;
    const bool isReserved = (isNode && key == u"prefab") ||
                            (isNode && key == u"overrides" && static_cast<const Node*>(m_entry)->prefab) ||
                            (&schema == &schemaOf(Owner::World) && key == u"prefabs");
    return isReserved && lowestVersionFor(m_scene) >= prefabSceneVersion ? key + "_v1" : key;
}

void EntryWriter::addKey(QStringView key, std::string_view separator) {
    if (text.back() != '{')
        text += separator;
    json::appendString(text, key);
    text += ": ";
}

void EntryWriter::addMembers(const SchemaMember& schema, uint32_t id, const Unknown& unknown,
                             std::string_view separator) {
    for (const SchemaMember& member : schema.members) {
        const bool isObject = !member.property && !member.isArray;
        if (!isObject && !hasMember(id, member))
            continue;
        if (isObject)
            addObject(member, id, unknown, separator);
        else if (member.isArray)
            addArray(member, id, separator);
        else
            addProperty(member, id, separator);
    }
    for (const auto& [path, json] : unknown) {
        // An unknown member is dropped if the object has since gained a property with the same key. Members with longer
        // paths were written by addObject().
        const SchemaMember* known = schema.find(path.front());
        if (path.size() == 1 && !(known && hasMember(id, *known))) {
            addKey(keyForUnknown(schema, path.front()), separator);
            text += viewOf(json);
        }
    }
}

void EntryWriter::addProperty(const SchemaMember& schema, uint32_t id, std::string_view separator) {
    Value value = schema.property->get(holderOf(schema.property->owner), id);
    if (!needsWriting(*schema.property, id, value))
        return;
    addKey(schema.key, separator);
    addValue(*schema.property, std::move(value));
}

void EntryWriter::addArray(const SchemaMember& schema, uint32_t id, std::string_view separator) {
    const auto isNeeded = [&](const SchemaMember& item) {
        return needsWriting(*item.property, id, item.property->get(holderOf(item.property->owner), id));
    };
    if (std::ranges::none_of(schema.members, isNeeded))
        return;
    addKey(schema.key, separator);
    json::appendArray(text, schema.members, [&](const SchemaMember& item) {
        addValue(*item.property, item.property->get(holderOf(item.property->owner), id));
    });
}

void EntryWriter::addObject(const SchemaMember& schema, uint32_t id, const Unknown& unknown,
                            std::string_view separator) {
    Unknown inside;
    for (const auto& [path, json] : unknown)
        if (path.size() > 1 && path.front() == schema.key)
            inside.push_back({path.mid(1), json});
    const size_t before = text.size();
    addKey(schema.key, separator);
    text += '{';
    addMembers(schema, id, inside, comma);
    // An object that turned out to be empty is taken back, with its key.
    if (text.back() == '{')
        text.resize(before);
    else
        text += '}';
}

void EntryWriter::addLinks(const Property& property, std::span<const Link> links) {
    const auto entryOf = [&](Link link) { return findEntry(holderOf(property.target), property.target, link.id); };
    const auto addLink = [&](Link link) {
        if (const Entry* entry = entryOf(link))
            json::appendString(text, entry->key);
        else
            text += "null";
    };
    // A list of one link is written as that link alone, unless it is null, which would be read as an empty list.
    if (property.type == PropertyType::Link || (links.size() == 1 && entryOf(links.front())))
        addLink(links.front());
    else
        json::appendArray(text, links, addLink);
}

void EntryWriter::addValue(const Property& property, Value value) {
    const bool isNumeric = !numbersIn(value).empty();
    const QString objection = isNumeric ? property.objection(m_scene, value) : QString();
    if (!objection.isEmpty())
        throw Error(m_destination.name, Text::tr("it could not be opened again: %1 of “%2” %3")
                                            .arg(property.key, m_entry ? m_entry->name : Text::tr("World"), objection));
    if (property.isPath && !m_destination.folder.isEmpty())
        value = pathForSceneFile(std::get<QString>(value), m_destination.folder);

    const auto addNumber = [this](double number) { json::appendNumber(text, number); };
    switch (property.type) {
    case PropertyType::Bool: text += std::get<bool>(value) ? "true" : "false"; break;
    case PropertyType::Choice: json::appendString(text, property.choices[size_t(std::get<double>(value))].key); break;
    case PropertyType::Integer:
    case PropertyType::Real: addNumber(std::get<double>(value)); break;
    case PropertyType::Vector2:
    case PropertyType::Vector3:
    case PropertyType::Color: json::appendArray(text, numbersIn(value), addNumber); break;
    case PropertyType::String:
    case PropertyType::Code: json::appendString(text, std::get<QString>(value)); break;
    case PropertyType::Uniforms: text += viewOf(uniformsText(std::get<Uniforms>(value))); break;
    case PropertyType::Link: addLinks(property, {&std::get<Link>(value), 1}); break;
    case PropertyType::LinkList: addLinks(property, std::get<std::vector<Link>>(value)); break;
    }
}

void EntryWriter::addTopLevel(std::string_view separator) {
    m_entry = nullptr;
    text += R"("format": "diorama")";
    addKey(u"version", separator);
    json::appendNumber(text, lowestVersionFor(m_scene));
    addMembers(schemaOf(Owner::World), 0, m_scene.world.unknown, separator);
}

void EntryWriter::addEntry(Owner table, uint32_t id) {
    const auto addString = [this](QStringView key, const QString& value) {
        addKey(key, comma);
        json::appendString(text, value);
    };
    m_entry = findEntry(holderOf(table), table, id);
    const Entry& entry = *m_entry;
    text += '{';
    addString(u"id", entry.key);
    if (entry.name != entry.key)
        addString(u"name", entry.name);
    const Node* node = table == Owner::Node ? &m_tree->nodes[{id}] : nullptr;
    if (node && node->parent)
        addString(u"parent", m_tree->nodes[node->parent].key);
    if (node && node->prefab)
        addString(u"prefab", m_scene.prefabs[node->prefab].key);
    if (const QString file = assetFile(table, id); !file.isEmpty())
        addString(u"file", file);
    addMembers(schemaOf(table), id, entry.unknown, comma);
    if (node && node->prefab)
        addOverrides({id});
    if (table == Owner::Prefab)
        addPrefabContents(*m_scene.prefabs[{id}].parts);
    if (table == Owner::Animation) {
        addKey(u"tracks", comma);
        const std::vector<Track> inherited = inheritedTracks(m_scene, m_scene.prefabs, {id});
        text += viewOf(writeTracks(m_scene, withoutInherited(m_scene.animations[{id}].tracks, inherited)));
    }
    text += '}';
}

void EntryWriter::addOverrides(NodeId root) {
    const Node& node = m_tree->nodes[root];
    const PrefabParts& definition = *m_scene.prefabs[node.prefab].parts;
    const Placement placement(*m_tree, root, definition);
    const size_t before = text.size();
    addKey(u"overrides", comma);
    text += '{';
    for (const NodeId original : definition.order) {
        const NodeId part = placement.partFor(original);
        if (!part)
            throw Error(m_destination.name,
                        Text::tr("it could not be opened again: “%1” has lost a part").arg(node.name));
        if (m_tree->nodes[part].unknown.empty() && !placement.hasOverrides(*m_tree, part))
            continue;
        addKey(definition.tree.nodes[original].key, comma);
        text += '{';
        m_placement = &placement;
        addMembers(schemaOf(Owner::Node), part.value, m_tree->nodes[part].unknown, comma);
        m_placement = nullptr;
        text += '}';
    }
    // These are the overrides that the file had for objects that the prefab does not have.
    for (const auto& [path, json] : node.unknown) {
        if (path.size() == 2 && path.front() == u"overrides" && !definition.byKey.contains(path.back())) {
            addKey(path.back(), comma);
            text += viewOf(json);
        }
    }
    if (text.back() == '{')
        text.resize(before);
    else
        text += '}';
}

void EntryWriter::addPrefabContents(const PrefabParts& parts) {
    m_tree = &parts.tree;
    addKey(u"nodes", comma);
    text += '[';
    for (const NodeId id : parts.order) {
        if (parts.tree.nodes[id].origin)
            continue;
        text += text.back() == '[' ? "\n      " : ",\n      ";
        addEntry(Owner::Node, id.value);
    }
    text += parts.order.empty() ? "]" : "\n    ]";
    m_tree = &m_scene;

    QByteArrayList clips;
    for (const AnimationId id : m_scene.animations.ids()) {
        const Animation* clip = parts.tree.animations.find(id);
        const std::vector<Track> own = withoutInherited(clip ? clip->tracks : std::vector<Track>(),
                                                        inheritedTracks(parts.tree, m_scene.prefabs, id));
        if (!own.empty())
            clips.append(json::Object()
                             .set("clip", json::string(m_scene.animations[id].key))
                             .set("tracks", writeTracks(parts.tree, own))
                             .text());
    }
    if (!clips.isEmpty()) {
        addKey(u"animations", comma);
        text += viewOf(json::array(clips));
    }
}

} // namespace diorama
