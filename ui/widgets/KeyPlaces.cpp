#include "ui/widgets/KeyPlaces.h"

#include <QKeyEvent>

#include <string_view>

namespace diorama {

int keyByPlace(const QKeyEvent& event) {
    // A letter in the row of digits means an X server that numbers keys in its own way, as XQuartz does.
    const bool isLetter = event.key() >= Qt::Key_A && event.key() <= Qt::Key_Z;
    if (isLetter && event.nativeScanCode() < 24)
        return event.key();
    // X11 and Wayland both number keys as Linux does, plus 8.
    constexpr std::pair<quint32, std::string_view> rows[] = {
        {10, "1234567890"}, {24, "QWERTYUIOP"}, {38, "ASDFGHJKL"}, {52, "ZXCVBNM"}};
    for (const auto& [firstCode, keys] : rows)
        if (event.nativeScanCode() >= firstCode && event.nativeScanCode() < firstCode + keys.size())
            return keys[event.nativeScanCode() - firstCode];
    return event.key();
}

} // namespace diorama
