#pragma once

#include "core/io/format/EntryWriter.h"

namespace diorama {

/// A scene as it is stored, in either form.
struct SceneContents {
    QByteArray json;
    AssetFiles assets;
};

/// `assetPrefix` is put before each asset's name in the JSON, such as "room.assets/".
SceneContents writeScene(const Scene& scene, const QString& assetPrefix);

} // namespace diorama
