#pragma once

#include <QList>
#include <QString>

class QWidget;

namespace diorama {

/// Asks in plain text, and returns the index of the answer. The first is the default, and Escape gives the last.
int ask(QWidget& window, const QString& title, const QString& question, const QString& detail,
        const QStringList& answers);

} // namespace diorama
