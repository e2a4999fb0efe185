#pragma once

#include "core/io/SceneFile.h"

/// Importing the formats that need Assimp or Draco. Those libraries abort on some files and cannot be cancelled, so
/// they run in a child process, `diorama-import`. This file has both ends of the exchange with it.
namespace diorama {

/// Runs `diorama-import` on a model, and reads the scene that it sends back. The program is looked for beside this one,
/// unless the environment variable DIORAMA_IMPORT gives its path. Its progress runs from `start` to 1. Throws Error or
/// Cancelled.
LoadedFile importInChildProcess(const QString& path, Progress& progress, double start = 0);

/// Returns the line that the child writes to its standard error to say how much it has read, from 0 to 1.
QByteArray progressForParent(double fraction);

/// Returns what the child writes to its standard output: a RES archive of the scene, its assets and the warnings.
std::vector<QByteArray> packForParent(const LoadedFile& loaded, const QString& fileName);

} // namespace diorama
