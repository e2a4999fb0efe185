#pragma once

#include "core/io/format/EntryWriter.h"

namespace diorama {

/// What both forms of the scene file store: the scene's text, and the meshes and images that it names.
struct SceneContents {
    QByteArray json;
    AssetFiles assets;
};

/// Turns a scene into text and assets, in memory. Throws Error for a scene that the reader would refuse.
SceneContents writeScene(const Scene& scene, const Destination& destination = {});

} // namespace diorama
