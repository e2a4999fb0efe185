#pragma once

#include <QImage>

namespace diorama {

/// Decodes the merged picture of a Photoshop file in grey, RGB or CMYK, with 8 or 16 bits a channel. Throws Error,
/// which calls the file `name`.
QImage decodePsd(const QByteArray& bytes, const QString& name);

} // namespace diorama
