#pragma once

#include <cstdint>
#include <future>

namespace diorama {

enum class GraphicsApi : uint8_t { OpenGl, OpenGlEs };

/// An OpenGL context that needs no display, current on its thread while it lives. Throws Error if there is none.
/// It prefers a GPU to software. The environment variable DIORAMA_GPU chooses a driver by a part of its name.
class HeadlessContext {
public:
    explicit HeadlessContext(GraphicsApi api = GraphicsApi::OpenGl);
    ~HeadlessContext();
    /// Loads the driver on another thread, so that a later context is quick to make.
    static std::future<void> preload(GraphicsApi api);
    HeadlessContext(const HeadlessContext&) = delete;
    HeadlessContext& operator=(const HeadlessContext&) = delete;

private:
    /// Makes a context on an EGL display current, if it has one.
    bool open(void* display, GraphicsApi api);
    void close();

    void* m_display = nullptr;
    void* m_surface = nullptr;
    void* m_context = nullptr;
};

} // namespace diorama
