#pragma once

#include "render/frame/Frame.h"

namespace diorama {

/// The mode's name in the user's language.
QString viewModeName(ViewMode mode);

/// Whether the mode shows one quantity, such as depth or normals, in place of the objects as they look.
bool isDiagnosticMode(ViewMode mode);

} // namespace diorama
