#pragma once

#include "core/scene/Entry.h"

#include <QImage>

#include <memory>

namespace diorama {

/// An image file's bytes, which are what gets saved, and their pixels.
struct Image {
    QByteArray bytes;
    QString hash;          ///< Of `bytes`.
    QString suffix;        ///< The extension that suits `bytes`.
    QImage pixels;         ///< RGBA8888, top row first.
    bool hasAlpha = false; ///< Whether any pixel is less than opaque.
};

using ImagePtr = std::shared_ptr<const Image>;

enum class Wrap : uint8_t { Repeat, Clamp };
enum class Filter : uint8_t { Nearest, Linear };

struct Texture : Entry {
    ImagePtr image;
    QString missingFile; ///< The file that could not be read, if `image` is null.
    Wrap wrapS = Wrap::Repeat;
    Wrap wrapT = Wrap::Repeat;
    Filter filter = Filter::Linear;
    bool mipmaps = true;
};

} // namespace diorama
