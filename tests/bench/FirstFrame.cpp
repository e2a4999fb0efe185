// Preloaded into a Qt program, this ends it as soon as its first frame is on the screen.

#include <dlfcn.h>

#include <cstdlib>

extern "C" void glXSwapBuffers(void* display, unsigned long drawable) {
    reinterpret_cast<void (*)(void*, unsigned long)>(dlsym(RTLD_NEXT, "glXSwapBuffers"))(display, drawable);
    std::_Exit(0);
}
