#include "render/draw/TimeSlice.h"

namespace diorama {

// Waiting for the driver has a cost of its own, so pieces that prove small are timed in larger groups.
bool TimeSlice::isOver() {
    if (!isLimited() || m_pieces++ < m_piecesBetweenLooks)
        return false;
    glFinish();
    const double now = double(m_clock.nsecsElapsed()) / 1e6, taken = now - std::exchange(m_lastLook, now);
    constexpr double usualGap = 8;
    m_piecesBetweenLooks = size_t(double(m_piecesBetweenLooks) * std::min(usualGap / (taken + 1e-3), 4.0)) + 1;
    m_pieces = 1;
    return now >= m_milliseconds;
}

bool DrawCursor::advance(std::span<const SurfaceDraw> draws, TimeSlice& slice,
                         const std::function<void(const SurfaceDraw&)>& paint) {
    while (m_draw < draws.size()) {
        if (slice.isOver())
            return false;
        const SurfaceDraw& whole = draws[m_draw];
        // A user's shader may count instances or primitives. Strokes cost several times as much as triangles.
        const bool mayCut = slice.isLimited() && whole.variant.shading != Shading::Custom;
        const uint32_t maxIndices = !mayCut ? ~0U : (whole.variant.raster == Raster::Triangles ? 240'000 : 24'000);

        MeshPart part = *whole.part;
        part.first += m_index;
        part.count = std::min(part.count - m_index, maxIndices);
        SurfaceDraw piece = whole;
        piece.part = &part;
        piece.run.first += m_instance;
        piece.run.count =
            m_index > 0 ? 1 : std::min(whole.run.count - m_instance, maxIndices / std::max(part.count, 1U));
        paint(piece);

        m_index += part.count;
        if (m_index < whole.part->count)
            continue;
        m_index = 0;
        m_instance += piece.run.count;
        if (m_instance == whole.run.count) {
            m_instance = 0;
            ++m_draw;
        }
    }
    return true;
}

} // namespace diorama
