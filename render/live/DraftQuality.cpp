#include "render/live/DraftQuality.h"

#include <numeric>

namespace diorama {

Frame DraftQuality::draftOf(const Frame& frame) const {
    Frame draft = frame;
    draft.detail = {.pixels = 1, .maxPrimitives = size_t(m_primitivesPerMillisecond * frameMilliseconds)};
    draft.samples = m_step == bestStep ? frame.samples : 1;
    const int halvings = std::max(m_step - fullSizeStep, 0);
    const double scale = std::pow(0.5, halvings / 2.0);
    draft.view.size = (frame.view.size * scale).expandedTo({1, 1});
    draft.pixelScale *= scale;
    return draft;
}

void DraftQuality::learn(const FrameCost& cost) {
    // Only a frame with many primitives says how fast they are drawn.
    constexpr size_t manyPrimitives = 100'000;
    constexpr double minPrimitivesPerMillisecond = 2500;
    if (cost.primitives > manyPrimitives) {
        const double rate = double(cost.primitives) / cost.milliseconds;
        m_primitivesPerMillisecond =
            std::max(std::midpoint(m_primitivesPerMillisecond, rate), minPrimitivesPerMillisecond);
    }

    if (m_step == bestStep) {
        if (cost.milliseconds > frameMilliseconds)
            m_step = fullSizeStep;
        return;
    }

    // Fewer pixels help only if filling them is what takes the time.
    const double filling = cost.milliseconds - cost.ownMilliseconds;
    const bool pixelsDominate =
        filling > cost.ownMilliseconds && cost.primitives < std::max(manyPrimitives, cost.pixels / 4);
    if (filling > frameMilliseconds && pixelsDominate) {
        const int halvings = int(std::ceil(std::log2(filling / frameMilliseconds)));
        m_step = std::min(m_step + halvings, roughestStep);
        return;
    }

    // Antialiasing may cost four times as much. Twice the pixels cost twice as much, and the margin on that keeps the
    // quality from going up and down.
    const double costOfBetterStep = m_step == fullSizeStep ? cost.milliseconds * 4 : filling * 2.5;
    if (costOfBetterStep < frameMilliseconds)
        --m_step;
}

} // namespace diorama
