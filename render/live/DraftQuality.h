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
    /// What it aims for.
    static constexpr double frameMilliseconds = 40;

    /// With a quarter of the pixels.
    static DraftQuality rough() {
        DraftQuality quality;
        quality.m_step = 3;
        return quality;
    }

    Frame draftOf(const Frame& frame) const;
    /// Takes the cost of the last draft.
    void learn(const FrameCost& cost);
    bool isBest() const { return m_step == 0; }

private:
    int m_step = 0; ///< 1 has no antialiasing, and each further step has half the pixels.
    double m_primitivesPerMillisecond = 20'000;
};

} // namespace diorama
