#pragma once

#include "render/draw/SurfaceDraw.h"

#include <QElapsedTimer>

#include <functional>

namespace diorama {

/// The time that drawing may take before it hands control back.
class TimeSlice {
public:
    explicit TimeSlice(double milliseconds) : m_milliseconds(milliseconds) { m_clock.start(); }

    bool isLimited() const { return m_milliseconds < infinity; }
    /// To be asked before each piece of work; the first is always allowed. Now and then it waits for the driver.
    bool isOver();

private:
    double m_milliseconds, m_lastLook = 0;
    size_t m_piecesBetweenLooks = 1, m_pieces = 0;
    QElapsedTimer m_clock;
};

/// How far a list of draws has got.
class DrawCursor {
public:
    /// Goes on, cutting large draws into pieces if time is limited, and says whether the list is done.
    bool advance(std::span<const SurfaceDraw> draws, TimeSlice& slice,
                 const std::function<void(const SurfaceDraw&)>& paint);

private:
    size_t m_draw = 0;
    uint32_t m_instance = 0, m_index = 0;
};

} // namespace diorama
