#pragma once

#include "render/HeadlessContext.h"

#include <QString>

namespace diorama {

/// Asks Qt for the contexts that the renderer needs. Call it before the application object is made.
void requestGraphics(GraphicsApi api);
GraphicsApi requestedGraphics();

/// Why the requested context cannot be had, in words for the user; nothing if it can.
QString graphicsProblem();

} // namespace diorama
