#include "render/live/DetailBuilder.h"

#include "core/geometry/DetailLevels.h"
#include "core/platform/Process.h"

#include <QElapsedTimer>

#include <algorithm>

namespace diorama {
namespace {

/// A mesh with more primitives takes a noticeable time to simplify.
constexpr size_t quickPrimitives = 20'000;

bool isQuick(const Geometry& geometry) {
    return reduciblePrimitives(geometry.data()) <= quickPrimitives;
}

} // namespace

DetailBuilder::~DetailBuilder() {
    {
        const std::lock_guard lock(m_mutex);
        m_progress.cancel();
        m_changed.notify_all();
    }
    if (m_thread.joinable())
        m_thread.join();
}

void DetailBuilder::request(std::vector<Renderer::MeshLoad> meshes) {
    std::erase_if(meshes, [](const Renderer::MeshLoad& mesh) { return mesh.geometry->hasDetailLevels(); });
    std::ranges::stable_sort(meshes, std::greater(), &Renderer::MeshLoad::primitives);
    constexpr int maxBlockingMilliseconds = 20;
    QElapsedTimer clock;
    clock.start();
    std::deque<std::weak_ptr<const Geometry>> waiting;
    for (const auto& [geometry, primitives] : meshes) {
        if (primitives > quickPrimitives && isQuick(*geometry) && clock.elapsed() < maxBlockingMilliseconds)
            geometry->buildDetailLevels(m_progress);
        else
            waiting.emplace_back(geometry);
    }
    const std::lock_guard lock(m_mutex);
    m_waiting = std::move(waiting);
    if (!m_waiting.empty() && !m_thread.joinable())
        m_thread = std::thread([this] { work(); });
    m_changed.notify_all();
}

void DetailBuilder::waitUntilIdle() {
    std::unique_lock lock(m_mutex);
    m_changed.wait(lock, [this] { return m_waiting.empty() && !m_isBusy; });
}

void DetailBuilder::work() {
    lowerThreadPriority();
    std::unique_lock lock(m_mutex);
    while (true) {
        m_changed.wait(lock, [this] { return m_progress.isCancelled() || !m_waiting.empty(); });
        if (m_progress.isCancelled())
            return;
        GeometryPtr geometry = m_waiting.front().lock();
        m_waiting.pop_front();
        m_isBusy = true;
        lock.unlock();
        try {
            if (geometry)
                geometry->buildDetailLevels(m_progress);
        } catch (const std::exception&) {
            // Cancelled, or out of memory: the mesh is then drawn whole.
        }
        // This may be the last owner, and freeing a large mesh must not hold up the lock.
        geometry.reset();
        lock.lock();
        m_isBusy = false;
        m_changed.notify_all();
    }
}

} // namespace diorama
