#pragma once

namespace diorama {

class Commands;
class ViewportArea;
class Workspace;

/// Registers Align, Distribute, Mirror, Drop, the arrays and Set Origin.
void addArrangeCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports);

} // namespace diorama
