#pragma once

class QMenu;

// A named view is a camera of the scene, so it is saved, undone, renamed and deleted like any object. One that is made
// from the editor's view is hidden, and does not become the camera that renders the scene.
namespace diorama {

class Commands;
class ViewportArea;
class Workspace;

/// Registers the command that saves the present view under a name.
void addNamedViewCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports);

/// Has a menu end in an item for each camera, which moves the editor's eye there.
void listNamedViewsIn(QMenu& menu, Workspace& workspace, ViewportArea& viewports);

} // namespace diorama
