#pragma once

namespace diorama {

class Commands;
class ViewportArea;

/// Registers the commands that choose the tool, its axes and pivot, and snapping.
void addToolCommands(Commands& commands, ViewportArea& viewports);

} // namespace diorama
