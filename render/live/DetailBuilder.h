#pragma once

#include "core/Progress.h"
#include "render/Renderer.h"

#include <condition_variable>
#include <deque>
#include <thread>

namespace diorama {

/// Builds meshes' levels of detail, and with them their picking trees, on a thread of low priority.
class DetailBuilder {
public:
    ~DetailBuilder();

    /// Asks for the levels of these meshes, in place of any that are still waiting. Those that cost most to draw come
    /// first. Small meshes with many instances are done before this returns, for up to some 20 ms.
    void request(std::vector<Renderer::MeshLoad> meshes);
    /// Returns once all that was asked for has been built.
    void waitUntilIdle();

private:
    void work();

    std::mutex m_mutex; ///< Guards m_waiting and m_isBusy.
    std::condition_variable m_changed;
    std::deque<std::weak_ptr<const Geometry>> m_waiting;
    bool m_isBusy = false;
    Progress m_progress;
    std::thread m_thread;
};

} // namespace diorama
