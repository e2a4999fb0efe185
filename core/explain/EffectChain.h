#pragma once

#include "core/explain/Illumination.h"

#include <map>

namespace diorama {

/// The scene's effects at single pixels, as effect.frag computes them. Colours are as the screen shows them.
class EffectChain {
public:
    /// `plainColor` gives any pixel before the effects. `maxPixels` is how many of them may be asked for.
    EffectChain(const Scene& scene, QSize size, std::function<Vec3(QPoint)> plainColor, double maxPixels);

    /// Adds a step for each effect to a breakdown that holds the plain colour. Returns a sentence for each effect that
    /// it had to leave out.
    QStringList addTo(ColorBreakdown& breakdown, QPoint pixel);

private:
    /// The number of effects that have run, and a pixel's x and y.
    using Place = std::tuple<size_t, int, int>;

    /// A pixel after the first `count` effects.
    Vec3 colorAfter(size_t count, QPoint pixel);
    /// What one effect makes of a pixel, before its amount fades that in.
    Vec3 apply(size_t index, QPoint pixel);
    Vec3 convolved(size_t index, QPoint pixel);
    Vec3 dithered(const Effect& effect, const Vec3& color, QPoint pixel) const;
    // As in EffectPass, a Gaussian blur goes across the picture first, and then down it.
    Vec3 blurredAcross(size_t index, QPoint pixel);
    Vec3 blurred(size_t index, QPoint pixel);
    /// The standard deviation of an effect's blur at a pixel, in pixels.
    double deviationAt(const Effect& effect, QPoint pixel) const;
    /// From 0 where a vignette or edge blur starts, to 1 in the corners.
    double edgeness(const Effect& effect, QPoint pixel) const;
    QPoint clamped(QPoint pixel) const;

    QSize m_size;
    std::function<Vec3(QPoint)> m_plainColor;
    std::vector<const Effect*> m_effects;
    QStringList m_leftOut;
    std::map<Place, Vec3> m_knownColors;
    std::map<Place, Vec3> m_knownBlursAcross;
};

} // namespace diorama
