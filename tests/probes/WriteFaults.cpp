// Preloaded into the real program, this makes its Nth step of writing files fail, or kills it there.
// DIORAMA_FAULT_AT is N. With DIORAMA_FAULT_KILLS it is killed; otherwise the disk is full from then on.

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <dlfcn.h>
#include <sys/stat.h>
#include <unistd.h>

namespace {

bool failsNow() {
    static long steps = 0;
    const char* at = std::getenv("DIORAMA_FAULT_AT");
    if (!at || ++steps < std::atol(at))
        return false;
    if (std::getenv("DIORAMA_FAULT_KILLS"))
        std::raise(SIGKILL);
    errno = ENOSPC;
    return true;
}

template <class Result, class... Arguments>
Result callReal(const char* name, Arguments... arguments) {
    return reinterpret_cast<Result (*)(Arguments...)>(dlsym(RTLD_NEXT, name))(arguments...);
}

bool isFile(int handle) {
    struct stat status{};
    return handle > STDERR_FILENO && fstat(handle, &status) == 0 && S_ISREG(status.st_mode);
}

} // namespace

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): the C library's own names are reserved ones.
extern "C" {

ssize_t write(int handle, const void* bytes, size_t count) {
    return isFile(handle) && failsNow() ? -1 : callReal<ssize_t>("write", handle, bytes, count);
}

int fsync(int handle) {
    return failsNow() ? -1 : callReal<int>("fsync", handle);
}

int mkdir(const char* path, mode_t mode) noexcept {
    return failsNow() ? -1 : callReal<int>("mkdir", path, mode);
}

int link(const char* from, const char* to) noexcept {
    return failsNow() ? -1 : callReal<int>("link", from, to);
}

int linkat(int fromFolder, const char* from, int toFolder, const char* to, int flags) noexcept {
    return failsNow() ? -1 : callReal<int>("linkat", fromFolder, from, toFolder, to, flags);
}

int rename(const char* from, const char* to) noexcept {
    return failsNow() ? -1 : callReal<int>("rename", from, to);
}
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
