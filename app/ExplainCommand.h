#pragma once

#include "app/Arguments.h"

namespace diorama {

/// `diorama explain`: prints why a pixel has its colour. Throws UsageError or Error.
void runExplain(const Arguments& parsed);

} // namespace diorama
