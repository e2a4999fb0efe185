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
        m_fraction = m_start + fraction * m_share;
        throwIfCancelled();
    }
    /// Makes later reports count within a part of the whole. It is the worker's to call.
    void narrowTo(double start, double share) {
        m_start = start;
        m_share = share;
    }
    void throwIfCancelled() const {
        if (m_cancelled)
            throw Cancelled();
    }

    void cancel() { m_cancelled = true; }
    bool isCancelled() const { return m_cancelled; }
    double fraction() const { return m_fraction; }

private:
    double m_start = 0, m_share = 1;
    std::atomic<double> m_fraction = 0;
    std::atomic<bool> m_cancelled = false;
};

} // namespace diorama
