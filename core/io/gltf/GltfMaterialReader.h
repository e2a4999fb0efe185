#pragma once

#include "core/io/gltf/GltfData.h"

namespace diorama::gltf {

struct ImportedMaterial {
    MaterialId id;
    int uvSet = 0; ///< The TEXCOORD attribute that its maps use.
};

/// An undefined index gives glTF's default material.
ImportedMaterial importMaterial(Data& data, ModelBuilder& builder, const QJsonValue& index);

/// Lets the builder decode all the images at once.
void expectImages(Data& data, ModelBuilder& builder);

} // namespace diorama::gltf
