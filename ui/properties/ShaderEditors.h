#pragma once

#include "ui/properties/PropertyEditor.h"

namespace diorama {

/// Makes a button that opens one stage of a shader in the Shader panel.
PropertyEditor* createShaderStageEditor(Workspace& workspace, const Property& property);
/// Makes an editor with a control for each uniform that a shader declares.
PropertyEditor* createUniformsEditor(Workspace& workspace, const Property& property);

} // namespace diorama
