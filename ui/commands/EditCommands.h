#pragma once

namespace diorama {

class Commands;
class ScenePanel;
class Workspace;

/// Registers Undo, Redo, the clipboard, Duplicate, Delete and Rename.
void addEditCommands(Commands& commands, Workspace& workspace, ScenePanel& panel);

} // namespace diorama
