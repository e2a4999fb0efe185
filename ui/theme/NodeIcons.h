#pragma once

#include "core/scene/Scene.h"

namespace diorama {

/// The name of the icon that stands for a node, for themedIcon().
QString iconNameOf(const Scene& scene, const Node& node);

} // namespace diorama
