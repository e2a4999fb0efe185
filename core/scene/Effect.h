#pragma once

#include "core/scene/Entry.h"
#include "core/scene/ShaderCode.h"

#include <array>

namespace diorama {

/// What an effect does to the picture. EffectKind::Shader runs the user's own GLSL.
enum class EffectKind : uint8_t { Invert, Blur, EdgeBlur, Kernel, Greyscale, Vignette, Bloom, Dither, Shader };

/// One step of the chain that works on the finished picture. The chain runs in the order of the scene's table.
struct Effect : Entry {
    EffectKind kind = EffectKind::Invert;
    bool enabled = true;
    double amount = 1;      ///< How strong it is: 0 leaves the picture as it is, and 1 is the full effect.
    double radius = 4;      ///< A blur's standard deviation, in pixels.
    double start = 0.4;     ///< Where a vignette or edge blur begins: 0 is the centre, and 1 a corner.
    double threshold = 0.7; ///< The brightness, from 0 to 1, above which a bloom glows.
    int levels = 2;         ///< How many values each channel has after dithering.
    /// The rows of a 3 × 3 convolution, from the top.
    std::array<Vec3, 3> kernel{Vec3(0, -1, 0), Vec3(-1, 5, -1), Vec3(0, -1, 0)};
    bool normalize = true;                       ///< Divides the kernel by its sum, unless that is zero.
    ShaderCode shader = ShaderCode::forEffect(); ///< The GLSL of an EffectKind::Shader.

    /// Whether it is drawn at all.
    bool isActive() const { return enabled && amount != 0; }
    /// Whether it needs a blurred copy of the picture.
    bool blurs() const { return kind == EffectKind::Blur || kind == EffectKind::EdgeBlur || kind == EffectKind::Bloom; }
    /// The kernel, normalised if that is asked for. `weights()[row][column]` counts from the top left.
    Mat3 weights() const {
        const Mat3 rows(kernel[0], kernel[1], kernel[2]);
        const double sum = glm::dot(rows * Vec3(1), Vec3(1));
        return normalize && std::abs(sum) > 1e-9 ? rows / sum : rows;
    }
};

} // namespace diorama
