#pragma once

#include "ui/prefabs/SourceWatcher.h"
#include "ui/widgets/NoticeBar.h"
#include "ui/workspace/Workspace.h"

namespace diorama {

/// Reads the files of some prefabs again in the background, and updates them as one undo step. A file that cannot be
/// read is reported, and does not hold up the others.
void updatePrefabsFromFiles(Workspace& workspace, const std::vector<PrefabId>& ids);

/// The bar over the viewport that offers to update prefabs whose files have changed.
class UpdateBar : public NoticeBar {
    Q_OBJECT

public:
    UpdateBar(Workspace& workspace, QWidget* parent);

private:
    void refresh();

    const Document& m_document;
    SourceWatcher m_watcher;
};

} // namespace diorama
