#pragma once

#include "ui/workspace/Workspace.h"

class QWidget;

/// The File menu's work on model files, beside importing. Each runs in the background.
namespace diorama {

// The File menu's work on model files, other than importing. Each runs in the background.

/// Asks for a file, offering `suggestion` as its name, and writes the nodes to it. Whatever the format cannot hold is
/// reported as a warning.
void exportNodes(Workspace& workspace, QWidget& window, const std::vector<NodeId>& roots, const QString& suggestion);

/// Reads the files of the selected meshes again.
void reloadFromSource(Workspace& workspace);

/// Asks for a folder, and mends every missing file that is in or below it.
void locateMissingFiles(Workspace& workspace, QWidget& window);

} // namespace diorama
