#pragma once

namespace diorama {

class Commands;
class ViewportArea;
class Workspace;

/// Registers the commands that add a shape, light, camera, clip plane or group.
void addCreateCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports);

} // namespace diorama
