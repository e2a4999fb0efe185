#pragma once

class QWidget;

namespace diorama {

/// Opens the manual in a window of its own, or brings that to the front. It is the pages of docs/, which are compiled
/// into the program.
void showManual(QWidget& window);

} // namespace diorama
