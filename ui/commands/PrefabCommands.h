#pragma once

namespace diorama {

class Commands;
class ViewportArea;
class Workspace;

/// Registers the commands of the Prefab menu.
void addPrefabCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports);

} // namespace diorama
