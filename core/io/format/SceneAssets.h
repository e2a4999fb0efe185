#pragma once

#include "core/geometry/Geometry.h"
#include "core/scene/Texture.h"

#include <string_view>

namespace diorama {

/// Gives the scene reader the meshes and images that a scene's text names.
class SceneAssets {
public:
    virtual ~SceneAssets() = default;

    /// Returns null if there is no such file. Throws Error if it cannot be read.
    virtual GeometryPtr geometry(const QString& file) = 0;
    /// Like geometry(). Several threads may call this at once.
    virtual ImagePtr image(const QString& file) = 0;
};

/// Throws Error if an asset is named after a hash, and its bytes have another. Any other name passes.
void checkAssetHash(const QString& name, std::string_view bytes);

/// Decodes a `.mesh` asset and checks its hash. Throws Error, naming `name`.
GeometryPtr readMeshAsset(std::string_view bytes, const QString& name);

} // namespace diorama
