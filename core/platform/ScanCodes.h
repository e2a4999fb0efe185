#pragma once

#include <cstdint>
#include <optional>

namespace diorama {

/// The capital letter or digit that a US keyboard has at a scan code, as QKeyEvent::nativeScanCode() gives it.
/// Nothing for any other key.
std::optional<char> usKeyAtScanCode(uint32_t scanCode);

} // namespace diorama
