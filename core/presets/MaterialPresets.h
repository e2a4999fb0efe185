#pragma once

#include "core/scene/Material.h"

namespace diorama {

/// Ready-made materials. A preset's `key` is a stable word for it, and its `name` is translated.
std::vector<Material> materialPresets();

} // namespace diorama
