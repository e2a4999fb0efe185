#pragma once

#include "core/Warnings.h"
#include "core/io/format/SceneSchema.h"
#include "core/io/text/JsonTree.h"

#include <QHash>

#include <functional>
#include <map>

namespace diorama {

/// Reads the members of the scene file's objects into properties, checking each against the property table.
///
/// It works on one object at a time, which enter() chooses. Its messages name that object and the member, as in
/// `room.diorama: nodes["lamp"].light.type`.
class MemberReader {
public:
    using Keys = std::span<const std::string_view>;

    MemberReader(Scene& scene, QString fileName, Warnings& warnings)
        : m_scene(scene), m_tree(&scene), m_fileName(std::move(fileName)), m_warnings(warnings) {}

    /// A reader for the nodes of the prefab that is the current object. It reads them into `tree`, and their links to
    /// other tables lead into this reader's scene.
    MemberReader forTreeOfPrefab(Scene& tree) const;

    /// Chooses the object that the following calls are about. If `key` is empty, messages give its place in its list.
    void enter(Owner table, uint32_t id, const QString& key);
    /// The same for a part, whose members are those that the placement `placementKey` overrides at `path`.
    void enterOverride(uint32_t part, const QString& placementKey, const QString& path);
    Owner table() const { return m_table; }
    uint32_t id() const { return m_id; }
    /// Enters an object of a list under the id that it will have, lets links name it by its key, and returns that key.
    /// Throws Error if it has no key, or another object of its table has the same.
    QString enterAndDeclare(Owner table, uint32_t id, const json::Item& object);

    /// The id of the declared object that has a key, or zero.
    uint32_t declaredId(Owner table, const QString& key) const;

    /// Says that the file is of version 1, and so may have used keys that came later for data of its own.
    void expectFirstVersion() { m_isFirstVersion = true; }

    /// Lets links name parts too. `findPart` returns the id of the part at a path, or zero.
    void findPartsWith(std::function<uint32_t(const QString& path)> findPart) { m_findPart = std::move(findPart); }

    /// Sets the current object's properties from all the members but those in `handled`, which the caller reads itself.
    /// Returns the members that this version does not know. Throws Error for a value that a property cannot hold.
    std::vector<UnknownMember> read(const json::Item& object, Keys handled);
    std::vector<UnknownMember> read(const json::Item& object, std::initializer_list<std::string_view> handled) {
        return read(object, Keys(handled));
    }
    /// Returns the id of the object of `table` whose key is in `json`, or zero if `json` is null. Throws Error, naming
    /// `member`, if no such object was declared.
    uint32_t resolve(const json::Item& json, Owner table, const QString& member) const;

    /// Throws Error about a member of the current object, or about the whole object if `member` is empty.
    [[noreturn]] void refuse(const QString& member, const QString& cause) const;
    void warn(const QString& member, const QString& cause) const { m_warnings.add(place(member), cause); }

private:
    /// The scene that holds the objects that have the properties of `owner`.
    Scene& holderOf(Owner owner) const { return tableOf(owner) == Owner::Node ? *m_tree : m_scene; }
    QString place(const QString& member) const;
    void readObject(const json::Item& object, const SchemaMember& schema, Keys handled);
    void readMember(const json::Item& json, const SchemaMember& schema);
    /// Like readMember(), but a value that does not suit is kept as unknown, with "_v1" added to its key.
    void readOrSetAside(const json::Item& json, const SchemaMember& schema);
    void readProperty(const json::Item& json, const Property& property);
    void readArray(const json::Item& json, const SchemaMember& schema);
    void keepUnknown(const json::Item& json);

    // These convert JSON to a property's value, and refuse JSON of the wrong type. They do not check its range.
    Value toValue(const json::Item& json, const Property& property) const;
    Vec3 toVector(const json::Item& json, const Property& property, qsizetype count) const;
    Link toLink(const json::Item& json, const Property& property) const;
    std::vector<Link> toLinks(const json::Item& json, const Property& property) const;
    double toChoiceIndex(const json::Item& json, const Property& property) const;

    Scene& m_scene;
    Scene* m_tree; ///< Where the nodes are: in m_scene, or in the tree of a prefab.
    QString m_fileName;
    QString m_prefabPlace; ///< Names the prefab whose nodes are read, if any.
    std::function<uint32_t(const QString&)> m_findPart;
    Warnings& m_warnings;
    bool m_isFirstVersion = false;
    std::map<Owner, QHash<QString, uint32_t>> m_ids; ///< For each table, the declared objects by key.

    // The current object.
    Owner m_table = Owner::World;
    uint32_t m_id = 0;
    QString m_key;
    std::optional<QString> m_overridePath;
    QStringList m_path; ///< The keys that lead from the object to the member being read.
    std::vector<UnknownMember> m_unknown;
};

} // namespace diorama
