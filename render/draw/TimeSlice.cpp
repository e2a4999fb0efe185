#include "render/draw/TimeSlice.h"

#include <epoxy/gl.h>

namespace diorama {

bool TimeSlice::isOver() {
    if (!isLimited())
        return false;
    if (m_piecesSinceCheck < m_piecesBetweenChecks) {
        ++m_piecesSinceCheck;
        return false;
    }
    glFinish();
    const double now = double(m_clock.nsecsElapsed()) / 1e6;
    const double taken = now - m_lastCheck;
    m_lastCheck = now;

    // Waiting for the driver has a cost of its own, so pieces that prove small are timed in larger groups.
    constexpr double millisecondsBetweenChecks = 8, maxGrowth = 4;
    const double growth = std::min(millisecondsBetweenChecks / (taken + 1e-3), maxGrowth);
    m_piecesBetweenChecks = size_t(double(m_piecesBetweenChecks) * growth) + 1;
    m_piecesSinceCheck = 1;
    return now >= m_milliseconds;
}

} // namespace diorama
