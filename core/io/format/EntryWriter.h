#pragma once

#include "core/scene/Property.h"

#include <map>
#include <string>

namespace diorama {

struct SchemaMember;

/// By file name: the hash of the content, and an extension.
using AssetFiles = std::map<QByteArray, QByteArray>;

/// Adds the JSON of a scene's objects to a text, one at a time.
class EntryWriter {
public:
    /// `assetPrefix` is put before each asset's name.
    EntryWriter(const Scene& scene, QString assetPrefix) : m_scene(scene), m_assetPrefix(std::move(assetPrefix)) {}

    /// The members of the top level, without its lists or its braces.
    void addTopLevel(std::string_view separator);
    void addEntry(Owner table, uint32_t id);

    std::string text;
    /// Those that the entries so far have named.
    AssetFiles assets;

private:
    using Unknown = std::vector<UnknownMember>;

    QString addAsset(const QString& name, const QByteArray& bytes);
    QString imageFile(const Texture& texture);
    QString meshFile(const Mesh& mesh);
    void addKey(QStringView key, std::string_view separator);
    void addMembers(const SchemaMember& schema, uint32_t id, const Unknown& unknown, std::string_view separator);
    void addArray(const SchemaMember& schema, uint32_t id, std::string_view separator);
    void addObject(const SchemaMember& schema, uint32_t id, const Unknown& unknown, std::string_view separator);
    void addLinks(const Property& property, std::span<const Link> links);
    void addValue(const Property& property, Value value);

    const Scene& m_scene;
    QString m_assetPrefix;
    std::map<const Geometry*, QString> m_meshFiles;
};

} // namespace diorama
