#include "core/explain/EffectChain.h"

#include "core/Text.h"

namespace diorama {
namespace {

/// Each step is stored in eight bits.
Vec3 storedColor(const Vec3& color) {
    return glm::round(glm::clamp(color, 0.0, 1.0) * 255.0) / 255.0;
}

} // namespace

EffectChain::EffectChain(const Scene& scene, QSize size, std::function<Vec3(QPoint)> plainColor, double maxPixels)
    : m_size(size), m_plainColor(std::move(plainColor)) {
    double reach = 0;
    for (const EffectId id : scene.effects.ids()) {
        const Effect& effect = scene.effects[id];
        const double wider =
            reach + (effect.blurs() ? std::ceil(effect.radius * 3) : double(effect.kind == EffectKind::Kernel));
        if (!effect.isActive())
            continue;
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
    const auto [entry, isNew] = m_known.try_emplace({count, false, pixel.x(), pixel.y()});
    if (isNew)
        entry->second = storedColor(
            count == 0 ? m_plainColor(pixel)
                       : glm::mix(colorAfter(count - 1, pixel), apply(count - 1, pixel), m_effects[count - 1]->amount));
    return entry->second;
}

double EffectChain::edgeness(const Effect& effect, QPoint pixel) const {
    const Vec2 place = (Vec2(pixel.x(), pixel.y()) + 0.5) / Vec2(m_size.width(), m_size.height());
    return glm::smoothstep(effect.start, 1.0, glm::length(place - 0.5) * std::sqrt(2.0));
}

Vec3 EffectChain::blurred(size_t index, QPoint pixel, bool isAcross) {
    const Effect& effect = *m_effects[index];
    const auto source = [&](int offset) {
        if (isAcross) {
            const Vec3 color = colorAfter(index, pixel + QPoint(offset, 0));
            return effect.kind == EffectKind::Bloom ? glm::max(color - effect.threshold, 0.0) / (1 - effect.threshold)
                                                    : color;
        }
        const QPoint other = clamped(pixel + QPoint(0, offset));
        const auto [entry, isNew] = m_known.try_emplace({index, true, other.x(), other.y()});
        return entry->second = isNew ? storedColor(blurred(index, other, true)) : entry->second;
    };
    const double deviation = effect.radius * (effect.kind == EffectKind::EdgeBlur ? edgeness(effect, pixel) : 1);
    const auto reach = int(std::ceil(deviation * 3));
    Vec4 sum(0);
    for (int offset = -reach; offset <= reach; ++offset)
        sum += Vec4(source(offset), 1) * std::exp(-0.5 * offset * offset / std::max(deviation * deviation, 1e-6));
    return Vec3(sum) / sum.w;
}

Vec3 EffectChain::apply(size_t index, QPoint pixel) {
    const Effect& effect = *m_effects[index];
    const Vec3 color = colorAfter(index, pixel);
    switch (effect.kind) {
    case EffectKind::Invert: return 1.0 - color;
    case EffectKind::Greyscale: return Vec3(glm::dot(color, Vec3(0.2126, 0.7152, 0.0722)));
    case EffectKind::Vignette: return color * (1 - edgeness(effect, pixel));
    case EffectKind::Bloom: return color + blurred(index, pixel, false);
    case EffectKind::Dither: {
        constexpr double bayer[4][4] = {{0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}};
        const double steps = effect.levels - 1;
        return glm::floor(color * steps + (bayer[(m_size.height() - 1 - pixel.y()) & 3][pixel.x() & 3] + 0.5) / 16) /
               steps;
    }
    case EffectKind::Kernel: {
        Vec3 sum(0);
        for (int i = 0; i < 9; ++i)
            sum += effect.weights()[i / 3][i % 3] * colorAfter(index, pixel + QPoint(i % 3 - 1, i / 3 - 1));
        return sum;
    }
    default: return blurred(index, pixel, false);
    }
}

} // namespace diorama
