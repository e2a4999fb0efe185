#pragma once

#include "ui/widgets/NoticeBar.h"
#include "ui/workspace/Workspace.h"

namespace diorama {

/// The bar over the viewport that says which prefab is being edited, and offers the way out.
class OpenPrefabBar : public NoticeBar {
    Q_OBJECT

public:
    OpenPrefabBar(Workspace& workspace, QWidget* parent);

private:
    void refresh();

    const Document& m_document;
};

} // namespace diorama
