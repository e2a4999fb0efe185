#pragma once

#include "core/Error.h"

#include <QImage>

namespace diorama {

// What the decoders of images share. Errors call the file `name`.

/// Throws Error if an image of that size is too large.
void checkImageSize(qint64 width, qint64 height, const QString& name);

/// Checks the size, and returns an RGBA8888 image whose pixels are not yet set. Throws Error.
QImage blankImage(qint64 width, qint64 height, const QString& name);

/// The error for a file that ends before its pixels do.
Error cutShortImage(const QString& name);

} // namespace diorama
