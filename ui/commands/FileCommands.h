#pragma once

class QWidget;

namespace diorama {

class Commands;
class SceneFiles;
class Workspace;

/// Registers New, Open, Save, Import, Export and the others of the File menu.
void addFileCommands(Commands& commands, Workspace& workspace, SceneFiles& files, QWidget& window);

} // namespace diorama
