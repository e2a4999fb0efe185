#include "ui/panels/PropertiesPanel.h"

#include "ui/prefabs/PrefabSummary.h"
#include "ui/properties/PropertyForm.h"
#include "ui/widgets/PlainText.h"

#include <QVBoxLayout>

#include <set>

namespace diorama {

PropertiesPanel::PropertiesPanel(Workspace& workspace)
    : m_workspace(workspace), m_hint(hintLabel()), m_prefabSummary(new PrefabSummary(workspace)),
      m_form(new PropertyForm(workspace, {Owner::Node, Owner::Shape, Owner::Instance, Owner::Mesh, Owner::Light,
                                          Owner::Camera, Owner::ClipPlane, Owner::Prefab, Owner::World})) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_hint);
    layout->addWidget(m_prefabSummary);
    layout->addWidget(scrollable(m_form), 1);
    // An edit often changes both the scene and the selection. Catching up from within the form's own refresh means that
    // it goes over the selected objects, which may be many, only once.
    m_form->retarget = [this](const ChangeSet& changes) { return catchUp(changes); };
    connect(&workspace.document, &Document::selectionChanged, this, [this] { catchUp({}); });
    showSelection();
}

bool PropertiesPanel::catchUp(const ChangeSet& changes) {
    const bool isStale = changes.references || changes.roles || m_shown != m_workspace.document.selection();
    if (isStale)
        showSelection();
    return isStale;
}

void PropertiesPanel::showSelection() {
    const std::vector<NodeId>& selected = m_workspace.selected();
    m_shown = m_workspace.document.selection();
    m_hint->setVisible(selected.size() != 1);
    if (selected.empty()) {
        m_hint->setText(tr("Select an object to edit it. These settings are for the whole scene."));
        m_form->setTargets({{Owner::World, {0}}});
        return;
    }
    m_hint->setText(tr("%L1 objects are selected. A change applies to them all.").arg(selected.size()));
    std::vector<uint32_t> nodes;
    std::set<uint32_t> meshes, prefabs;
    for (const NodeId id : selected) {
        nodes.push_back(id.value);
        prefabs.insert(m_workspace.scene().nodes[id].prefab.value);
        if (const MeshInstance* instance = m_workspace.scene().nodes[id].instance())
            meshes.insert(instance->mesh.value);
    }
    m_form->setTargets({{Owner::Node, nodes},
                        {Owner::Instance, nodes},
                        {Owner::Light, nodes},
                        {Owner::Camera, nodes},
                        {Owner::ClipPlane, nodes},
                        {Owner::Prefab, {prefabs.begin(), prefabs.end()}},
                        {Owner::Mesh, {meshes.begin(), meshes.end()}},
                        {Owner::Shape, {meshes.begin(), meshes.end()}}});
}

} // namespace diorama
