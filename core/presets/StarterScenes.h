#pragma once

#include "core/scene/Scene.h"

namespace diorama {

/// The scene that File > New starts with: a sun, a fill light, and an unseen sky that lights metal. It has no meshes
/// and no camera.
Scene newScene();

/// The still life that the editor shows at launch: newScene() with six objects and a camera.
Scene welcomeScene();

/// A scene that previews a material of `source`: a ball of it before a chequered wall, with a camera. It shares the
/// material's images. The null id gives the default material.
Scene materialPreviewScene(const Scene& source, MaterialId id);

} // namespace diorama
