#pragma once

#include "core/scene/Scene.h"

#include <map>

namespace diorama {

/// A scene as it is stored, in either form.
struct SceneContents {
    QByteArray json;
    std::map<QByteArray, QByteArray> assets; ///< By file name: the hash of the content, and an extension.
};

/// `assetPrefix` is put before each asset's name in the JSON, such as "room.assets/".
SceneContents writeScene(const Scene& scene, const QString& assetPrefix);

} // namespace diorama
