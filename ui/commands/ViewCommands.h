#pragma once

namespace diorama {

class Commands;
class ViewportArea;
class Workspace;

/// Registers the commands that move the view and choose what it shows.
void addViewCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports);

} // namespace diorama
