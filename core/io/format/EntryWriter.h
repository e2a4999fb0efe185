#pragma once

#include "core/property/Property.h"

#include <map>
#include <string>

namespace diorama {

class Placement;
struct SchemaMember;

/// The bytes of a scene's meshes and images, by the path that the scene's text gives each.
using AssetFiles = std::map<QByteArray, QByteArray>;

/// Where a scene's text will be kept. The default suits text that is not saved as a file of the user's.
struct Destination {
    QString name = {};   ///< The file's name, for messages.
    QString folder = {}; ///< The paths of imported models are written relative to this, if it is set.
    /// If set, this chooses the path of each asset. Otherwise the path is `usualName`: the content's hash and an
    /// extension.
    std::function<QString(const QString& usualName, const QByteArray& bytes)> assetPath = {};
};

/// Adds the JSON of a scene's objects to a text, one at a time.
class EntryWriter {
public:
    explicit EntryWriter(const Scene& scene, Destination destination = {})
        : m_scene(scene), m_tree(&scene), m_destination(std::move(destination)) {}

    /// Adds the members of the file's top level, with `separator` between them, but not its lists or its braces.
    /// Throws Error for a number that the reader would refuse.
    void addTopLevel(std::string_view separator);
    /// Adds one object of a list, with its braces. Throws Error for a number that the reader would refuse.
    /// A part has no entry of its own: that of its outermost placement holds what it overrides.
    void addEntry(Owner table, uint32_t id);

    /// The text so far. The caller adds the punctuation between entries to it.
    std::string text;
    /// The assets that the entries so far have named.
    AssetFiles assets;

private:
    using Unknown = std::vector<UnknownMember>;

    // These add an asset to `assets` if it is new, and return its path. That is empty if the object needs no file.
    QString addAsset(const QString& name, const QByteArray& bytes);
    QString assetFile(Owner table, uint32_t id);
    QString imageFile(const Texture& texture);
    QString meshFile(const Mesh& mesh);

    /// The scene that holds the objects that have the properties of `owner`.
    const Scene& holderOf(Owner owner) const { return tableOf(owner) == Owner::Node ? *m_tree : m_scene; }
    /// Whether the object has the property that a member stands for, or those of an array's items.
    bool hasMember(uint32_t id, const SchemaMember& member) const;
    bool needsWriting(const Property& property, uint32_t id, const Value& value) const;
    /// The key under which a member that this version does not know is written.
    QString keyForUnknown(const SchemaMember& schema, const QString& key) const;

    void addOverrides(NodeId root);
    void addPrefabContents(const PrefabParts& parts);
    void addKey(QStringView key, std::string_view separator);
    void addProperty(const SchemaMember& schema, uint32_t id, std::string_view separator);
    void addMembers(const SchemaMember& schema, uint32_t id, const Unknown& unknown, std::string_view separator);
    void addArray(const SchemaMember& schema, uint32_t id, std::string_view separator);
    void addObject(const SchemaMember& schema, uint32_t id, const Unknown& unknown, std::string_view separator);
    void addLinks(const Property& property, std::span<const Link> links);
    void addValue(const Property& property, Value value);

    const Scene& m_scene;
    const Scene* m_tree;                    ///< Where the nodes are: in m_scene, or in the tree of a prefab.
    const Placement* m_placement = nullptr; ///< Set while its overrides are written.
    Destination m_destination;
    const Entry* m_entry = nullptr;                 ///< The object being written, or null for the top level.
    std::map<QString, QString> m_assetPaths;        ///< The path of each asset, by its usual name.
    std::map<const Geometry*, QString> m_meshFiles; ///< Saves encoding a shared geometry twice.
};

} // namespace diorama
