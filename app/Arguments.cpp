#include "app/Arguments.h"

namespace diorama {

Arguments::Arguments(const QStringList& arguments, const QStringList& flags, const QStringList& options) {
    for (const QString& flag : flags)
        m_parser.addOption(QCommandLineOption(flag.split('|')));
    for (const QString& option : options)
        m_parser.addOption(QCommandLineOption(option.split('|'), {}, "value"));
    if (!m_parser.parse(QStringList("diorama") + arguments))
        throw UsageError(m_parser.errorText());
}

QStringList Arguments::files(const QStringList& names) const {
    QStringList given = files();
    if (given.size() < names.size())
        throw UsageError(Text::tr("%1 is missing.").arg(names[given.size()]));
    if (given.size() > names.size())
        throw UsageError(Text::tr("Unexpected argument '%1'.").arg(given[names.size()]));
    return given;
}

std::optional<int> Arguments::integer(const QString& name, int minimum, int maximum) const {
    if (!has(name))
        return {};
    bool isNumber = false;
    const int value = text(name).toInt(&isNumber);
    if (!isNumber || value < minimum || value > maximum)
        throw UsageError(Text::tr("--%1 needs a whole number from %2 to %3.").arg(name).arg(minimum).arg(maximum));
    return value;
}

std::optional<double> Arguments::number(const QString& name, double minimum, double maximum) const {
    if (!has(name))
        return {};
    bool isNumber = false;
    const double value = text(name).toDouble(&isNumber);
    // The range is tested in this way so that NaN fails.
    if (!isNumber || !(value >= minimum && value <= maximum))
        throw UsageError(Text::tr("--%1 needs a number from %2 to %3.").arg(name).arg(minimum).arg(maximum));
    return value;
}

std::optional<std::pair<int, int>> Arguments::range(const QString& name, int maximum) const {
    if (!has(name))
        return {};
    bool hasFirst = false, hasLast = false;
    const int first = text(name).section(':', 0, 0).toInt(&hasFirst), last = text(name).section(':', 1).toInt(&hasLast);
    if (!hasFirst || !hasLast || first < 0 || last < first || last > maximum)
        throw UsageError(
            Text::tr("--%1 needs a first and last number from 0 to %2, such as 0:47.").arg(name).arg(maximum));
    return std::pair(first, last);
}

std::optional<QSize> Arguments::size(const QString& name, int maximum) const {
    if (!has(name))
        return {};
    const QStringList sides = text(name).toLower().split('x');
    const QSize value = sides.size() == 2 ? QSize(sides[0].toInt(), sides[1].toInt()) : QSize();
    if (value.isEmpty() || std::max(value.width(), value.height()) > maximum)
        throw UsageError(
            Text::tr("--%1 needs a width and height from 1 to %2, such as 1280x720.").arg(name).arg(maximum));
    return value;
}

std::optional<QRect> Arguments::rectangle(const QString& name, int maximum) const {
    if (!has(name))
        return {};
    QList<int> numbers;
    bool areInRange = true;
    for (const QString& word : text(name).split(',')) {
        bool isNumber = false;
        const int number = word.toInt(&isNumber);
        areInRange &= isNumber && number >= 0 && number <= maximum;
        numbers.append(number);
    }
    if (!areInRange || numbers.size() != 4 || numbers[2] == 0 || numbers[3] == 0)
        throw UsageError(Text::tr("--%1 needs a left, top, width and height, such as 100,50,640,360.").arg(name));
    return QRect(numbers[0], numbers[1], numbers[2], numbers[3]);
}

} // namespace diorama
