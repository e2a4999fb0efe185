#pragma once

#include <QByteArray>
#include <QStringList>

#include <vector>

namespace diorama {

/// A member of the scene file that this version does not know, kept so that saving loses nothing.
struct UnknownMember {
    QStringList path; ///< The names that lead to it within its object.
    QByteArray json;  ///< Its value, as JSON text.

    bool operator==(const UnknownMember&) const = default;
};

/// What nodes, meshes, materials, textures, effects, clips and prefabs have in common.
struct Entry {
    /// The object's lasting identity: its `id` in the scene file, unique within its table. It stays the same through
    /// every edit, undo, saving and reopening, whereas an Id lasts only while the scene is open. A copy gets a new one.
    QString key;
    QString name;                       ///< What the user calls it. It need not be unique.
    std::vector<UnknownMember> unknown; ///< What its file held that this version does not know.
};

} // namespace diorama
