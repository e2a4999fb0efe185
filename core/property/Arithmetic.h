#pragma once

#include "core/property/Units.h"

#include <QString>

#include <optional>

namespace diorama {

/// Evaluates an expression such as `2*pi` or `1,5 + sqrt(2)`, with a decimal point or comma. Angles are in degrees.
/// Gives nothing for a mistake, or a result that is not finite.
std::optional<double> evaluate(QStringView text);

/// The same for a length or an angle, which is given in metres or degrees. A term may have a unit, as in `1200mm`,
/// `1/2in`, `5ft 6in` or `pi/2rad`, and is otherwise in `assumed`.
std::optional<double> evaluate(QStringView text, const Unit& assumed);

/// What is typed in a number field: an expression, perhaps after `+=`, `-=`, `*=` or `/=`.
/// The new value is `before * factor / divisor + addend`, so a plain expression has a factor of zero.
struct NumberChange {
    double factor = 0, divisor = 1, addend = 0;

    /// Gives nothing for a mistake.
    static std::optional<NumberChange> parse(QStringView text, const Unit& assumed = {});
    /// The new value of a field that held `before`.
    double operator()(double before) const;
};

} // namespace diorama
