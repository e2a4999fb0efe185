#pragma once

#include "ui/properties/PropertyEditor.h"

namespace diorama {

/// Makes the editor of a node's dimensions in metres. They are not a property: editing them sets the node's scale.
PropertyEditor* createSizeEditor(Workspace& workspace);

} // namespace diorama
