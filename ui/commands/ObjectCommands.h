#pragma once

class QWidget;

namespace diorama {

class Commands;
class Workspace;

/// Registers the commands that group, hide and lock objects, and change their meshes and materials.
void addObjectCommands(Commands& commands, Workspace& workspace, QWidget& window);

} // namespace diorama
