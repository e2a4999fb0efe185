#pragma once

#include "core/property/Property.h"

// The titles of undo steps, which name what was changed so that the history can be read.
namespace diorama {

/// An action together with the objects of the table of `owner` that it is done to: "Move Chair", "Delete 3 Objects" or
/// "Change Roughness: Oak". With no such object it is the action alone.
QString stepTitle(const QString& action, const Scene& scene, Owner owner, std::span<const uint32_t> ids);

/// The same for typed ids.
template <class Object>
QString stepTitle(const QString& action, const Scene& scene, const std::vector<Id<Object>>& ids) {
    std::vector<uint32_t> values(ids.size());
    std::ranges::transform(ids, values.begin(), &Id<Object>::value);
    return stepTitle(action, scene, tableFor<Object>(), values);
}

} // namespace diorama
