#pragma once

namespace diorama {

class Commands;
class Workspace;

/// Registers the commands that choose what is selected.
void addSelectCommands(Commands& commands, Workspace& workspace);

} // namespace diorama
