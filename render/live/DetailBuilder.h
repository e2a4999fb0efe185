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

    /// Replaces what is waiting. The small meshes that cost most to draw are done at once, for a few milliseconds.
    void request(std::vector<Renderer::MeshLoad> meshes);
    void waitUntilIdle();

private:
    void work();

    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::deque<std::weak_ptr<const Geometry>> m_waiting;
    bool m_isBusy = false;
    Progress m_progress;
    std::thread m_thread;
};

} // namespace diorama
