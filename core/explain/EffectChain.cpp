#include "core/explain/EffectChain.h"

#include "core/Text.h"

namespace diorama {
namespace {

/// The renderer keeps the picture in eight bits a channel between one step and the next.
Vec3 storedColor(const Vec3& color) {
    return glm::round(glm::clamp(color, 0.0, 1.0) * 255.0) / 255.0;
}

/// The mean of `colorAt(offset)` for whole offsets, weighted by a Gaussian that is cut off at three deviations.
template <class ColorAt>
Vec3 gaussianMean(double deviation, const ColorAt& colorAt) {
    const auto reach = int(std::ceil(deviation * 3));
    Vec3 sum(0);
    double totalWeight = 0;
    for (int offset = -reach; offset <= reach; ++offset) {
        const double weight = std::exp(-0.5 * offset * offset / std::max(deviation * deviation, 1e-6));
        sum += colorAt(offset) * weight;
        totalWeight += weight;
    }
    return sum / totalWeight;
}

/// How many pixels away from itself a pixel of a built-in effect reads.
double effectReach(const Effect& effect) {
    if (effect.blurs())
        return std::ceil(effect.radius * 3);
    return effect.kind == EffectKind::Kernel ? 1 : 0;
}

} // namespace

EffectChain::EffectChain(const Scene& scene, QSize size, std::function<Vec3(QPoint)> plainColor, double maxPixels)
    : m_size(size), m_plainColor(std::move(plainColor)) {
    double reach = 0;
    for (const EffectId id : scene.effects.ids()) {
        const Effect& effect = scene.effects[id];
        if (!effect.isActive())
            continue;
        const double wider = reach + effectReach(effect);
        if (effect.kind == EffectKind::Shader) {
            m_leftOut.append(Text::tr("The effect “%1” is your own GLSL, which is not followed.").arg(effect.name));
        } else if (std::pow(2 * wider + 1, 2) > maxPixels) {
            m_leftOut.append(Text::tr("The effect “%1” draws on too many other pixels to follow.").arg(effect.name));
        } else {
            m_effects.push_back(&effect);
            reach = wider;
        }
    }
}

QStringList EffectChain::addTo(ColorBreakdown& breakdown, QPoint pixel) {
    for (size_t i = 0; i < m_effects.size(); ++i)
        breakdown.changeTo("effect", Text::tr("Effect: %1").arg(m_effects[i]->name), colorAfter(i + 1, pixel));
    return m_leftOut;
}

QPoint EffectChain::clamped(QPoint pixel) const {
    return {std::clamp(pixel.x(), 0, m_size.width() - 1), std::clamp(pixel.y(), 0, m_size.height() - 1)};
}

Vec3 EffectChain::colorAfter(size_t count, QPoint pixel) {
    pixel = clamped(pixel);
    const Place place{count, pixel.x(), pixel.y()};
    if (const auto known = m_knownColors.find(place); known != m_knownColors.end())
        return known->second;
    Vec3 color(0);
    if (count == 0)
        color = m_plainColor(pixel);
    else
        color = glm::mix(colorAfter(count - 1, pixel), apply(count - 1, pixel), m_effects[count - 1]->amount);
    color = storedColor(color);
    m_knownColors.emplace(place, color);
    return color;
}

double EffectChain::edgeness(const Effect& effect, QPoint pixel) const {
    const Vec2 place = (Vec2(pixel.x(), pixel.y()) + 0.5) / Vec2(m_size.width(), m_size.height());
    return glm::smoothstep(effect.start, 1.0, glm::length(place - 0.5) * std::numbers::sqrt2);
}

double EffectChain::deviationAt(const Effect& effect, QPoint pixel) const {
    return effect.kind == EffectKind::EdgeBlur ? effect.radius * edgeness(effect, pixel) : effect.radius;
}

Vec3 EffectChain::blurredAcross(size_t index, QPoint pixel) {
    pixel = clamped(pixel);
    const Place place{index, pixel.x(), pixel.y()};
    if (const auto known = m_knownBlursAcross.find(place); known != m_knownBlursAcross.end())
        return known->second;
    const Effect& effect = *m_effects[index];
    const auto source = [&](int offset) {
        const Vec3 color = colorAfter(index, pixel + QPoint(offset, 0));
        if (effect.kind == EffectKind::Bloom)
            return glm::max(color - effect.threshold, 0.0) / (1 - effect.threshold);
        return color;
    };
    const Vec3 mean = storedColor(gaussianMean(deviationAt(effect, pixel), source));
    m_knownBlursAcross.emplace(place, mean);
    return mean;
}

Vec3 EffectChain::blurred(size_t index, QPoint pixel) {
    return gaussianMean(deviationAt(*m_effects[index], pixel),
                        [&](int offset) { return blurredAcross(index, pixel + QPoint(0, offset)); });
}

Vec3 EffectChain::convolved(size_t index, QPoint pixel) {
    const Mat3 weights = m_effects[index]->weights();
    Vec3 sum(0);
    for (int row = 0; row < 3; ++row)
        for (int column = 0; column < 3; ++column)
            sum += weights[row][column] * colorAfter(index, pixel + QPoint(column - 1, row - 1));
    return sum;
}

// Ordered dithering with Bayer's matrix, whose rows count from the bottom of the picture.
Vec3 EffectChain::dithered(const Effect& effect, const Vec3& color, QPoint pixel) const {
    constexpr double bayer[4][4] = {{0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}};
    const int row = (m_size.height() - 1 - pixel.y()) % 4, column = pixel.x() % 4;
    const double threshold = (bayer[row][column] + 0.5) / 16;
    const double steps = effect.levels - 1;
    return glm::floor(color * steps + threshold) / steps;
}

Vec3 EffectChain::apply(size_t index, QPoint pixel) {
    constexpr Vec3 rec709Luma(0.2126, 0.7152, 0.0722);
    const Effect& effect = *m_effects[index];
    const Vec3 color = colorAfter(index, pixel);
    switch (effect.kind) {
    case EffectKind::Invert: return 1.0 - color;
    case EffectKind::Greyscale: return Vec3(glm::dot(color, rec709Luma));
    case EffectKind::Vignette: return color * (1 - edgeness(effect, pixel));
    case EffectKind::Bloom: return color + blurred(index, pixel);
    case EffectKind::Dither: return dithered(effect, color, pixel);
    case EffectKind::Kernel: return convolved(index, pixel);
    default: return blurred(index, pixel);
    }
}

} // namespace diorama
