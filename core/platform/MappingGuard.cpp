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

/// The addresses of one mapping. A signal handler can take no lock, so these are atomic, in a table of fixed size.
struct GuardedRange {
    std::atomic<uintptr_t> start = 0; ///< Zero while the slot is free.
    std::atomic<uintptr_t> end = 0;
    std::atomic<bool> wasCutShort = false;
};

std::array<GuardedRange, 64> guardedRanges;
struct sigaction previousBusAction{};
uintptr_t bytesInPage = 0;

/// The processor repeats the faulty read when this returns. For a guarded address, the rest of the mapping is first
/// replaced by zeros. For any other, the previous handler is put back, and so gets the second fault.
void handleBusError(int /*signal*/, siginfo_t* fault, void* /*context*/) {
    const auto address = std::bit_cast<uintptr_t>(fault->si_addr);
    const uintptr_t page = address / bytesInPage * bytesInPage;
    for (GuardedRange& range : guardedRanges) {
        if (address < range.start || address >= range.end)
            continue;
        range.wasCutShort = true;
        const void* zeros = ::mmap(std::bit_cast<void*>(page), range.end - page, PROT_READ,
                                   MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1, 0);
        if (zeros != MAP_FAILED)
            return;
    }
    ::sigaction(SIGBUS, &previousBusAction, nullptr);
}

void installBusErrorHandler() {
    bytesInPage = uintptr_t(::sysconf(_SC_PAGESIZE));
    struct sigaction action{};
    action.sa_sigaction = handleBusError;
    action.sa_flags = SA_SIGINFO;
    ::sigaction(SIGBUS, &action, &previousBusAction);
}

/// Returns the slot that now holds the mapping, or the table's size if none was free.
size_t claimGuardedRange(std::string_view mapping) {
    const auto start = std::bit_cast<uintptr_t>(mapping.data());
    for (size_t slot = 0; slot < guardedRanges.size(); ++slot) {
        GuardedRange& range = guardedRanges[slot];
        uintptr_t vacant = 0;
        if (range.start.compare_exchange_strong(vacant, start)) {
            range.wasCutShort = false;
            range.end = start + mapping.size();
            return slot;
        }
    }
    return guardedRanges.size();
}

} // namespace

MappingGuard::MappingGuard(std::string_view mapping) {
    static std::once_flag installed;
    std::call_once(installed, installBusErrorHandler);
    m_slot = claimGuardedRange(mapping);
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
