#pragma once

#include "ui/properties/PropertyEditor.h"

namespace diorama {

/// Makes a check box.
PropertyEditor* createBoolEditor(Workspace& workspace, const Property& property);
/// Makes a combo box of the property's choices.
PropertyEditor* createChoiceEditor(Workspace& workspace, const Property& property);
/// Makes a row of `count` number fields: one for a number, and two or three for a vector.
PropertyEditor* createNumbersEditor(Workspace& workspace, const Property& property, int count);
/// Makes a swatch that opens a colour picker.
PropertyEditor* createColorEditor(Workspace& workspace, const Property& property);
/// Makes a field for one line of text.
PropertyEditor* createStringEditor(Workspace& workspace, const Property& property);
/// Makes the editor of a line's pattern of dashes.
PropertyEditor* createDashesEditor(Workspace& workspace, const Property& property);

} // namespace diorama
