#include "app/Arguments.h"

namespace diorama {

Arguments::Arguments(const QStringList& arguments, const QStringList& flags, const QStringList& options) {
    for (const QString& flag : flags)
        m_parser.addOption(QCommandLineOption(flag));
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

int Arguments::integer(const QString& name, int fallback, int least, int most) const {
    bool isNumber = false;
    const int value = has(name) ? text(name).toInt(&isNumber) : fallback;
    if (has(name) && (!isNumber || value < least || value > most))
        throw UsageError(Text::tr("--%1 needs a whole number from %2 to %3.").arg(name).arg(least).arg(most));
    return value;
}

QSize Arguments::size(const QString& name, QSize fallback, int most) const {
    if (!has(name))
        return fallback;
    const QStringList sides = text(name).toLower().split('x');
    const QSize value = sides.size() == 2 ? QSize(sides[0].toInt(), sides[1].toInt()) : QSize();
    if (value.isEmpty() || std::max(value.width(), value.height()) > most)
        throw UsageError(Text::tr("--%1 needs a width and height from 1 to %2, such as 1280x720.").arg(name).arg(most));
    return value;
}

} // namespace diorama
