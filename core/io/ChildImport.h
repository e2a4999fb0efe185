#pragma once

#include "core/io/SceneFile.h"

/// Formats that need Assimp or Draco. Those abort on some files and cannot be cancelled, so they run in
/// `diorama-import`.
namespace diorama {

/// The helper lies beside the program, unless the environment variable DIORAMA_IMPORT names it.
/// Throws Error or Cancelled.
LoadedFile importInChildProcess(const QString& path, Progress& progress);

/// What the helper writes to its standard error to say how much it has read, from 0 to 1.
QByteArray progressForParent(double fraction);

/// What the helper writes to its standard output.
std::vector<QByteArray> packForParent(const LoadedFile& loaded, const QString& fileName);

} // namespace diorama
