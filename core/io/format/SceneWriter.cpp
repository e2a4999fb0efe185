#include "core/io/format/SceneWriter.h"

#include "core/Parallel.h"
#include "core/io/Files.h"
#include "core/io/JsonText.h"
#include "core/io/format/MeshCodec.h"
#include "core/io/format/SceneSchema.h"
#include "core/io/format/TrackText.h"

namespace diorama {
namespace {

void writeUnknown(json::Object& object, const std::vector<UnknownMember>& unknown) {
    for (const UnknownMember& member : unknown)
        object.set(std::span(member.path.constData(), size_t(member.path.size())), member.json);
}

/// Trailing zeros are left out.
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

/// In the order of the tree. Nodes name no assets, so any writer will do for them, on any core.
QByteArrayList nodeLines(const Scene& scene) {
    constexpr size_t nodesInPiece = 1000;
    std::vector<NodeId> ids;
    scene.walk([&](NodeId id, const Node&) { ids.push_back(id); });
    QByteArrayList lines(std::ssize(ids));
    forEachInParallel(ids.size() / nodesInPiece + 1, [&, line = lines.data()](size_t piece) {
        EntryWriter writer(scene, {});
        for (size_t i = piece * nodesInPiece; i < std::min(ids.size(), (piece + 1) * nodesInPiece); ++i)
            line[i] = writer.entry(Owner::Node, ids[i].value);
    });
    return lines;
}

} // namespace

QString EntryWriter::addAsset(const QString& name, const QByteArray& bytes) {
    assets[name.toUtf8()] = bytes;
    return m_assetPrefix + name;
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

// The first property of an optional part is written even at its default, since it shows that the part is there.
bool EntryWriter::needsWriting(const SchemaMember& member, uint32_t id) const {
    const Property* property = member.property;
    if (!property)
        return std::ranges::any_of(member.members, [&](const SchemaMember& each) { return needsWriting(each, id); });
    if (!property->appliesTo(m_scene, id) || property->key == u"name")
        return false;
    const bool isOptional = property->owner != tableOf(property->owner) && property->owner != Owner::Output;
    const bool marksPart = isOptional && property == propertiesOf(property->owner).front();
    return marksPart || property->get(m_scene, id) != property->defaultValue;
}

void EntryWriter::writeMembers(json::Object& object, const SchemaMember& schema, uint32_t id) const {
    for (const SchemaMember& member : schema.members) {
        if (!needsWriting(member, id))
            continue;
        if (member.property) {
            object.set(member.key, valueText(*member.property, id));
        } else if (member.isArray) {
            QByteArrayList items;
            for (const SchemaMember& item : member.members)
                items.append(valueText(*item.property, id));
            object.set(member.key, json::array(items));
        } else {
            writeMembers(object.child(member.key), member, id);
        }
    }
}

QByteArray EntryWriter::linkText(const Property& property, Link link) const {
    const Entry* entry = findEntry(m_scene, property.target, link.id);
    return entry ? json::string(entry->key) : "null";
}

QByteArray EntryWriter::valueText(const Property& property, uint32_t id) const {
    const Value value = property.get(m_scene, id);
    switch (property.type) {
    case PropertyType::Bool: return std::get<bool>(value) ? "true" : "false";
    case PropertyType::Choice: return json::string(property.choices[size_t(std::get<double>(value))].key);
    case PropertyType::Integer:
    case PropertyType::Real: return json::number(std::get<double>(value));
    case PropertyType::Vector2:
        return json::array({json::number(std::get<Vec2>(value).x), json::number(std::get<Vec2>(value).y)});
    case PropertyType::Vector3:
    case PropertyType::Color: return json::vector(std::get<Vec3>(value));
    case PropertyType::String:
    case PropertyType::Code: return json::string(std::get<QString>(value));
    case PropertyType::Uniforms: return uniformsText(std::get<Uniforms>(value));
    case PropertyType::Link: return linkText(property, std::get<Link>(value));
    case PropertyType::LinkList: break;
    }
    QByteArrayList items;
    for (const Link link : std::get<std::vector<Link>>(value))
        items.append(linkText(property, link));
    return items.size() == 1 && items.front() != "null" ? items.front() : json::array(items);
}

json::Object EntryWriter::topLevel() const {
    json::Object document;
    document.set("format", json::string("diorama")).set("version", json::number(sceneFormatVersion));
    writeMembers(document, schemaOf(Owner::World), 0);
    writeUnknown(document, m_scene.world.unknown);
    return document;
}

QByteArray EntryWriter::entry(Owner table, uint32_t id) {
    const Entry& entry = *findEntry(m_scene, table, id);
    json::Object line;
    line.set("id", json::string(entry.key));
    if (entry.name != entry.key)
        line.set("name", json::string(entry.name));
    if (const NodeId parent = table == Owner::Node ? m_scene.nodes[{id}].parent : NodeId())
        line.set("parent", json::string(m_scene.nodes[parent].key));
    const QString file = table == Owner::Texture ? imageFile(m_scene.textures[{id}])
                                                 : (table == Owner::Mesh ? meshFile(m_scene.meshes[{id}]) : QString());
    if (!file.isEmpty())
        line.set("file", json::string(file));
    writeMembers(line, schemaOf(table), id);
    writeUnknown(line, entry.unknown);
    if (table == Owner::Animation)
        line.set("tracks", writeTracks(m_scene, m_scene.animations[{id}]));
    return line.text();
}

SceneContents writeScene(const Scene& scene, const QString& assetPrefix) {
    EntryWriter writer(scene, assetPrefix);
    json::Object document = writer.topLevel();
    for (const Owner table : listedTables) {
        QByteArrayList lines;
        if (table == Owner::Node)
            lines = nodeLines(scene);
        else
            for (const uint32_t id : idsOf(scene, table))
                lines.append(writer.entry(table, id));
        if (!lines.isEmpty())
            document.set(listKeyOf(table), "[\n    " + lines.join(",\n    ") + "\n  ]");
        else if (table != Owner::Effect && table != Owner::Animation)
            document.set(listKeyOf(table), "[]");
    }
    return {document.documentText(), std::move(writer.assets)};
}

} // namespace diorama
