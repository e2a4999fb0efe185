#pragma once

#include <QStringList>

namespace diorama {

// What a file may really be called, when nothing has the name that a model gives.

/// The path without map options after it, with percent signs decoded or added, and read in other code pages. The
/// likeliest come first, and `written` itself is not among them.
QStringList otherSpellingsOf(const QString& written);

/// Whether `shortName` could be what DOS or the 3DS format left of `name`: "brickw~1.png", "brick_wa.png" or
/// "brick_wall_o" of "brick_wall_old.png". Both are in the same letter case. Extensions are not compared.
bool isShortenedFrom(const QString& shortName, const QString& name);

} // namespace diorama
