#pragma once

#include <cstdint>
#include <future>

namespace diorama {

/// The kinds of context that Renderer can draw with.
enum class GraphicsApi : uint8_t {
    OpenGl,   ///< OpenGL 3.3, core profile.
    OpenGlEs, ///< OpenGL ES 3.0.
};

/// An OpenGL context that needs no display. It is made through EGL, and is current on its thread while it lives.
///
/// It prefers a GPU to software, unless the environment variable LIBGL_ALWAYS_SOFTWARE is set. DIORAMA_GPU chooses a
/// driver by a part of its name.
class HeadlessContext {
public:
    /// Makes the context and makes it current. Throws Error if no driver offers one, or if none has the name that
    /// DIORAMA_GPU asks for.
    explicit HeadlessContext(GraphicsApi api = GraphicsApi::OpenGl);
    /// Destroys the context. Anything that was made in it, such as a Renderer, must be destroyed first.
    ~HeadlessContext();
    /// Loads the driver on another thread, so that a later context is quick to make. Wait for the result before making
    /// one. It holds any Error, which may be ignored, since the later context will throw it too.
    static std::future<void> preload(GraphicsApi api);
    HeadlessContext(const HeadlessContext&) = delete;
    HeadlessContext& operator=(const HeadlessContext&) = delete;

private:
    /// Makes a context on an EGL display current, and says whether the display could give one.
    bool open(void* display, GraphicsApi api);
    void close();

    void* m_display = nullptr;
    void* m_surface = nullptr;
    void* m_context = nullptr;
};

} // namespace diorama
