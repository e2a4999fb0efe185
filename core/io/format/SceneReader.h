#pragma once

#include "core/Progress.h"
#include "core/Warnings.h"
#include "core/io/format/Migrations.h"
#include "core/io/format/SceneAssets.h"
#include "core/scene/Scene.h"

namespace diorama {

/// Builds a scene from its JSON text, which may be in any Unicode encoding and of any version in `history`. Text
/// scenes, archives, the clipboard and recovery data all come through here.
///
/// An asset that is missing or damaged is only a warning. Throws Error, naming `fileName` and the line or key, or
/// Cancelled.
Scene readScene(std::string_view bytes, const QString& fileName, SceneAssets& assets, Progress& progress,
                Warnings& warnings, const FormatHistory& history = sceneFormatHistory());

} // namespace diorama
