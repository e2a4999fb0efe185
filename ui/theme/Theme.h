#pragma once

#include "ui/theme/ThemedIcon.h"

#include <QColor>

namespace diorama {

inline constexpr QRgb warningColor = 0xe0a030;
inline constexpr QRgb errorColor = 0xf0595d;
inline constexpr QRgb keyframeColor = 0xe8a020;

// These are painted over the viewport's picture, and so are the same in both themes.

/// The colour of the handle under the cursor, and of marks such as the ruler.
inline constexpr QRgb hotColor = 0xffd84a;
/// The colour of the outlines and grips of a selected light, camera or clip plane.
inline constexpr QRgb selectedMarkerColor = 0xff9926;
/// The colour of text and icons on a plate.
inline constexpr QRgb plateTextColor = 0xdfe3ea;
/// The dark backing that keeps text and icons legible on any picture. `alpha` is from 0 to 255.
QColor plateColor(int alpha = 255);

/// Sets the application's style and palette. Widgets take their colours from the palette.
void applyTheme(bool isDark);

/// Red, green or blue for the axis 0, 1 or 2.
QColor axisColor(int axis);
/// "X", "Y" or "Z" for the axis 0, 1 or 2.
QString axisLetter(int axis);

} // namespace diorama
