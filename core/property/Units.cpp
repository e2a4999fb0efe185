#include "core/property/Units.h"

#include <array>

namespace diorama {
namespace {

constexpr double metresInInch = 0.0254;
constexpr double metresInFoot = 0.3048;

/// The first six are in the order of LengthUnit.
constexpr std::array<Unit, 15> knownUnits{{{u"m", Quantity::Length, 1},
                                           {u"cm", Quantity::Length, 0.01},
                                           {u"mm", Quantity::Length, 0.001},
                                           {u"km", Quantity::Length, 1000},
                                           {u"in", Quantity::Length, metresInInch},
                                           {u"ft", Quantity::Length, metresInFoot},
                                           {u"yd", Quantity::Length, 3 * metresInFoot},
                                           {u"mi", Quantity::Length, 5280 * metresInFoot},
                                           {u"\"", Quantity::Length, metresInInch},
                                           {u"″", Quantity::Length, metresInInch},
                                           {u"'", Quantity::Length, metresInFoot},
                                           {u"′", Quantity::Length, metresInFoot},
                                           degreeUnit,
                                           {u"deg", Quantity::Angle, 1},
                                           {u"rad", Quantity::Angle, 180 / pi}}};

/// A number with that many significant digits or as a whole number, with no exponent and no trailing zeros.
QString plainNumber(double value, int digits) {
    constexpr int mostDecimals = 9;
    const int wholeDigits = value == 0 ? 1 : int(std::floor(std::log10(std::abs(value)))) + 1;
    QString text = QString::number(value, 'f', std::clamp(digits - wholeDigits, 0, mostDecimals));
    while (text.contains('.') && (text.endsWith('0') || text.endsWith('.')))
        text.chop(1);
    return text == u"-0" ? "0" : text;
}

/// To a tenth of an inch.
QString feetAndInches(double metres) {
    const double tenths = std::round(std::abs(metres) / metresInInch * 10);
    const double feet = std::floor(tenths / 120);
    const double inches = (tenths - feet * 120) / 10;
    const QString whole = (metres < 0 ? "-" : "") + plainNumber(feet, 1) + " ft";
    return inches == 0 ? whole : whole + ' ' + QString::number(inches) + " in";
}

} // namespace

Unit unitOf(LengthUnit unit) {
    return knownUnits.at(size_t(unit));
}

const Unit* unitAtStartOf(QStringView text) {
    const Unit* longest = nullptr;
    for (const Unit& unit : knownUnits)
        if (text.startsWith(unit.symbol, Qt::CaseInsensitive) &&
            (!longest || unit.symbol.size() > longest->symbol.size()))
            longest = &unit;
    return longest;
}

QString lengthText(double metres, LengthUnit unit, int digits) {
    const double size = std::abs(metres);
    if (unit == LengthUnit::Feet && size >= metresInFoot)
        return feetAndInches(metres);
    if (unit == LengthUnit::Feet)
        unit = LengthUnit::Inches;
    else if (unit == LengthUnit::Metres && size > 0 && size < 0.01)
        unit = LengthUnit::Millimetres;
    else if (unit == LengthUnit::Metres && size >= 1e4)
        unit = LengthUnit::Kilometres;
    const Unit shown = unitOf(unit);
    return plainNumber(metres / shown.size, digits) + ' ' + shown.symbol.toString();
}

QString angleText(double degrees) {
    return QString::number(std::round(degrees * 10) / 10) + degreeUnit.symbol.toString();
}

} // namespace diorama
