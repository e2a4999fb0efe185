#pragma once

#include <QImage>

namespace diorama {

/// Decodes the first and largest picture of a DirectDraw Surface file that is uncompressed, or in DXT1, DXT3 or DXT5.
/// Throws Error, which calls the file `name`.
QImage decodeDds(const QByteArray& bytes, const QString& name);

} // namespace diorama
