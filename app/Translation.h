#pragma once

#include <QString>

namespace diorama {

/// Makes the present application object, and the programs that it starts, speak English or French. It takes the first
/// that is known of $DIORAMA_LANGUAGE, `preferred`, and the system's languages. Call it before any text is used.
void installLanguage(const QString& preferred = {});

} // namespace diorama
