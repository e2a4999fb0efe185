#pragma once

namespace diorama::test {

/// While one lives, windows that are opened get contexts that can be lost.
class ResettableDriver {
public:
    ResettableDriver();
    ~ResettableDriver();
    ResettableDriver(const ResettableDriver&) = delete;
    ResettableDriver& operator=(const ResettableDriver&) = delete;

    /// From now on, each of the contexts so far reports that the driver was reset, as after a GPU hang.
    static void reset();
};

} // namespace diorama::test
