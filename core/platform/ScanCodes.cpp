#include "core/platform/ScanCodes.h"

#include <string_view>
#include <utility>

namespace diorama {

std::optional<char> usKeyAtScanCode(uint32_t scanCode) {
    // X11 and Wayland both number keys as Linux does, plus 8.
    constexpr std::pair<uint32_t, std::string_view> rows[] = {
        {10, "1234567890"}, {24, "QWERTYUIOP"}, {38, "ASDFGHJKL"}, {52, "ZXCVBNM"}};
    for (const auto& [firstCode, characters] : rows)
        if (scanCode >= firstCode && scanCode < firstCode + characters.size())
            return characters[scanCode - firstCode];
    return {};
}

} // namespace diorama
