#pragma once

#include "app/import/fbx/FbxDocument.h"

#include <QStringList>

namespace diorama {

/// Returns a warning for each kind of thing in the file that is not imported, and that Assimp drops without a word.
QStringList fbxLossesOf(const FbxDocument& document);

/// The one of those warnings that is about NURBS and patches, or an empty string.
QString fbxSurfaceLossOf(const FbxDocument& document);

} // namespace diorama
