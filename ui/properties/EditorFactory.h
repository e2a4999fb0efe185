#pragma once

#include "ui/properties/PropertyEditor.h"

namespace diorama {

/// Makes the editor that suits a property's type. The caller gives it a parent.
PropertyEditor* createPropertyEditor(Workspace& workspace, const Property& property);

} // namespace diorama
