#include "core/platform/MappingGuard.h"

#include <sys/mman.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <bit>
#include <csignal>
#include <mutex>

namespace diorama {
namespace {

struct GuardedRange {
    std::atomic<uintptr_t> start = 0, end = 0;
    std::atomic<bool> wasCutShort = false;
};

std::array<GuardedRange, 64> guardedRanges;
struct sigaction previousBusAction {};
uintptr_t bytesInPage = 0;

// On return the read is tried again: on zeros, or else under the handler that was there before.
void handleBusError(int /*signal*/, siginfo_t* fault, void* /*context*/) {
    const auto address = std::bit_cast<uintptr_t>(fault->si_addr), page = address / bytesInPage * bytesInPage;
    for (GuardedRange& range : guardedRanges) {
        if (address < range.start || address >= range.end)
            continue;
        range.wasCutShort = true;
        if (::mmap(std::bit_cast<void*>(page), range.end - page, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1,
                   0) != MAP_FAILED)
            return;
    }
    ::sigaction(SIGBUS, &previousBusAction, nullptr);
}

} // namespace

MappingGuard::MappingGuard(std::string_view mapping) {
    static std::once_flag installed;
    std::call_once(installed, [] {
        bytesInPage = uintptr_t(::sysconf(_SC_PAGESIZE));
        struct sigaction action {};
        action.sa_sigaction = handleBusError;
        action.sa_flags = SA_SIGINFO;
        ::sigaction(SIGBUS, &action, &previousBusAction);
    });
    const auto start = std::bit_cast<uintptr_t>(mapping.data());
    for (; isGuarding(); ++m_slot) {
        if (uintptr_t vacant = 0; guardedRanges[m_slot].start.compare_exchange_strong(vacant, start)) {
            guardedRanges[m_slot].wasCutShort = false;
            guardedRanges[m_slot].end = start + mapping.size();
            break;
        }
    }
}

MappingGuard::~MappingGuard() {
    if (!isGuarding())
        return;
    guardedRanges[m_slot].end = 0;
    guardedRanges[m_slot].start = 0;
}

bool MappingGuard::isGuarding() const {
    return m_slot < guardedRanges.size();
}

bool MappingGuard::wasCutShort() const {
    return isGuarding() && guardedRanges[m_slot].wasCutShort;
}

} // namespace diorama
