#pragma once

#include <cstdint>
#include <future>

namespace diorama {

enum class GraphicsApi : uint8_t { OpenGl, OpenGlEs };

/// An OpenGL context that needs no display, current on its thread while it lives. Throws Error if there is none.
class HeadlessContext {
public:
    explicit HeadlessContext(GraphicsApi api = GraphicsApi::OpenGl);
    ~HeadlessContext();
    /// Loads the driver on another thread, so that a later context is quick to make.
    static std::future<void> preload(GraphicsApi api);
    HeadlessContext(const HeadlessContext&) = delete;
    HeadlessContext& operator=(const HeadlessContext&) = delete;

private:
    void* m_display = nullptr;
    void* m_context = nullptr;
};

} // namespace diorama
