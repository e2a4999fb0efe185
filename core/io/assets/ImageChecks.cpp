#include "core/io/assets/ImageChecks.h"

#include "core/io/assets/Images.h"

namespace diorama {

void checkImageSize(qint64 width, qint64 height, const QString& name) {
    if (width > largestImageSide || height > largestImageSide)
        throw Error(name, Text::tr("the image is %1 × %2 pixels, and the limit is %3 a side")
                              .arg(width)
                              .arg(height)
                              .arg(largestImageSide));
}

QImage blankImage(qint64 width, qint64 height, const QString& name) {
    checkImageSize(width, height, name);
    if (width < 1 || height < 1)
        throw Error(name, Text::tr("the image is damaged: %1").arg(Text::tr("it has no pixels")));
    QImage pixels(int(width), int(height), QImage::Format_RGBA8888);
    if (pixels.isNull())
        throw Error(name, Text::tr("there is not enough memory for the image"));
    return pixels;
}

Error cutShortImage(const QString& name) {
    return {name, Text::tr("the image is damaged: %1").arg(Text::tr("it is cut short"))};
}

} // namespace diorama
