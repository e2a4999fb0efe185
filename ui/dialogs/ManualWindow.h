#pragma once

class QWidget;

namespace diorama {

/// Opens the pages of docs/, which are compiled in, or brings them to the front.
void showManual(QWidget& window);

} // namespace diorama
