// A software driver never resets, so the test program stands between Qt and GLX, and answers for it.

#include "tests/support/DriverReset.h"

#include <dlfcn.h>
#include <map>
#include <string>
#include <vector>

namespace {

bool isResettable = false;
std::map<void*, bool> isLostByContext;

template <class Function>
Function* glxFunction(const char* name) {
    static void* const library = dlopen("libGLX.so.0", RTLD_LAZY);
    return reinterpret_cast<Function*>(dlsym(library, name));
}

void* realAddressOf(const char* name) {
    return glxFunction<void*(const char*)>("glXGetProcAddress")(name);
}

unsigned resetStatus() {
    constexpr unsigned unknownContextReset = 0x8255;
    return isLostByContext[glxFunction<void*()>("glXGetCurrentContext")()] ? unknownContextReset : 0;
}

/// Keeps the request for robustness from the real driver, which would refuse it.
void* createContext(void* display, void* config, void* share, int isDirect, const int* attributes) {
    constexpr int flagsKey = 0x2094, resetStrategyKey = 0x8256, robustAccess = 4;
    std::vector<int> kept;
    for (; attributes[0] != 0; attributes += 2)
        if (attributes[0] != resetStrategyKey)
            kept.insert(kept.end(), {attributes[0], attributes[1] & ~(attributes[0] == flagsKey ? robustAccess : 0)});
    kept.push_back(0);
    auto* create = reinterpret_cast<decltype(&createContext)>(realAddressOf("glXCreateContextAttribsARB"));
    void* context = create(display, config, share, isDirect, kept.data());
    isLostByContext[context] = false;
    return context;
}

} // namespace

extern "C" {

const char* glXQueryExtensionsString(void* display, int screen) {
    static std::string extensions;
    const char* real = glxFunction<const char*(void*, int)>("glXQueryExtensionsString")(display, screen);
    return isResettable ? extensions.assign(real).append(" GLX_ARB_create_context_robustness").c_str() : real;
}

void* glXGetProcAddress(const char* name) {
    if (isResettable && std::string_view(name).starts_with("glGetGraphicsResetStatus"))
        return reinterpret_cast<void*>(&resetStatus);
    if (isResettable && std::string_view(name) == "glXCreateContextAttribsARB")
        return reinterpret_cast<void*>(&createContext);
    return realAddressOf(name);
}
}

namespace diorama::test {

ResettableDriver::ResettableDriver() {
    isResettable = true;
}

ResettableDriver::~ResettableDriver() {
    isResettable = false;
}

void ResettableDriver::reset() {
    for (auto& [context, isLost] : isLostByContext)
        isLost = true;
}

} // namespace diorama::test
