#pragma once

#include <cstddef>
#include <functional>

namespace diorama::test {

/// Runs `work` while this thread's `operator new` succeeds `allowed` times and then fails once. Says whether
/// std::bad_alloc came out of it.
bool runsOutOfMemory(size_t allowed, const std::function<void()>& work);

} // namespace diorama::test
