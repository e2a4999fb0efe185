#pragma once

#include <QByteArray>
#include <QStringList>

#include <vector>

namespace diorama {

/// A member of the scene file that this version does not know, kept so that saving loses nothing.
struct UnknownMember {
    QStringList path;
    QByteArray json;

    bool operator==(const UnknownMember&) const = default;
};

/// What nodes, meshes, materials, textures and effects have in common.
struct Entry {
    QString key; ///< The `id` in the scene file, unique within its table.
    QString name;
    std::vector<UnknownMember> unknown;
};

} // namespace diorama
