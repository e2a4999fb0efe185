#include "render/draw/DrawCursor.h"

namespace diorama {
namespace {

/// The most indices, over all its instances, that one piece of a draw may have. Each limit is a multiple of 2 and of 3,
/// so that no line or triangle is split.
uint32_t maxIndicesInPiece(const SurfaceDraw& draw, const TimeSlice& slice) {
    // A user's shader may count instances or primitives, and so must get them all at once.
    if (!slice.isLimited() || draw.variant.shading == Shading::Custom)
        return std::numeric_limits<uint32_t>::max();
    // Lines and points cost several times as much as triangles.
    return draw.variant.raster == Raster::Triangles ? 240'000 : 24'000;
}

} // namespace

bool DrawCursor::advance(std::span<const SurfaceDraw> draws, TimeSlice& slice,
                         const std::function<void(const SurfaceDraw&)>& paint) {
    while (m_draw < draws.size()) {
        if (slice.isOver())
            return false;

        // A piece is either some whole instances, or some of the indices of one.
        const SurfaceDraw& whole = draws[m_draw];
        const uint32_t maxIndices = maxIndicesInPiece(whole, slice);
        MeshPart part = *whole.part;
        part.first += m_index;
        part.count = std::min(part.count - m_index, maxIndices);
        SurfaceDraw piece = whole;
        piece.part = &part;
        piece.run.first += m_instance;
        if (m_index > 0)
            piece.run.count = 1;
        else
            piece.run.count = std::min(whole.run.count - m_instance, maxIndices / std::max(part.count, 1U));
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
