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
    /// Maps later reports, from 0 to 1, onto the part of the whole from `start` to `start + share`. Only the worker may
    /// call it.
    void narrowTo(double start, double share) {
        m_start = start;
        m_share = share;
    }
    /// Throws Cancelled after cancel(). A worker that has nothing to report calls this now and then.
    void throwIfCancelled() const {
        if (m_cancelled)
            throw Cancelled();
    }

    /// Asks the worker to stop. Any thread may call it.
    void cancel() { m_cancelled = true; }
    /// Whether cancel() has been called.
    bool isCancelled() const { return m_cancelled; }
    /// How much of the whole is done, from 0 to 1.
    double fraction() const { return m_fraction; }

private:
    double m_start = 0, m_share = 1;
    std::atomic<double> m_fraction = 0;
    std::atomic<bool> m_cancelled = false;
};

} // namespace diorama
