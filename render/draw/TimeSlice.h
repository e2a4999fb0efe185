#pragma once

#include "core/geometry/Math.h"

#include <QElapsedTimer>

namespace diorama {

/// The time that drawing may take before it hands control back. It starts when it is made.
class TimeSlice {
public:
    explicit TimeSlice(double milliseconds) : m_milliseconds(milliseconds) { m_clock.start(); }

    bool isLimited() const { return m_milliseconds < infinity; }
    /// Ask this before each piece of work. The first piece is always allowed. Now and then it waits for the driver to
    /// finish, since only then does the clock show what the work has cost.
    bool isOver();

private:
    double m_milliseconds;
    double m_lastCheck = 0; ///< In milliseconds from the start.
    size_t m_piecesBetweenChecks = 1;
    size_t m_piecesSinceCheck = 0;
    QElapsedTimer m_clock;
};

} // namespace diorama
