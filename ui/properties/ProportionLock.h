#pragma once

#include "ui/workspace/Workspace.h"

#include <QWidget>

namespace diorama {

/// Makes the button that switches Workspace::keepsProportions().
QWidget* createProportionLock(Workspace& workspace);

/// A scale with one component set to `value`. With `keepsProportions`, the others change by the same factor, but keep
/// their signs: a typed minus mirrors only its own axis.
Vec3 withScaleComponent(Vec3 scale, int axis, double value, bool keepsProportions);

} // namespace diorama
