#pragma once

#include "core/explain/Explanation.h"
#include "core/shading/Fragment.h"

namespace diorama {

/// Says in a few words why a surface on the line of sight is not drawn. The text is empty if it is drawn.
QString absenceText(Absence absence);

/// Answers to "why is this black, or missing?". `seen` is the explanation's surface, or null.
QStringList findReasons(const Scene& scene, const View& view, const Explanation& explanation, const Fragment* seen);

} // namespace diorama
