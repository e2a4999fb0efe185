#pragma once

#include "core/geometry/Math.h"
#include "core/scene/Entry.h"

#include <QImage>

#include <memory>
#include <optional>

namespace diorama {

/// An image file's bytes, which are what gets saved, and their pixels.
struct Image {
    QByteArray bytes;
    QString hash;                         ///< Of `bytes`.
    QString suffix;                       ///< The extension that suits `bytes`.
    QImage pixels;                        ///< RGBA8888, top row first.
    std::vector<glm::vec3> radiance = {}; ///< The linear, unclamped pixels of an HDR image, top row first.
    bool hasAlpha = false;                ///< Whether any pixel is less than opaque.
};

using ImagePtr = std::shared_ptr<const Image>;

enum class Wrap : uint8_t { Repeat, Clamp, Mirror };
enum class Filter : uint8_t { Nearest, Linear };

enum class PatternKind : uint8_t { Checker, Gradient, Noise };

/// A procedural image. Its colours are texels: they are encoded as those of an image file are.
struct Pattern {
    PatternKind kind = PatternKind::Checker;
    Vec3 firstColor{1};
    Vec3 secondColor{0.25};
    int cells = 8;
    int seed = 0;

    bool operator==(const Pattern&) const = default;
};

/// An image with pixels only.
ImagePtr buildPattern(const Pattern& pattern);

/// Stands in for a missing image: a pink check, which nobody would mistake for the real thing.
ImagePtr placeholderImage();

struct Texture : Entry {
    std::optional<Pattern> pattern; ///< If set, `image` is built from it.
    ImagePtr image;
    QString missingFile; ///< The image or MTL file that could not be read, if `image` is null.
    Wrap wrapS = Wrap::Repeat;
    Wrap wrapT = Wrap::Repeat;
    Filter filter = Filter::Linear;
    bool mipmaps = true;
    // These place the texture further, after the material's own.
    Vec2 uvOffset{0};
    Vec2 uvScale{1};
    double uvRotation = 0;
};

/// The UV placement of a texture or material: scale, rotate, then offset.
template <class Placed>
Mat3 uvMatrixOf(const Placed& placed) {
    const Vec2 turn = cosSin(placed.uvRotation);
    return {Vec3(turn * placed.uvScale.x, 0), Vec3(Vec2(-turn.y, turn.x) * placed.uvScale.y, 0),
            Vec3(placed.uvOffset, 1)};
}

} // namespace diorama
