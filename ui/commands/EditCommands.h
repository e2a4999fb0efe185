#pragma once

class QWidget;

namespace diorama {

class Commands;
class ScenePanel;
class Workspace;

/// Registers Undo, Redo, Repeat, the clipboard, Duplicate, Delete and Rename. Dialogs open over `viewports`.
void addEditCommands(Commands& commands, Workspace& workspace, ScenePanel& panel, QWidget& viewports);

} // namespace diorama
