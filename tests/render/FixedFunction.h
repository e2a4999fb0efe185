#pragma once

#include "core/scene/View.h"

#include <QImage>

namespace diorama::test {

/// Draws a raw-colour scene with glBegin(), glLight() and their kin, in a compatibility context of its own.
/// It shares no code with the renderer. It knows one material for each node, and draws translucent nodes last.
QImage drawWithFixedFunction(const Scene& scene, NodeId camera, QSize size);

} // namespace diorama::test
