#pragma once

#include "ui/actions/Commands.h"

class QMenu;

namespace diorama {

class SceneFiles;

/// Arranges the commands in the menu bar and tool bar. Returns the context menu of the viewport and the tree.
QMenu* buildMenus(QMainWindow& window, const Commands& commands, SceneFiles& files);

} // namespace diorama
