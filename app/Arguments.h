#pragma once

#include "core/Error.h"

#include <QCommandLineParser>
#include <QRect>

#include <optional>

namespace diorama {

/// The command line makes no sense: exit status 2.
struct UsageError : Error {
    using Error::Error;
};

/// The arguments of one command. Anything amiss throws UsageError.
class Arguments {
public:
    /// `flags` take no value and `options` take one. Several names for one option are joined by "|".
    Arguments(const QStringList& arguments, const QStringList& flags, const QStringList& options = {});

    QStringList files() const { return m_parser.positionalArguments(); }
    /// Exactly as many files as there are `names`, which describe them.
    QStringList files(const QStringList& names) const;

    bool has(const QString& name) const { return m_parser.isSet(name); }
    QString text(const QString& name) const { return m_parser.value(name); }
    // These give nothing if the option is absent.
    std::optional<int> integer(const QString& name, int least, int most) const;
    std::optional<double> number(const QString& name, double least, double most) const;
    /// Two whole numbers with a colon between them, the second no less than the first.
    std::optional<std::pair<int, int>> range(const QString& name, int most) const;
    std::optional<QSize> size(const QString& name, int most) const;
    std::optional<QRect> rectangle(const QString& name, int most) const;

private:
    QCommandLineParser m_parser;
};

} // namespace diorama
