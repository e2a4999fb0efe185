#pragma once

#include <QString>

class QWidget;

namespace diorama {

/// Opens the manual in a window of its own, or brings that to the front. It is the pages of docs/, which are compiled
/// into the program.
/// If `page` is given, such as "tutorial.md", it turns to that.
void showManual(QWidget& window, const QString& page = {});

} // namespace diorama
