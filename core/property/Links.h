#pragma once

#include "core/property/Property.h"

#include <map>
#include <vector>

namespace diorama {

// Objects refer to each other by id. When objects are copied, merged or exchanged, every such reference must follow.
// This file does that for all of them. It finds the links in the property table, so a new link needs no code here.

/// Says, for each of a scene's tables, which id takes the place of which.
class IdMap {
public:
    /// What becomes of an id that was given no replacement.
    enum class Unlisted : uint8_t {
        Keep,  ///< It stays, as suits copies within one scene.
        Clear, ///< It becomes a link to nothing, as suits objects that come from another scene.
    };

    explicit IdMap(Unlisted unlisted) : m_unlisted(unlisted) {}

    template <class Object>
    void set(Id<Object> from, Id<Object> to) {
        store(tableFor<Object>(), from.value, to.value);
    }
    /// Makes an id unlisted again.
    template <class Object>
    void forget(Id<Object> id) {
        store(tableFor<Object>(), id.value, notListed);
    }

    /// The replacement of an id. The null id always stays null.
    template <class Object>
    Id<Object> operator[](Id<Object> id) const {
        return {map(tableFor<Object>(), id.value)};
    }
    /// The same for the value of an id in the table of `owner`.
    uint32_t map(Owner owner, uint32_t id) const;
    /// False if every id in the table of `owner` stays as it is.
    bool mayChange(Owner owner) const;

private:
    static constexpr uint32_t notListed = ~uint32_t(0);

    void store(Owner table, uint32_t from, uint32_t to);

    Unlisted m_unlisted;
    std::map<Owner, std::vector<uint32_t>> m_replacements; ///< For each table, indexed by the old id.
};

/// The rows of the property table that are links or lists of links.
const std::vector<const Property*>& linkProperties();

/// A value of the property `link`, with each id replaced.
Value remapped(const Property& link, Value value, const IdMap& ids);

/// Replaces the ids in all the links of a node and its content. Its parent and children are not links, and stay.
void remapLinks(Node& node, const IdMap& ids);
/// Replaces the ids in all the links of a material.
void remapLinks(Material& material, const IdMap& ids);
/// Replaces the ids in all the links of the world.
void remapLinks(World& world, const IdMap& ids);
/// Replaces the id of the object that a track animates.
void remapLinks(Track& track, const IdMap& ids);

/// The values of the ids in `table` to which a material links, in the order of the property table, without nulls.
std::vector<uint32_t> linkedIds(const Material& material, Owner table);

} // namespace diorama
