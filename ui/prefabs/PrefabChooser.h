#pragma once

#include "ui/workspace/Workspace.h"

#include <functional>

class QWidget;

namespace diorama {

/// An edit that is given a prefab, which the same transaction may just have added.
using PrefabUse = std::function<void(Transaction&, PrefabId)>;

/// Opens a dialog in which the user chooses one of the scene's prefabs, or a model or scene file that is then made
/// into one. It runs `use` on that as one undo step named `title`, which is also the dialog's title.
void choosePrefab(Workspace& workspace, QWidget& window, const QString& title, const PrefabUse& use);

} // namespace diorama
