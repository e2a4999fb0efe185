#include "ui/keyboard/KeyPlaces.h"

#include "core/platform/ScanCodes.h"

#include <QKeyEvent>

namespace diorama {

int keyByPlace(const QKeyEvent& event) {
    const std::optional<char> usKey = usKeyAtScanCode(event.nativeScanCode());
    if (!usKey)
        return event.key();
    // A letter in the row of digits means an X server that numbers keys in its own way, as XQuartz does.
    const bool isLetter = event.key() >= Qt::Key_A && event.key() <= Qt::Key_Z;
    return isLetter && QChar(*usKey).isDigit() ? event.key() : *usKey;
}

} // namespace diorama
