#pragma once

#include "core/io/format/SceneAssets.h"
#include "core/scene/Scene.h"

namespace diorama {

/// Builds a scene from its JSON, in any Unicode encoding. Throws Error, naming `fileName` and the line or key.
Scene readScene(std::string_view bytes, const QString& fileName, SceneAssets& assets, Progress& progress,
                Warnings& warnings);

} // namespace diorama
