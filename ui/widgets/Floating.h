#pragma once

#include <QPoint>

class QWidget;

namespace diorama {

/// Whether a window can choose where it stands. On Wayland it cannot. Setting DIORAMA_EMBED_PANELS says the same of any
/// other desktop, such as a tiling one.
bool canPlaceWindows();

/// Shows a small window with its top left corner at a point of `anchor`, moved as needed to stay in sight. Where
/// windows cannot place themselves, it becomes a card inside the anchor's window. It must delete itself when it closes.
void showFloating(QWidget& content, const QWidget& anchor, QPoint corner);

} // namespace diorama
