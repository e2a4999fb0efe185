#pragma once

#include "render/draw/SurfaceDraw.h"
#include "render/draw/TimeSlice.h"

#include <functional>

namespace diorama {

/// Remembers how far a list of draws has got, so that drawing can stop when its time is up and go on later.
class DrawCursor {
public:
    /// Calls `paint` for the next draws, cutting large ones into pieces if time is limited. Says whether the list is
    /// done. The list must be the same each time.
    bool advance(std::span<const SurfaceDraw> draws, TimeSlice& slice,
                 const std::function<void(const SurfaceDraw&)>& paint);

private:
    size_t m_draw = 0;
    uint32_t m_instance = 0; ///< Within that draw's run.
    uint32_t m_index = 0;    ///< Within that draw's part.
};

} // namespace diorama
