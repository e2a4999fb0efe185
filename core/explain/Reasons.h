#pragma once

#include "core/explain/Explanation.h"
#include "core/shading/Fragment.h"

namespace diorama {

/// Why a surface on the line of sight is not drawn, in a few words; nothing if it is.
QString absenceText(Absence absence);

/// Answers to "why is this black, or missing?". `seen` is the explanation's surface, or null.
QStringList findReasons(const Scene& scene, const View& view, const Explanation& explanation, const Fragment* seen);

} // namespace diorama
