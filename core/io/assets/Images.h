#pragma once

#include "core/scene/Texture.h"

namespace diorama {

inline constexpr int largestImageSide = 16384;

/// Decodes by content, whatever the file is called. Throws Error, naming `name`.
ImagePtr decodeImage(const QByteArray& bytes, const QString& name);

/// A texture named after its file. Throws Error.
Texture loadTexture(const QString& path);

/// If `path` is one of six images named like posx and negx, px and nx, or right and left, all six in the order of
/// Sky::faces. Otherwise nothing.
QStringList skyBoxFiles(const QString& path);

/// Writes a picture in the format that the path's extension names. Throws Error.
void saveImage(const QImage& image, const QString& path);

QByteArray encodePng(const QImage& pixels);

/// The extensions of the images that can be read.
QStringList imageSuffixes();

} // namespace diorama
