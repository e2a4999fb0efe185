#include "ui/prefabs/OpenPrefabBar.h"

#include "ui/prefabs/PrefabText.h"

namespace diorama {

OpenPrefabBar::OpenPrefabBar(Workspace& workspace, QWidget* parent)
    : NoticeBar(tr("Open prefab"), "prefab", parent), m_document(workspace.document) {
    addButton(tr("Done (Esc)"), [&workspace] { workspace.closePrefab(); });
    connect(&m_document, &Document::openedPlacementChanged, this, &OpenPrefabBar::refresh);
    connect(&m_document, &Document::changed, this, &OpenPrefabBar::refresh);
}

void OpenPrefabBar::refresh() {
    const Scene& scene = m_document.scene();
    const Node* placement = scene.nodes.find(m_document.openedPlacement());
    setText(placement ? tr("Editing the prefab “%1”, %2")
                            .arg(scene.prefabs[placement->prefab].name, placedTimesText(m_document, placement->prefab))
                      : QString());
}

} // namespace diorama
