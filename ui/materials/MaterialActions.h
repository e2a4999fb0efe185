#pragma once

#include "core/edit/MaterialEdits.h"
#include "ui/workspace/Workspace.h"

// What the user can do to some materials. Each edit is one undo step, and says in the status bar what came of it.
namespace diorama {

void convertAndAnnounce(Workspace& workspace, const std::vector<MaterialId>& materials, ShadingModel model);

void mergeAndAnnounce(Workspace& workspace, const std::vector<MaterialId>& materials);

void replaceAndAnnounce(Workspace& workspace, const std::vector<MaterialId>& materials, MaterialId replacement);

/// Selects the objects that show any of the materials.
void selectUsersOf(Workspace& workspace, const std::vector<MaterialId>& materials);

} // namespace diorama
