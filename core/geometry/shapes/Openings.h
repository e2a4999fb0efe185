#pragma once

#include "core/geometry/shapes/Shape.h"

#include <span>
#include <vector>

namespace diorama {

/// A door or a window: a rectangular hole through a wall. Lengths are in metres.
struct Opening {
    enum class Kind : uint8_t { Door, Window };

    Kind kind = Kind::Door;
    double x = 0; ///< From the middle of the wall to the middle of the opening.
    double width = 1;
    double height = 2;
    double sill = 0; ///< The height of its lower edge. A door has none.

    double left() const { return x - width / 2; }
    double right() const { return x + width / 2; }
    double top() const { return sill + height; }

    bool operator==(const Opening&) const = default;
};

/// The most openings in one wall. Its triangles grow with the square of their number.
inline constexpr size_t maxOpenings = 64;

/// Reads Shape::openings. Lines with a mistake, and those past maxOpenings, are skipped.
std::vector<Opening> readOpenings(const QString& text);

/// The text for Shape::openings. Lengths are brought into range, and rounded to a micrometre.
QString writeOpenings(std::span<const Opening> openings);

/// Describes the first mistake in Shape::openings, with its line number. The text is empty if there is none.
QString mistakeInOpenings(const QString& text);

/// What the user calls one of a wall's openings, such as "Window 2". Doors and windows are counted apart.
QString openingName(std::span<const Opening> openings, size_t index);

/// A new door or window in proportion to a wall, in the middle of the widest stretch that has no opening yet.
Opening nextOpening(const Shape& wall, Opening::Kind kind);

} // namespace diorama
