#pragma once

class QWidget;

namespace diorama {

class Commands;
class ViewportArea;
class Workspace;

/// Registers the commands of the Help menu.
void addHelpCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports, QWidget& window);

} // namespace diorama
