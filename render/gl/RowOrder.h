#pragma once

#include <QImage>

namespace diorama::gl {

/// The picture upside down. QImage stores the top row first, and OpenGL the bottom row.
inline QImage withRowsReversed(QImage image) {
#if QT_VERSION >= QT_VERSION_CHECK(6, 9, 0)
    image.flip(Qt::Vertical);
#else
    image.mirror();
#endif
    return image;
}

} // namespace diorama::gl
