#pragma once

namespace diorama {

class Commands;
class ViewportArea;
class Workspace;

/// Registers the commands for playback, clips and play mode.
void addAnimateCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports);

} // namespace diorama
