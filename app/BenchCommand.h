#pragma once

#include "app/Arguments.h"

namespace diorama {

/// `diorama bench`: times how the viewport would draw a scene, moving and at rest. Throws UsageError or Error.
void runBench(const Arguments& parsed);

} // namespace diorama
