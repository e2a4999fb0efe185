#pragma once

#include "render/frame/Frame.h"

namespace diorama {

/// What drawing a picture took.
struct FrameCost {
    double milliseconds = 0;
    /// The part spent on the calling thread. A software driver does its vertex work there, and fills pixels elsewhere.
    double ownMilliseconds = 0;
    size_t primitives = 0; ///< Triangles and points.
    size_t pixels = 0;
};

/// Decides how rough the frames of a moving picture are, from what the earlier ones cost. It gives up antialiasing
/// first, and then resolution, but only where that is what takes the time.
class DraftQuality {
public:
    /// The time that a draft should take at most.
    static constexpr double frameMilliseconds = 40;

    /// A quality that starts with a quarter of the pixels.
    static DraftQuality rough() {
        DraftQuality quality;
        quality.m_step = fullSizeStep + 2;
        return quality;
    }

    /// The frame with levels of detail, and with the samples and size of the present quality.
    Frame draftOf(const Frame& frame) const;
    /// Raises or lowers the quality by what the last draft cost.
    void learn(const FrameCost& cost);
    /// Whether drafts still have all their pixels and samples.
    bool isBest() const { return m_step == bestStep; }

private:
    // The quality goes down in steps. The first gives up antialiasing, and each further one halves the pixels.
    static constexpr int bestStep = 0, fullSizeStep = 1, roughestStep = 5;

    int m_step = bestStep;
    double m_primitivesPerMillisecond = 20'000;
};

} // namespace diorama
