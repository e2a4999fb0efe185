#pragma once

#include <QList>
#include <QString>

class QWidget;

namespace diorama {

/// Asks a question in a modal box with a button for each answer, and returns the index of the one chosen. The first is
/// the default, and Escape or closing the box gives the last. All the text is shown as plain text.
int ask(QWidget& window, const QString& title, const QString& question, const QString& detail,
        const QStringList& answers);

} // namespace diorama
