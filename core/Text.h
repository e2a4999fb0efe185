#pragma once

#include <QCoreApplication>
#include <QString>

namespace diorama {

/// Translates text for code that is not a QObject: write `Text::tr("...")`.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(Diorama)
};

} // namespace diorama
