#pragma once

#include "ui/properties/PropertyEditor.h"

namespace diorama {

/// Makes a combo box of the objects that a link can lead to, and None.
PropertyEditor* createLinkEditor(Workspace& workspace, const Property& property);
/// Makes the editor of a node's mesh, which also tells the mesh's size and can make it unique.
PropertyEditor* createMeshEditor(Workspace& workspace, const Property& property);
/// Makes the editor of a node's materials, with a combo box for each slot of its mesh.
PropertyEditor* createMaterialSlotsEditor(Workspace& workspace, const Property& property);

} // namespace diorama
