#pragma once

#include <QString>

#include <optional>

namespace diorama {

/// Reads a sum such as `2*pi` or `1,5 + sqrt(2)`, with a decimal point or comma. Angles are in degrees.
/// Gives nothing for a mistake, or a result that is not finite.
std::optional<double> evaluate(QStringView text);

/// What is typed in a number field: a sum, perhaps after `+=`, `-=`, `*=` or `/=`.
struct NumberChange {
    double factor = 0, divisor = 1, addend = 0;

    static std::optional<NumberChange> parse(QStringView text);
    double operator()(double before) const;
};

} // namespace diorama
