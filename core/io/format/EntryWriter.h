#pragma once

#include "core/property/Property.h"

#include <map>
#include <string>

namespace diorama {

struct SchemaMember;

/// By the path that the JSON gives them.
using AssetFiles = std::map<QByteArray, QByteArray>;

/// Where a scene's text will be kept. The default suits text that is not saved as a file of the user's.
struct Destination {
    QString name = {};   ///< For messages.
    QString folder = {}; ///< The paths of imported models are written relative to this, if it is set.
    /// If set, gives the path for an asset whose usual name is the hash of its content and an extension.
    std::function<QString(const QString& usualName, const QByteArray& bytes)> assetPath = {};
};

/// Adds the JSON of a scene's objects to a text, one at a time.
class EntryWriter {
public:
    explicit EntryWriter(const Scene& scene, Destination destination = {})
        : m_scene(scene), m_destination(std::move(destination)) {}

    // These throw Error for a number that the reader would refuse.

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
    Destination m_destination;
    const Entry* m_entry = nullptr;          ///< The one being written; null for the top level.
    std::map<QString, QString> m_assetPaths; ///< By usual name.
    std::map<const Geometry*, QString> m_meshFiles;
};

} // namespace diorama
