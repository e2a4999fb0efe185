#pragma once

#include <QPoint>

class QWidget;

namespace diorama {

/// Whether the program can choose where its windows stand. It cannot on Wayland. The user can set DIORAMA_EMBED_PANELS
/// to get the same treatment on another desktop, such as a tiling one.
bool canPlaceWindows();

/// Shows `content` as a small window, with its top left corner at the point `corner` of `anchor`, moved as needed to
/// stay in sight. Where windows cannot be placed, it becomes a card inside the anchor's window instead. `content` must
/// have a parent, and must be set to delete itself when it closes.
void showFloating(QWidget& content, const QWidget& anchor, QPoint corner);

} // namespace diorama
