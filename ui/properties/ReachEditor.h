#pragma once

#include "ui/properties/PropertyEditor.h"

namespace diorama {

/// Makes the editor of the distance at which a lamp has faded to half. That is not a property: editing it sets the
/// light's attenuation.
PropertyEditor* createReachEditor(Workspace& workspace);

} // namespace diorama
