#pragma once

#include "core/property/Property.h"

namespace diorama {

inline constexpr int sceneFormatVersion = 1;

/// The tables that are lists in the file, in the order in which they are written.
inline constexpr std::array listedTables{Owner::Effect,   Owner::Texture, Owner::Mesh,
                                         Owner::Material, Owner::Node,    Owner::Animation};

/// The nesting of one kind of object's members in the scene file, worked out from the property table.
struct SchemaMember {
    QString key;
    const Property* property = nullptr; ///< Null for an object or array of further members.
    bool isArray = false;
    std::vector<SchemaMember> members;

    const SchemaMember* find(QAnyStringView memberKey) const;
};

/// `table` is Owner::Node, Mesh, Material, Texture, Effect, Animation or World.
const SchemaMember& schemaOf(Owner table);

} // namespace diorama
