#pragma once

#include <QColor>
#include <QIcon>

namespace diorama {

inline constexpr QRgb warningColor = 0xe0a030;
/// Of the handle under the cursor, and of marks over the picture.
inline constexpr QRgb hotColor = 0xffd84a;

/// Sets the application's style and palette. Widgets take their colours from the palette.
void applyTheme(bool isDark);

/// Red, green and blue for X, Y and Z.
QColor axisColor(int axis);

/// An icon of resources/icons, sharp at any scale. With no colour it follows the palette's text.
QIcon themedIcon(const QString& name, const QColor& color = {});

} // namespace diorama
