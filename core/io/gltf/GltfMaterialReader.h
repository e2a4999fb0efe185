#pragma once

#include "core/io/gltf/GltfData.h"

namespace diorama::gltf {

/// A material in the scene, and what its meshes must know about it.
struct ImportedMaterial {
    MaterialId id;
    int uvSet = 0; ///< Its maps use the attribute TEXCOORD_n with this number.
};

/// Adds one of the file's materials to the scene, with its textures. `index` is a primitive's "material". If that is
/// missing, it adds glTF's default material.
ImportedMaterial importMaterial(Data& data, ModelBuilder& builder, const json::Item& index);

/// Announces all the file's images to the builder, so that it can decode them together.
void expectImages(Data& data, ModelBuilder& builder);

} // namespace diorama::gltf
