#pragma once

#include <QString>

namespace diorama::bench {

/// `kind` is "scan", whose size is in triangles; or in nodes, "flat", "balanced", "deep" or "distinct".
void writeWorkload(const QString& kind, size_t size, const QString& path);

/// Prints how long the real window takes over everyday actions in a scene, apart from drawing it.
void timeEditor(const QString& path);

} // namespace diorama::bench
