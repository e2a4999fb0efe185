#pragma once

#include "core/geometry/Math.h"
#include "core/scene/Entry.h"

#include <memory>

namespace diorama {

struct PrefabParts;

/// The contents of a prefab, which are immutable and shared. See core/scene/PrefabParts.h.
using PrefabPartsPtr = std::shared_ptr<const PrefabParts>;

/// The model or scene from which a prefab was made, for updating it. The scene does not depend on that file.
struct PrefabSource {
    QString file = {};  ///< Its absolute path. A scene file holds it relative to its own folder.
    QString hash = {};  ///< Of the file's bytes when they were read, to tell whether it has changed since.
    QString parts = {}; ///< The keys of the parts that came from the file, one a line. The user added any others.
    Vec3 pivot{0};      ///< The point of the file that became the prefab's origin, in the file's units.
    double scale = 1;   ///< Metres for each of the file's units.
};

/// A reusable tree of nodes. A node that has a Node::prefab is a *placement* of it, and holds a copy of each of its
/// nodes. Those copies are called *parts*, and follow every change to the prefab, except in the properties in which
/// they differ from it. Those are the placement's *overrides*.
struct Prefab : Entry {
    PrefabPartsPtr parts;     ///< Never null in a scene.
    PrefabSource source = {}; ///< Empty unless it was made from a file.
};

} // namespace diorama
