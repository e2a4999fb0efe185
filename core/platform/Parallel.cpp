#include "core/platform/Parallel.h"

#include <QThread>

#include <sys/mman.h>

#include <atomic>
#include <bit>
#include <mutex>
#include <system_error>
#include <thread>

namespace diorama {

void forEachInParallel(size_t count, const std::function<void(size_t)>& work) {
    std::atomic<size_t> next = 0;
    std::exception_ptr failure;
    std::once_flag failed;
    const auto takeTurns = [&] {
        try {
            for (size_t index = next++; index < count; index = next++)
                work(index);
        } catch (...) {
            next = count;
            std::call_once(failed, [&] { failure = std::current_exception(); });
        }
    };
    // With more threads than this, the speed of memory is the limit, and each still takes up address space.
    constexpr size_t maxThreads = 12;
    const size_t threads = count < 2 ? 1 : std::min({count, size_t(QThread::idealThreadCount()), maxThreads});
    std::vector<std::thread> helpers;
    try {
        while (helpers.size() + 1 < threads)
            helpers.emplace_back(takeTurns);
    } catch (const std::exception&) {
        // The system has no more threads to give, so those that did start do all the work.
    }
    takeTurns();
    for (std::thread& helper : helpers)
        helper.join();
    if (failure)
        std::rethrow_exception(failure);
}

void adviseLargePages(const void* start, size_t bytes) {
    constexpr uintptr_t page = 2 << 20;
    const auto address = std::bit_cast<uintptr_t>(start);
    // Only the large pages that lie wholly inside the block.
    const uintptr_t first = (address + page - 1) / page * page;
    const uintptr_t end = (address + bytes) / page * page;
    if (first < end)
        ::madvise(std::bit_cast<void*>(first), end - first, MADV_HUGEPAGE);
}

} // namespace diorama
