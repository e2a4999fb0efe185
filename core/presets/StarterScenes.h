#pragma once

#include "core/scene/Scene.h"

namespace diorama {

/// What a new scene holds: enough light to see by.
Scene newScene();

/// The still life shown at launch.
Scene welcomeScene();

/// A ball of one of `source`'s materials before a chequered wall, with a camera.
Scene materialPreviewScene(const Scene& source, MaterialId id);

} // namespace diorama
