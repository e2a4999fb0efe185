#pragma once

#include "core/io/format/EntryWriter.h"

namespace diorama {

/// A scene as it is stored, in either form.
struct SceneContents {
    QByteArray json;
    AssetFiles assets;
};

/// Throws Error for a scene that the reader would refuse.
SceneContents writeScene(const Scene& scene, const Destination& destination = {});

} // namespace diorama
