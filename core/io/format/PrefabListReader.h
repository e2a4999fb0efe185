#pragma once

#include "core/Progress.h"
#include "core/io/format/MemberReader.h"

namespace diorama {

/// Reads what the prefabs of a scene file hold. The prefabs must have been declared to `members`, with their names
/// read, and so must the meshes, materials and clips.
///
/// The sizes of all the prefabs are worked out before any is filled in. So one that holds itself, or that stands for
/// more than a scene may hold, is refused at once. Throws Error, which names it, or Cancelled.
void readPrefabContents(const json::Item::List& list, Scene& scene, MemberReader& members, Progress& progress);

} // namespace diorama
