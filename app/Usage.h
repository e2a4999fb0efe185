#pragma once

#include "app/Arguments.h"

namespace diorama {

/// What `diorama` does. Its first argument chooses.
enum class SubCommand : uint8_t { Editor, Info, Convert, Render, Explain, Bench, Play, Thumbnail };

/// One way to run `diorama`. Its parser and its --help are both made from this.
struct Usage {
    SubCommand command = SubCommand::Editor;
    QString word;        ///< The first argument, which names the command. It is empty for the editor.
    QString operands;    ///< As --help shows them, such as "FILE X Y".
    QString summary;     ///< One translated sentence.
    QStringList options; ///< The long names of those that it takes.

    /// Parses the arguments that follow the command's word. Throws UsageError.
    Arguments parse(const QStringList& arguments) const;
    /// The text that --help prints.
    QString help() const;
};

/// The command that the word names, or else the editor.
Usage usageOf(const QString& word);

} // namespace diorama
