#pragma once

#include "core/scene/Scene.h"

#include <QStringList>

namespace diorama {

/// The extensions that exportModel() writes.
QStringList exportSuffixes();

/// Writes what is visible at and below `roots`, where it is in the world, in the format that the extension names.
/// Returns what the format could not hold. Throws Error.
QStringList exportModel(const Scene& scene, std::span<const NodeId> roots, const QString& path);

} // namespace diorama
