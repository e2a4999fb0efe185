#pragma once

#include "core/Progress.h"
#include "core/io/model/ModelBuilder.h"

struct aiMaterial;
struct aiScene;

namespace diorama {

/// Reads FBX, Collada, 3DS, STL or PLY. Throws Error, whose message lacks the file's name. Assimp may also crash.
Scene importWithAssimp(const QString& path, Progress& progress, Warnings& warnings);

MaterialId convertMaterial(const aiScene& source, const aiMaterial& from, ModelBuilder& builder);

/// Lets the builder decode all the images at once.
void expectImages(const aiScene& source, ModelBuilder& builder);

} // namespace diorama
