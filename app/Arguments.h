#pragma once

#include "core/Error.h"

#include <QCommandLineParser>
#include <QRect>

#include <optional>

namespace diorama {

/// A mistake in the command line. The program prints its usage, and exits with status 2.
struct UsageError : Error {
    using Error::Error;
};

/// The parsed arguments of one command. Any function throws UsageError if what it reads is not valid.
class Arguments {
public:
    /// `flags` take no value and `options` take one. Several names for one option are joined by "|".
    Arguments(const QStringList& arguments, const QStringList& flags, const QStringList& options = {});

    /// The arguments that are not options.
    QStringList files() const { return m_parser.positionalArguments(); }
    /// The same, of which there must be exactly one for each of `names`. Those name them in a message.
    QStringList files(const QStringList& names) const;

    bool has(const QString& name) const { return m_parser.isSet(name); }
    QString text(const QString& name) const { return m_parser.value(name); }
    // These give nothing if the option is absent.
    std::optional<int> integer(const QString& name, int minimum, int maximum) const;
    std::optional<double> number(const QString& name, double minimum, double maximum) const;
    /// Two whole numbers with a colon between them, the second no less than the first.
    std::optional<std::pair<int, int>> range(const QString& name, int maximum) const;
    /// A width and a height, as in 1280x720.
    std::optional<QSize> size(const QString& name, int maximum) const;
    /// A left, top, width and height, with commas between them.
    std::optional<QRect> rectangle(const QString& name, int maximum) const;

private:
    QCommandLineParser m_parser;
};

} // namespace diorama
