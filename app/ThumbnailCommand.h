#pragma once

#include "app/Arguments.h"

namespace diorama {

/// `diorama thumbnail`: draws a small picture of a model, a scene or an image, as the Library panel shows it. It never
/// runs a scene's own shaders. Throws UsageError or Error.
void runThumbnail(const Arguments& parsed);

} // namespace diorama
