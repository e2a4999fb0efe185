#pragma once

#include "core/geometry/Math.h"
#include "core/scene/Entry.h"

#include <QImage>

#include <memory>
#include <optional>

namespace diorama {

/// An image file's bytes, which are what gets saved, and their pixels.
struct Image {
    QByteArray bytes;                     ///< The file as it was read. It is empty for a pattern.
    QString hash;                         ///< A hash of `bytes` in hexadecimal, by which equal images are found.
    QString suffix;                       ///< The extension that suits `bytes`.
    QImage pixels;                        ///< RGBA8888, top row first.
    std::vector<glm::vec3> radiance = {}; ///< The linear, unclamped pixels of an HDR image, top row first.
    bool hasAlpha = false;                ///< Whether any pixel is less than opaque.
};

/// Images never change, so scenes and undo steps share them.
using ImagePtr = std::shared_ptr<const Image>;

/// What texture coordinates outside 0 to 1 read.
enum class Wrap : uint8_t { Repeat, Clamp, Mirror };
/// Whether a pixel takes the nearest texel, or a blend of the four around it.
enum class Filter : uint8_t { Nearest, Linear };
/// The procedural images.
enum class PatternKind : uint8_t { Checker, Gradient, Noise };

/// A procedural image. Its colours, from 0 to 1, become texels unchanged, so they are sRGB like those of an image file.
struct Pattern {
    PatternKind kind = PatternKind::Checker;
    Vec3 firstColor{1};
    Vec3 secondColor{0.25};
    int cells = 8; ///< The number of squares, or of the largest blots of noise, along each side.
    int seed = 0;  ///< Each seed gives another noise.

    bool operator==(const Pattern&) const = default;
};

/// Draws a pattern. The image has pixels, but no bytes or hash.
ImagePtr buildPattern(const Pattern& pattern);

/// Stands in for a missing image: a pink check, which nobody would mistake for the real thing.
ImagePtr placeholderImage();

/// An image, and how materials and the sky sample it.
struct Texture : Entry {
    std::optional<Pattern> pattern; ///< If set, `image` is built from it.
    ImagePtr image;                 ///< Null if the file is missing.
    QString missingFile;            ///< The image or MTL file that could not be read, if `image` is null.
    Wrap wrapS = Wrap::Repeat;      ///< Across the image.
    Wrap wrapT = Wrap::Repeat;      ///< Up the image.
    Filter filter = Filter::Linear;
    bool mipmaps = true; ///< Uses smaller copies of the image from afar, so that it does not shimmer.

    // These transform the texture coordinates again, after the material's own have.
    Vec2 uvOffset{0};
    Vec2 uvScale{1};
    double uvRotation = 0; ///< In degrees.

    QString sourceFile = {};   ///< The absolute path of the file that `image` was read from, if it is known.
    bool followsSource = true; ///< Whether the editor reads that file again when another program saves it.
};

/// The matrix that a Texture or a Material applies to (u, v, 1): it scales, rotates, then offsets.
template <class Placed>
Mat3 uvMatrixOf(const Placed& placed) {
    const Vec2 turn = cosSin(placed.uvRotation);
    return {Vec3(turn * placed.uvScale.x, 0), Vec3(Vec2(-turn.y, turn.x) * placed.uvScale.y, 0),
            Vec3(placed.uvOffset, 1)};
}

} // namespace diorama
