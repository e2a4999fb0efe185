#pragma once

#include "core/Warnings.h"
#include "core/io/format/SceneSchema.h"
#include "core/io/text/JsonTree.h"

#include <QHash>

#include <map>

namespace diorama {

/// Reads the members of the scene file's objects into properties, checking each against the property table.
class MemberReader {
public:
    using Keys = std::initializer_list<std::string_view>;

    MemberReader(Scene& scene, QString fileName, Warnings& warnings)
        : m_scene(scene), m_fileName(std::move(fileName)), m_warnings(warnings) {}

    /// Says which object the following calls are about. Its `key` is empty until known.
    void enter(Owner table, uint32_t id, const QString& key);
    Owner table() const { return m_table; }
    uint32_t id() const { return m_id; }
    /// Makes the current object's key known to links. Refuses a key that its table already has.
    void declare();

    /// Reads all members but those in `handled`, and returns the ones that this version does not know.
    std::vector<UnknownMember> read(const json::Item& object, Keys handled);
    /// The id that a key names in a table; zero for null.
    uint32_t resolve(const json::Item& json, Owner table, const QString& member) const;

    [[noreturn]] void refuse(const QString& member, const QString& cause) const;
    void warn(const QString& member, const QString& cause) const { m_warnings.add(place(member), cause); }

private:
    QString place(const QString& member) const;
    void readMember(const json::Item& json, const SchemaMember& schema);
    void readObject(const json::Item& object, const SchemaMember& schema, Keys handled);
    void keepUnknown(const json::Item& json);
    Value toValue(const json::Item& json, const Property& property) const;

    Scene& m_scene;
    QString m_fileName;
    Warnings& m_warnings;
    std::map<Owner, QHash<QString, uint32_t>> m_ids;

    Owner m_table = Owner::World;
    uint32_t m_id = 0;
    QString m_key;
    QStringList m_path;
    std::vector<UnknownMember> m_unknown;
};

/// The key of a table's list in the file, such as "nodes".
QString listKeyOf(Owner table);

} // namespace diorama
