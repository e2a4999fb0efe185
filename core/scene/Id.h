#pragma once

#include <compare>
#include <cstdint>
#include <functional>

namespace diorama {

/// Names one object of a scene while that is in memory; Entry::key is the name that lasts through saving.
/// An id that has been committed is never reused, so undo can restore it. The default, or null, id names nothing.
template <class Object>
struct Id {
    uint32_t value = 0; ///< Small and dense, so it can index an array of Table::idLimit() entries.

    /// False for the null id.
    explicit operator bool() const { return value != 0; }
    auto operator<=>(const Id&) const = default;
};

using NodeId = Id<struct Node>;
using MeshId = Id<struct Mesh>;
using MaterialId = Id<struct Material>;
using TextureId = Id<struct Texture>;
using EffectId = Id<struct Effect>;
using AnimationId = Id<struct Animation>;
using PrefabId = Id<struct Prefab>;

} // namespace diorama

template <class Object>
struct std::hash<diorama::Id<Object>> {
    size_t operator()(diorama::Id<Object> id) const noexcept { return id.value; }
};
