#include "render/gl/Driver.h"

#include "core/Error.h"

#include <epoxy/egl.h>

#include <mutex>

namespace diorama::gl {
namespace {

QString driverString(GLenum name) {
    return QString::fromUtf8(reinterpret_cast<const char*>(glGetString(name)));
}

bool keepsDebugMessages() {
    return epoxy_has_gl_extension("GL_KHR_debug");
}

/// OpenGL ES before 3.2 has the debug functions only under their KHR names, and ANGLE refuses the plain ones.
bool needsKhrNames() {
    return !epoxy_is_desktop_gl() && epoxy_gl_version() < 32;
}

/// Empties the driver's log of errors, and returns the first.
QString takeDebugMessage() {
    QString first;
    std::array<char, 4096> text{};
    constexpr int maxMessages = 1024;
    if (!keepsDebugMessages())
        return first;
    for (int count = 0; count < maxMessages; ++count) {
        const auto getLog = needsKhrNames() ? glGetDebugMessageLogKHR : glGetDebugMessageLog;
        if (getLog(1, GLsizei(text.size()), nullptr, nullptr, nullptr, nullptr, nullptr, text.data()) == 0)
            break;
        if (first.isEmpty())
            first = QString::fromUtf8(text.data()).simplified();
    }
    return first;
}

/// Returns the first error and clears the others. A lost context may report its loss for ever.
GLenum takeFirstError() {
    const GLenum first = glGetError();
    constexpr int maxErrorFlags = 8;
    GLenum next = first;
    for (int count = 0; count < maxErrorFlags && next != GL_NO_ERROR; ++count)
        next = glGetError();
    return first;
}

void ignoreCall() {}

/// libepoxy finds each function at its first call, by the context's version. After a reset there is no version, and
/// it would abort. The function is still there, and does nothing in a lost context.
auto findFunctionAnyway(const char* name) -> void (*)() {
    void (*function)() = epoxy_has_egl() ? eglGetProcAddress(name) : nullptr;
    return function ? function : ignoreCall;
}

} // namespace

QString driverName() {
    const QString renderer = driverString(GL_RENDERER), version = driverString(GL_VERSION);
    if (renderer.isEmpty())
        return Text::tr("unknown");
    return renderer + ", " + (version.startsWith("OpenGL") ? version : "OpenGL " + version);
}

bool isSoftware() {
    return driverString(GL_RENDERER).contains("llvmpipe");
}

int limit(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

int maxSize(GLenum name) {
    const int size = limit(name);
    if (size <= 0)
        throw Error(Text::tr("The graphics driver was reset."));
    return size;
}

void prepareForErrors() {
    static std::once_flag installed;
    std::call_once(installed, [] { epoxy_set_resolver_failure_handler(findFunctionAnyway); });
    if (!keepsDebugMessages())
        return;
    const auto control = needsKhrNames() ? glDebugMessageControlKHR : glDebugMessageControl;
    control(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, nullptr, GL_FALSE);
    control(GL_DEBUG_SOURCE_API, GL_DEBUG_TYPE_ERROR, GL_DONT_CARE, 0, nullptr, GL_TRUE);
    glEnable(GL_DEBUG_OUTPUT);
}

bool takeErrors() {
    if (takeFirstError() == GL_NO_ERROR)
        return false;
    takeDebugMessage();
    return true;
}

void throwIfFailed() {
    const GLenum error = takeFirstError();
    if (error == GL_NO_ERROR)
        return;
    if (error == GL_CONTEXT_LOST)
        throw Error(Text::tr("The graphics driver was reset."));
    QStringList sentences{error == GL_OUT_OF_MEMORY
                              ? Text::tr("The graphics driver ran out of memory.")
                              : Text::tr("The graphics driver reported error 0x%1.").arg(error, 0, 16)};
    if (const QString words = takeDebugMessage(); !words.isEmpty())
        sentences.append(Text::tr("It says: “%1”.").arg(words));
    sentences.append(Text::tr("Driver: %1").arg(driverName()));
    throw Error(sentences.join(' '));
}

} // namespace diorama::gl
