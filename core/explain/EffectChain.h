#pragma once

#include "core/explain/Illumination.h"

#include <map>

namespace diorama {

/// The scene's effects at single pixels, as effect.frag computes them. Colours are as the screen shows them.
class EffectChain {
public:
    /// `plainColor` gives any pixel before the effects. `maxPixels` is how many of them may be asked for.
    EffectChain(const Scene& scene, QSize size, std::function<Vec3(QPoint)> plainColor, double maxPixels);

    /// Adds a step for each effect to a breakdown that holds the plain colour. Returns those that it had to leave out.
    QStringList addTo(ColorBreakdown& breakdown, QPoint pixel);

private:
    /// After the first `count` effects.
    Vec3 colorAfter(size_t count, QPoint pixel);
    Vec3 apply(size_t index, QPoint pixel);
    Vec3 blurred(size_t index, QPoint pixel, bool isAcross);
    double edgeness(const Effect& effect, QPoint pixel) const;
    QPoint clamped(QPoint pixel) const;

    QSize m_size;
    std::function<Vec3(QPoint)> m_plainColor;
    std::vector<const Effect*> m_effects;
    QStringList m_leftOut;
    std::map<std::tuple<size_t, bool, int, int>, Vec3> m_known; ///< By effect, half-blurred or not, and pixel.
};

} // namespace diorama
