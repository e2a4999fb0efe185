#include "render/HeadlessContext.h"

#include "core/Error.h"

#include <epoxy/egl.h>

#include <vector>

namespace diorama {
namespace {

std::vector<EGLDisplay> windowlessDisplays() {
    std::vector<EGLDisplay> displays;
    if (!epoxy_has_egl())
        return displays;
    if (epoxy_has_egl_extension(EGL_NO_DISPLAY, "EGL_MESA_platform_surfaceless"))
        displays.push_back(eglGetPlatformDisplayEXT(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr));
    EGLDeviceEXT device = nullptr;
    EGLint count = 0;
    if (epoxy_has_egl_extension(EGL_NO_DISPLAY, "EGL_EXT_platform_device") && eglQueryDevicesEXT(1, &device, &count) &&
        count > 0)
        displays.push_back(eglGetPlatformDisplayEXT(EGL_PLATFORM_DEVICE_EXT, device, nullptr));
    return displays;
}

} // namespace

HeadlessContext::HeadlessContext(GraphicsApi api) {
    const bool isEs = api == GraphicsApi::OpenGlEs;
    std::vector<EGLint> attributes{EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, isEs ? 0 : 3};
    if (!isEs)
        attributes.insert(attributes.end(), {EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT});
    attributes.push_back(EGL_NONE);

    for (EGLDisplay display : windowlessDisplays()) {
        if (!eglInitialize(display, nullptr, nullptr) || !eglBindAPI(isEs ? EGL_OPENGL_ES_API : EGL_OPENGL_API))
            continue;
        m_context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes.data());
        if (m_context && eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, m_context)) {
            m_display = display;
            return;
        }
        if (m_context)
            eglDestroyContext(display, m_context);
    }
    throw Error(Text::tr("%1 is not available without a window. Install Mesa's EGL and software drivers "
                         "(on Debian: libegl-mesa0 and libgl1-mesa-dri).")
                    .arg(isEs ? "OpenGL ES 3.0" : "OpenGL 3.3"));
}

std::future<void> HeadlessContext::preload(GraphicsApi api) {
    return std::async(std::launch::async | std::launch::deferred, [api] { const HeadlessContext context(api); });
}

// The display is shared by the whole process, so it is not terminated.
HeadlessContext::~HeadlessContext() {
    if (eglGetCurrentContext() == m_context)
        eglMakeCurrent(m_display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglDestroyContext(m_display, m_context);
}

} // namespace diorama
