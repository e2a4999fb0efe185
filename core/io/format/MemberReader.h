#pragma once

#include "core/Warnings.h"
#include "core/io/format/SceneSchema.h"
#include "core/io/text/JsonTree.h"

#include <QHash>

#include <map>

namespace diorama {

/// Reads the members of the scene file's objects into properties, checking each against the property table.
///
/// It works on one object at a time, which enter() chooses. Its messages name that object and the member, as in
/// `room.diorama: nodes["lamp"].light.type`.
class MemberReader {
public:
    using Keys = std::initializer_list<std::string_view>;

    MemberReader(Scene& scene, QString fileName, Warnings& warnings)
        : m_scene(scene), m_fileName(std::move(fileName)), m_warnings(warnings) {}

    /// Chooses the object that the following calls are about. If `key` is empty, messages give its place in its list.
    void enter(Owner table, uint32_t id, const QString& key);
    Owner table() const { return m_table; }
    uint32_t id() const { return m_id; }
    /// Lets links name the current object by its key. Throws Error if another object of its table has that key.
    void declare();

    /// Sets the current object's properties from all the members but those in `handled`, which the caller reads itself.
    /// Returns the members that this version does not know. Throws Error for a value that a property cannot hold.
    std::vector<UnknownMember> read(const json::Item& object, Keys handled);
    /// Returns the id of the object of `table` whose key is in `json`, or zero if `json` is null. Throws Error, naming
    /// `member`, if no such object was declared.
    uint32_t resolve(const json::Item& json, Owner table, const QString& member) const;

    /// Throws Error about a member of the current object, or about the whole object if `member` is empty.
    [[noreturn]] void refuse(const QString& member, const QString& cause) const;
    void warn(const QString& member, const QString& cause) const { m_warnings.add(place(member), cause); }

private:
    QString place(const QString& member) const;
    void readObject(const json::Item& object, const SchemaMember& schema, Keys handled);
    void readMember(const json::Item& json, const SchemaMember& schema);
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
    QString m_fileName;
    Warnings& m_warnings;
    std::map<Owner, QHash<QString, uint32_t>> m_ids; ///< For each table, the declared objects by key.

    // The current object.
    Owner m_table = Owner::World;
    uint32_t m_id = 0;
    QString m_key;
    QStringList m_path; ///< The keys that lead from the object to the member being read.
    std::vector<UnknownMember> m_unknown;
};

} // namespace diorama
