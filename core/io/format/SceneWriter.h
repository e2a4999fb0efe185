#pragma once

#include "core/scene/Property.h"

#include <QByteArrayList>

#include <map>

namespace diorama {

struct SchemaMember;
namespace json {
class Object;
}

/// By file name: the hash of the content, and an extension.
using AssetFiles = std::map<QByteArray, QByteArray>;

/// A scene as it is stored, in either form.
struct SceneContents {
    QByteArray json;
    AssetFiles assets;
};

/// `assetPrefix` is put before each asset's name in the JSON, such as "room.assets/".
SceneContents writeScene(const Scene& scene, const QString& assetPrefix);

/// Writes a scene's objects one at a time.
class EntryWriter {
public:
    EntryWriter(const Scene& scene, QString assetPrefix) : m_scene(scene), m_assetPrefix(std::move(assetPrefix)) {}

    /// The top level, without its lists.
    json::Object topLevel() const;
    /// The JSON of one object of a table.
    QByteArray entry(Owner table, uint32_t id);

    /// Those that the entries so far have named.
    AssetFiles assets;

private:
    QString addAsset(const QString& name, const QByteArray& bytes);
    QString imageFile(const Texture& texture);
    QString meshFile(const Mesh& mesh);
    bool needsWriting(const SchemaMember& member, uint32_t id) const;
    void writeMembers(json::Object& object, const SchemaMember& schema, uint32_t id) const;
    QByteArray linkText(const Property& property, Link link) const;
    QByteArray valueText(const Property& property, uint32_t id) const;

    const Scene& m_scene;
    QString m_assetPrefix;
    std::map<const Geometry*, QString> m_meshFiles;
};

} // namespace diorama
