#pragma once

#include "core/property/Property.h"

namespace diorama {

/// The tables that are lists in the file, in the order in which they are written.
inline constexpr std::array listedTables{Owner::Effect, Owner::Texture, Owner::Mesh,     Owner::Material,
                                         Owner::Prefab, Owner::Node,    Owner::Animation};

/// The key of a table's list in the file, such as "nodes". It is empty for an owner that is not in `listedTables`.
QString listKeyOf(Owner table);

/// A member that an object may have in the scene file. It is either a property, or an object or array of further
/// members.
///
/// These trees are worked out from the dotted keys of the property table: "light.type" gives a member "light" that
/// holds a member "type", and "wrap.0" gives an array "wrap".
struct SchemaMember {
    QString key;
    const Property* property = nullptr; ///< Null for an object or array.
    bool isArray = false;
    std::vector<SchemaMember> members;

    /// The one of `members` that has this key, or null.
    const SchemaMember* find(QAnyStringView memberKey) const;
    /// Whether Property::isAddedLater holds for its property, or for all those within it.
    bool isAddedLater() const;
};

/// The members of one kind of object. `table` is Owner::Node, Mesh, Material, Texture, Effect, Animation, Prefab or
/// World.
const SchemaMember& schemaOf(Owner table);

} // namespace diorama
