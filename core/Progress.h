#pragma once

#include <atomic>
#include <exception>

namespace diorama {

/// Thrown out of long work whose Progress was cancelled.
struct Cancelled : std::exception {};

/// Shared between a worker, which reports, and another thread, which watches and may cancel.
class Progress {
public:
    /// Records how much is done, from 0 to 1. Throws Cancelled after cancel().
    void report(double fraction) {
        m_fraction = fraction;
        throwIfCancelled();
    }
    void throwIfCancelled() const {
        if (m_cancelled)
            throw Cancelled();
    }

    void cancel() { m_cancelled = true; }
    bool isCancelled() const { return m_cancelled; }
    double fraction() const { return m_fraction; }

private:
    std::atomic<double> m_fraction = 0;
    std::atomic<bool> m_cancelled = false;
};

} // namespace diorama
