#pragma once

#include "app/Arguments.h"

namespace diorama {

/// `diorama render`: draws one picture, or a run of frames, into image files. Throws UsageError or Error.
void runRender(const Arguments& parsed);

} // namespace diorama
