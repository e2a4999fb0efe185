#include "core/io/SceneWriter.h"

#include "core/io/Files.h"
#include "core/io/JsonText.h"
#include "core/io/MeshCodec.h"
#include "core/io/SceneSchema.h"
#include "core/io/TrackText.h"

namespace diorama {
namespace {

class SceneWriter {
public:
    SceneWriter(const Scene& scene, QString assetPrefix) : m_scene(scene), m_assetPrefix(std::move(assetPrefix)) {}

    SceneContents write() {
        json::Object document;
        document.set("format", json::string("diorama")).set("version", json::number(sceneFormatVersion));
        writeMembers(document, schemaOf(Owner::World), 0);
        writeUnknown(document, m_scene.world.unknown);

        QByteArrayList textures, meshes, materials, effects, nodes, clips;
        for (const TextureId id : m_scene.textures.ids())
            textures.append(entryLine(Owner::Texture, id.value, "file", imageFile(m_scene.textures[id])));
        for (const MeshId id : m_scene.meshes.ids())
            meshes.append(entryLine(Owner::Mesh, id.value, "file", meshFile(m_scene.meshes[id])));
        for (const MaterialId id : m_scene.materials.ids())
            materials.append(entryLine(Owner::Material, id.value, {}, {}));
        for (const EffectId id : m_scene.effects.ids())
            effects.append(entryLine(Owner::Effect, id.value, {}, {}));
        m_scene.walk([&](NodeId id, const Node& node) {
            nodes.append(
                entryLine(Owner::Node, id.value, "parent", node.parent ? m_scene.nodes[node.parent].key : QString()));
        });
        for (const AnimationId id : m_scene.animations.ids())
            clips.append(entryLine(Owner::Animation, id.value, {}, {}));

        const auto list = [](const QByteArrayList& lines) -> QByteArray {
            return lines.isEmpty() ? "[]" : "[\n    " + lines.join(",\n    ") + "\n  ]";
        };
        if (!effects.isEmpty())
            document.set("effects", list(effects));
        document.set("textures", list(textures)).set("meshes", list(meshes));
        document.set("materials", list(materials)).set("nodes", list(nodes));
        if (!clips.isEmpty())
            document.set("animations", list(clips));
        m_contents.json = document.documentText();
        return std::move(m_contents);
    }

private:
    QString addAsset(const QString& name, const QByteArray& bytes) {
        m_contents.assets[name.toUtf8()] = bytes;
        return m_assetPrefix + name;
    }

    QString imageFile(const Texture& texture) {
        if (texture.pattern)
            return {};
        const Image* image = texture.image.get();
        return image ? addAsset(image->hash + '.' + image->suffix, image->bytes) : texture.missingFile;
    }

    QString meshFile(const Mesh& mesh) {
        if (mesh.shape)
            return {};
        QString& file = m_meshFiles[mesh.geometry.get()];
        if (file.isEmpty()) {
            const QByteArray bytes = encodeMesh(mesh.geometry->data());
            file = addAsset(contentHash(viewOf(bytes)) + ".mesh", bytes);
        }
        return file;
    }

    /// `extraKey` is the one member beside the id that is not a property; it is left out if its text is empty.
    QByteArray entryLine(Owner table, uint32_t id, const QString& extraKey, const QString& extraText) const {
        const Entry& entry = *findEntry(m_scene, table, id);
        json::Object line;
        line.set("id", json::string(entry.key));
        if (entry.name != entry.key)
            line.set("name", json::string(entry.name));
        if (!extraText.isEmpty())
            line.set(extraKey, json::string(extraText));
        writeMembers(line, schemaOf(table), id);
        writeUnknown(line, entry.unknown);
        if (table == Owner::Animation)
            line.set("tracks", writeTracks(m_scene, m_scene.animations[{id}]));
        return line.text();
    }

    /// The first property of an optional part is written even at its default, since it shows that the part is there.
    bool needsWriting(const SchemaMember& member, uint32_t id) const {
        const Property* property = member.property;
        if (!property)
            return std::ranges::any_of(member.members,
                                       [&](const SchemaMember& each) { return needsWriting(each, id); });
        if (!property->appliesTo(m_scene, id) || property->key == u"name")
            return false;
        const bool isOptional = property->owner != tableOf(property->owner) && property->owner != Owner::Output;
        const bool marksPart = isOptional && property == propertiesOf(property->owner).front();
        return marksPart || property->get(m_scene, id) != property->defaultValue;
    }

    void writeMembers(json::Object& object, const SchemaMember& schema, uint32_t id) const {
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

    static void writeUnknown(json::Object& object, const std::vector<UnknownMember>& unknown) {
        for (const UnknownMember& member : unknown)
            object.set(std::span(member.path.constData(), size_t(member.path.size())), member.json);
    }

    QByteArray linkText(const Property& property, Link link) const {
        const Entry* entry = findEntry(m_scene, property.target, link.id);
        return entry ? json::string(entry->key) : "null";
    }

    /// Trailing zeros are left out.
    static QByteArray uniformsText(const Uniforms& uniforms) {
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

    QByteArray valueText(const Property& property, uint32_t id) const {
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

    const Scene& m_scene;
    QString m_assetPrefix;
    SceneContents m_contents;
    std::map<const Geometry*, QString> m_meshFiles;
};

} // namespace

SceneContents writeScene(const Scene& scene, const QString& assetPrefix) {
    return SceneWriter(scene, assetPrefix).write();
}

} // namespace diorama
