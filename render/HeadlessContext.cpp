#include "render/HeadlessContext.h"

#include "core/Error.h"
#include "render/gl/Driver.h"

#include <QRegularExpression>

#include <epoxy/egl.h>

#include <optional>
#include <vector>

namespace diorama {
namespace {

/// Mesa's default device, and then each GPU. Some drivers, such as NVIDIA's up to version 470, offer only the latter.
/// Each is opened only when its turn comes.
class WindowlessDisplays {
public:
    /// Null once there are no more.
    EGLDisplay next() {
        if (!m_hasTriedDefault) {
            m_hasTriedDefault = true;
            if (hasPlatform("EGL_MESA_platform_surfaceless")) {
                m_default = eglGetPlatformDisplayEXT(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr);
                return m_default;
            }
        }
        if (!m_devices)
            m_devices = listDevices();
        if (m_nextDevice == m_devices->size())
            return nullptr;
        EGLDeviceEXT device = (*m_devices)[m_nextDevice];
        ++m_nextDevice;
        return eglGetPlatformDisplayEXT(EGL_PLATFORM_DEVICE_EXT, device, nullptr);
    }

private:
    static bool hasPlatform(const char* name) {
        return epoxy_has_egl() && epoxy_has_egl_extension(EGL_NO_DISPLAY, name);
    }

    std::vector<EGLDeviceEXT> listDevices() const {
        constexpr EGLint maxDevices = 32;
        std::vector<EGLDeviceEXT> devices(maxDevices);
        EGLint count = 0;
        if (!hasPlatform("EGL_EXT_platform_device") || !eglQueryDevicesEXT(maxDevices, devices.data(), &count))
            return {};
        devices.resize(size_t(count));
        // With no GPU, the default device is Mesa's software one already.
        std::erase_if(devices, [this](EGLDeviceEXT device) {
            return m_default &&
                   QByteArray(eglQueryDeviceStringEXT(device, EGL_EXTENSIONS)).contains("EGL_MESA_device_software");
        });
        return devices;
    }

    bool m_hasTriedDefault = false;
    EGLDisplay m_default = nullptr;
    std::optional<std::vector<EGLDeviceEXT>> m_devices;
    size_t m_nextDevice = 0;
};

bool drawsInSoftware(const QString& driver) {
    static const QRegularExpression software("llvmpipe|softpipe|SwiftShader|Software Rasterizer");
    return driver.contains(software);
}

} // namespace

// A GPU is preferred to software, unless the environment asks for a driver by name, or for software.
HeadlessContext::HeadlessContext(GraphicsApi api) {
    const QString wanted = qEnvironmentVariable("DIORAMA_GPU");
    const QString softwareSetting = qEnvironmentVariable("LIBGL_ALWAYS_SOFTWARE");
    const bool wantsSoftware = softwareSetting == "1" || softwareSetting == "true";
    QStringList passedOver;
    EGLDisplay fallback = nullptr;
    WindowlessDisplays displays;
    while (EGLDisplay display = displays.next()) {
        if (!open(display, api))
            continue;
        const QString driver = gl::driverName();
        const bool isOfWantedKind = drawsInSoftware(driver) == wantsSoftware;
        if (wanted.isEmpty() ? isOfWantedKind : driver.contains(wanted, Qt::CaseInsensitive))
            return;
        passedOver.append(driver);
        if (!fallback)
            fallback = display;
        close();
    }
    if (!wanted.isEmpty() && fallback)
        throw Error(
            Text::tr("DIORAMA_GPU asks for “%1”, but the drivers here are: %2").arg(wanted, passedOver.join("; ")));
    if (!fallback || !open(fallback, api))
        throw Error(Text::tr("%1 is not available without a window. Install Mesa's EGL and software drivers "
                             "(on Debian: libegl-mesa0 and libgl1-mesa-dri).")
                        .arg(api == GraphicsApi::OpenGlEs ? "OpenGL ES 3.0" : "OpenGL 3.3"));
}

HeadlessContext::~HeadlessContext() {
    close();
}

std::future<void> HeadlessContext::preload(GraphicsApi api) {
    return std::async(std::launch::async | std::launch::deferred, [api] { const HeadlessContext context(api); });
}

bool HeadlessContext::open(void* display, GraphicsApi api) {
    const bool isEs = api == GraphicsApi::OpenGlEs;
    if (!eglInitialize(display, nullptr, nullptr) || !eglBindAPI(isEs ? EGL_OPENGL_ES_API : EGL_OPENGL_API))
        return false;

    // All drawing goes to framebuffer objects, but a driver may still insist on a configuration or a surface.
    const bool needsSurface = !epoxy_has_egl_extension(display, "EGL_KHR_surfaceless_context");
    EGLConfig config = EGL_NO_CONFIG_KHR;
    if (needsSurface || !epoxy_has_egl_extension(display, "EGL_KHR_no_config_context")) {
        const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE,
                                 isEs ? EGL_OPENGL_ES3_BIT : EGL_OPENGL_BIT, EGL_NONE};
        EGLint count = 0;
        if (!eglChooseConfig(display, wanted, &config, 1, &count) || count == 0)
            return false;
    }

    std::vector<EGLint> attributes{EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, isEs ? 0 : 3};
    if (!isEs)
        attributes.insert(attributes.end(), {EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT});
    attributes.push_back(EGL_NONE);
    const EGLint onePixel[] = {EGL_WIDTH, 1, EGL_HEIGHT, 1, EGL_NONE};
    m_display = display;
    m_context = eglCreateContext(display, config, EGL_NO_CONTEXT, attributes.data());
    m_surface = needsSurface ? eglCreatePbufferSurface(display, config, onePixel) : EGL_NO_SURFACE;
    if (m_context && eglMakeCurrent(display, m_surface, m_surface, m_context))
        return true;
    close();
    return false;
}

// The display is shared by the whole process, so it is not terminated.
void HeadlessContext::close() {
    if (m_context && eglGetCurrentContext() == m_context)
        eglMakeCurrent(m_display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    if (m_context)
        eglDestroyContext(m_display, m_context);
    if (m_surface)
        eglDestroySurface(m_display, m_surface);
    m_context = m_surface = nullptr;
}

} // namespace diorama
