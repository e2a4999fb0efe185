#include "tests/support/FailingMemory.h"

#include <cstdlib>
#include <new>

namespace {

constexpr std::ptrdiff_t neverFails = -1;
thread_local std::ptrdiff_t allocationsBeforeFailure = neverFails;

} // namespace

void* operator new(size_t size) {
    if (allocationsBeforeFailure != neverFails) {
        const auto left = allocationsBeforeFailure--;
        if (left == 0)
            throw std::bad_alloc();
    }
    void* memory = std::malloc(size == 0 ? 1 : size);
    if (!memory)
        throw std::bad_alloc();
    return memory;
}

void* operator new(size_t size, const std::nothrow_t& /*tag*/) noexcept {
    return std::malloc(size == 0 ? 1 : size);
}

void operator delete(void* memory) noexcept {
    std::free(memory);
}

void operator delete(void* memory, size_t /*size*/) noexcept {
    std::free(memory);
}

bool diorama::test::runsOutOfMemory(size_t allowed, const std::function<void()>& work) {
    allocationsBeforeFailure = std::ptrdiff_t(allowed);
    bool hasFailed = false;
    try {
        work();
    } catch (const std::bad_alloc&) {
        hasFailed = true;
    }
    allocationsBeforeFailure = neverFails;
    return hasFailed;
}
