#include "core/platform/Process.h"

#include <csignal>
#include <ctime>
#include <malloc.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

namespace diorama {

void surviveFileSizeLimit() {
    std::signal(SIGXFSZ, SIG_IGN);
}

void exitWithParentProcess() {
    ::prctl(PR_SET_PDEATHSIG, SIGKILL);
}

void keepFreedMemory() {
#ifdef __GLIBC__
    // Blocks of up to 32 MiB come from the heap, and up to 64 MiB of free heap is kept.
    ::mallopt(M_MMAP_THRESHOLD, 32 << 20);
    ::mallopt(M_TRIM_THRESHOLD, 64 << 20);
#endif
}

void lowerThreadPriority() {
    // On Linux, each thread has a nice value of its own.
    constexpr int niceness = 5;
    ::setpriority(PRIO_PROCESS, id_t(::gettid()), niceness);
}

double threadMilliseconds() {
    timespec time{};
    ::clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return double(time.tv_sec) * 1e3 + double(time.tv_nsec) / 1e6;
}

bool isTerminal(std::FILE* stream) {
    return ::isatty(::fileno(stream)) != 0;
}

} // namespace diorama
