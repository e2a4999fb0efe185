#pragma once

#include "app/Arguments.h"

namespace diorama {

/// One way to run `diorama`. Its parser and its --help are both made from this.
struct Usage {
    QString command; ///< Empty for the editor.
    QString operands;
    QString summary;
    QStringList options;

    /// The arguments after the command's name.
    Arguments parse(const QStringList& arguments) const;
    QString help() const;
};

/// The command that the word names, or else the editor.
Usage usageOf(const QString& word);

} // namespace diorama
