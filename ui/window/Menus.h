#pragma once

#include "ui/window/Commands.h"

class QDockWidget;
class QMainWindow;

namespace diorama {

/// Arranges the commands in the menu bar and tool bar, and in a context menu for each of `sceneViews`.
void buildMenus(QMainWindow& window, const Commands& commands, SceneFiles& files, const QList<QDockWidget*>& docks,
                const QWidgetList& sceneViews);

} // namespace diorama
