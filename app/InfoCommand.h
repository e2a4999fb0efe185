#pragma once

#include "app/Arguments.h"

namespace diorama {

/// `diorama info`: prints what a scene or model holds. Throws UsageError or Error.
void runInfo(const Arguments& parsed);

} // namespace diorama
