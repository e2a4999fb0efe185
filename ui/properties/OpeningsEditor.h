#pragma once

#include "ui/properties/PropertyEditor.h"

namespace diorama {

/// Makes the editor of a wall's doors and windows: fields for each, and buttons that add and remove them.
PropertyEditor* createOpeningsEditor(Workspace& workspace);

} // namespace diorama
