#pragma once

#include "core/scene/World.h"

#include <QString>

// The units in which the editor shows and reads lengths and angles. A scene holds only metres and degrees.
namespace diorama {

/// What a number stands for, which decides the units that may be typed after it.
enum class Quantity : uint8_t { Plain, Length, Angle };

/// A unit of length or angle.
struct Unit {
    QStringView symbol = {};
    Quantity quantity = Quantity::Plain;
    double size = 1; ///< In metres or degrees.
};

inline constexpr Unit degreeUnit{u"°", Quantity::Angle, 1};

Unit unitOf(LengthUnit unit);

/// The unit whose symbol `text` starts with, in any letter case, or null. Of "m" and "mm", the longer one counts.
const Unit* unitAtStartOf(QStringView text);

/// Writes a length with its unit, to that many significant digits, but never rounds away a whole unit. Feet are
/// written with inches. Metres give way to millimetres or kilometres for a very small or large length.
QString lengthText(double metres, LengthUnit unit, int digits = 5);

/// Writes an angle to a tenth of a degree.
QString angleText(double degrees);

} // namespace diorama
