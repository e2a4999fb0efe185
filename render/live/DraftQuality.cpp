#include "render/live/DraftQuality.h"

#include <numeric>

namespace diorama {

Frame DraftQuality::draftOf(const Frame& frame) const {
    Frame draft = frame;
    draft.detail = {1, size_t(m_primitivesPerMillisecond * frameMilliseconds)};
    draft.samples = m_step == 0 ? frame.samples : 1;
    const double scale = std::pow(0.5, std::max(m_step - 1, 0) / 2.0);
    draft.view.size = (frame.view.size * scale).expandedTo({1, 1});
    draft.pixelScale *= scale;
    return draft;
}

void DraftQuality::learn(const FrameCost& cost) {
    constexpr int lastStep = 5;
    constexpr size_t manyPrimitives = 100'000;
    if (cost.primitives > manyPrimitives)
        m_primitivesPerMillisecond =
            std::max(std::midpoint(m_primitivesPerMillisecond, double(cost.primitives) / cost.milliseconds), 2500.0);

    const double filling = cost.milliseconds - cost.ownMilliseconds;
    const bool pixelsDominate =
        filling > cost.ownMilliseconds && cost.primitives < std::max(manyPrimitives, cost.pixels / 4);
    if (m_step == 0)
        m_step = cost.milliseconds > frameMilliseconds ? 1 : 0;
    else if (filling > frameMilliseconds && pixelsDominate)
        m_step = std::min(m_step + int(std::ceil(std::log2(filling / frameMilliseconds))), lastStep);
    else if (m_step == 1 ? cost.milliseconds * 4 < frameMilliseconds : filling * 2.5 < frameMilliseconds)
        --m_step;
}

} // namespace diorama
