#pragma once

#include "ui/properties/PropertyEditor.h"

namespace diorama {

/// Makes the editor of a link to a texture, with which an image can be loaded or a pattern made.
PropertyEditor* createTextureEditor(Workspace& workspace, const Property& property);

} // namespace diorama
