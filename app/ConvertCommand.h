#pragma once

#include "app/Arguments.h"

namespace diorama {

/// `diorama convert`: reads a scene or model, and writes it in another format. Throws UsageError or Error.
void runConvert(const Arguments& parsed);

} // namespace diorama
