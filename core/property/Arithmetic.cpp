#include "core/property/Arithmetic.h"

#include "core/geometry/Transform.h"

namespace diorama {
namespace {

/// A recursive-descent parser that evaluates as it reads. After a mistake it reads on, and the result is thrown away.
class ExpressionReader {
public:
    /// Its result is in the unit `assumed`.
    ExpressionReader(QStringView text, const Unit& assumed) : m_rest(text), m_assumed(assumed) {}

    double whole() {
        const double value = sum();
        return m_rest.trimmed().isEmpty() && !m_hasFailed ? value : fail();
    }

    bool hasMetUnits() const { return m_unitCount > 0; }

private:
    double fail() {
        m_hasFailed = true;
        return std::nan("");
    }

    /// Reads past `word` if that comes next, and says whether it did.
    bool take(QStringView word) {
        m_rest = m_rest.trimmed();
        if (!m_rest.startsWith(word, Qt::CaseInsensitive))
            return false;
        m_rest = m_rest.mid(word.size());
        return true;
    }

    double sum() {
        double value = product();
        while (true) {
            if (take(u"+"))
                value += product();
            else if (take(u"-") || take(u"−"))
                value -= product();
            else
                return value;
        }
    }

    /// Reads past a unit if one comes next. A product can have only one, which `unit` receives.
    void takeUnit(const Unit*& unit) {
        m_rest = m_rest.trimmed();
        const Unit* found = unitAtStartOf(m_rest);
        if (!found)
            return;
        if (unit || found->quantity != m_assumed.quantity)
            fail();
        unit = found;
        m_rest = m_rest.mid(found->symbol.size()).trimmed();
    }

    /// A unit applies to the whole product, so that 1/2in is half an inch.
    double product() {
        const Unit* unit = nullptr;
        double value = signedPower();
        while (true) {
            takeUnit(unit);
            if (take(u"*") || take(u"×"))
                value *= signedPower();
            else if (take(u"/"))
                value /= signedPower();
            else
                break;
        }
        if (!unit)
            return value;
        value *= unit->size / m_assumed.size;
        // A smaller part may follow with no plus sign, as in 5ft 6in. It must have a unit too.
        const qsizetype unitsBefore = ++m_unitCount;
        if (m_rest.isEmpty() || !m_rest.front().isDigit())
            return value;
        const double rest = product();
        return m_unitCount > unitsBefore ? value + std::copysign(rest, value) : fail();
    }

    double signedPower() {
        if (take(u"-") || take(u"−"))
            return -signedPower();
        take(u"+");
        const double base = atom();
        return take(u"^") ? std::pow(base, signedPower()) : base;
    }

    double bracketed() {
        const double value = take(u"(") ? sum() : fail();
        return take(u")") ? value : fail();
    }

    double atom() {
        if (take(u"pi") || take(u"π"))
            return pi;
        if (take(u"sqrt"))
            return std::sqrt(bracketed());
        if (take(u"abs"))
            return std::abs(bracketed());
        if (take(u"cos"))
            return cosSin(bracketed())[0];
        if (take(u"sin"))
            return cosSin(bracketed())[1];
        if (take(u"tan")) {
            const Vec2 turn = cosSin(bracketed());
            return turn[1] / turn[0];
        }
        return m_rest.startsWith('(') ? bracketed() : number();
    }

    double number() {
        qsizetype end = 0;
        const auto continues = [&](QChar next) {
            const bool signsExponent = end > 0 && m_rest[end - 1].toLower() == 'e' && (next == '-' || next == '+');
            return signsExponent || QStringView(u"0123456789.,eE").contains(next);
        };
        while (end < m_rest.size() && continues(m_rest[end]))
            ++end;
        const QString digits = m_rest.left(end).toString().replace(',', '.');
        m_rest = m_rest.mid(end);
        bool isNumber = false;
        const double value = digits.toDouble(&isNumber);
        return isNumber ? value : fail();
    }

    QStringView m_rest;
    Unit m_assumed;
    qsizetype m_unitCount = 0; ///< How many products with a unit have been read.
    bool m_hasFailed = false;
};

} // namespace

std::optional<double> evaluate(QStringView text) {
    return evaluate(text, {});
}

std::optional<double> evaluate(QStringView text, const Unit& assumed) {
    // Limiting the length also limits how deep the parser can recurse.
    constexpr qsizetype maxLength = 500;
    if (text.size() > maxLength)
        return {};
    ExpressionReader reader(text, assumed);
    double value = reader.whole() * assumed.size;
    // Converting between units leaves noise in the last digit.
    if ((assumed.size != 1 || reader.hasMetUnits()) && std::isfinite(value))
        value = toDigits(value, 15);
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::optional<NumberChange> NumberChange::parse(QStringView text, const Unit& assumed) {
    text = text.trimmed();
    const bool isRelative = text.size() > 1 && text[1] == '=';
    const bool isFactor = isRelative && (text[0] == '*' || text[0] == '/');
    const std::optional<double> value = evaluate(text.mid(isRelative ? 2 : 0), isFactor ? Unit() : assumed);
    if (!value)
        return {};
    switch (isRelative ? text[0].unicode() : '=') {
    case '=': return NumberChange{0, 1, *value};
    case '+': return NumberChange{1, 1, *value};
    case '-': return NumberChange{1, 1, -*value};
    case '*': return NumberChange{*value, 1, 0};
    case '/': return *value == 0 ? std::nullopt : std::optional(NumberChange{1, *value, 0});
    default: return {};
    }
}

double NumberChange::operator()(double before) const {
    return factor == 0 ? addend : withoutNoise(before * factor / divisor + addend);
}

} // namespace diorama
