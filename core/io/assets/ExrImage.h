#pragma once

#include "core/scene/Texture.h"

namespace diorama {

/// Fills in the pixels and the radiance of an image from its bytes, which are those of an OpenEXR file. Throws Error,
/// which calls the file `name`.
void decodeExr(Image& image, const QString& name);

/// The radiance of an image as RGBA8888 with no curve applied, which is how a map of normals or roughness is meant.
QImage linearPixelsOf(const Image& image);

} // namespace diorama
