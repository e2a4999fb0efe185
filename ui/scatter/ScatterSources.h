#pragma once

#include "ui/scatter/ScatterSetup.h"
#include "ui/workspace/Workspace.h"

class QMimeData;

namespace diorama {

// The ways in which prefabs come into the list of what to scatter.

/// Reads the files in the background, adds them to the scene as prefabs in one undo step, and lists them. A file that
/// is a prefab already is not read again, and one that cannot be read is reported and left out.
void listFilesForScattering(Workspace& workspace, const std::shared_ptr<ScatterSetup>& setup, const QStringList& paths);

/// Lists the prefabs of the selected placements. Any other selected object that shows a mesh is made a prefab first.
void listSelectionForScattering(Workspace& workspace, ScatterSetup& setup);

/// Whether a drag carries files or prefabs.
bool carriesThingsToScatter(const QMimeData& data);

/// Lists the files and prefabs that a drag carries.
void listDroppedForScattering(Workspace& workspace, const std::shared_ptr<ScatterSetup>& setup, const QMimeData& data);

} // namespace diorama
