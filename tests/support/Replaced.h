#pragma once

#include <utility>

namespace diorama::test {

/// While this lives, one of libepoxy's function pointers leads to a stand-in, which can call `real`.
/// libepoxy fills in a pointer at its first call, so the function must have been called once already.
template <auto& pointer>
class Replaced {
public:
    using Function = std::remove_reference_t<decltype(pointer)>;

    explicit Replaced(Function standIn) { real = std::exchange(pointer, standIn); }
    ~Replaced() { pointer = real; }
    Replaced(const Replaced&) = delete;
    Replaced& operator=(const Replaced&) = delete;

    static inline Function real = nullptr;
};

} // namespace diorama::test
