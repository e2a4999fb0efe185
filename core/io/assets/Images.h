#pragma once

#include "core/scene/Texture.h"

namespace diorama {

/// The greatest width or height, in pixels, of an image that can be read.
inline constexpr int largestImageSide = 16384;

/// Decodes the bytes of a PNG, JPEG, BMP, TGA, GIF, TIFF, WebP, DDS, PSD, Radiance HDR or OpenEXR file. The content
/// decides the format, whatever the file is called. The result is never null, and keeps the bytes so that saving loses
/// nothing. Throws Error, which calls the file `name`, if the image is of another format, damaged or too large.
ImagePtr decodeImage(const QByteArray& bytes, const QString& name);

/// Reads an image file as a texture that is named after it and remembers it.
/// Throws Error if it cannot be read or decoded.
Texture loadTexture(const QString& path);

/// The image to use for a map of data, such as normals. The pixels of an EXR image are encoded as colours, which would
/// bend normals and brighten roughness, so that becomes a PNG image with no sRGB curve. Any other is returned as it is.
ImagePtr asDataImage(const ImagePtr& image);

/// Finds the six faces of a sky box, given the path of any one. They must lie in one folder, with names that differ as
/// posx and negx, px and nx, or right and left do. Returns their paths in the order of Sky::faces, or an empty list
/// unless all six are there.
QStringList skyBoxFiles(const QString& path);

/// Writes a picture in the format that the path's extension names, replacing any file there in one step.
/// Throws Error if the format is unknown or the file cannot be written.
void saveImage(const QImage& image, const QString& path);

/// Returns the bytes of a PNG file that holds the picture.
QByteArray encodePng(const QImage& pixels);

/// The extensions of the image formats that decodeImage() reads, in lower case and without the dot.
QStringList imageSuffixes();

} // namespace diorama
