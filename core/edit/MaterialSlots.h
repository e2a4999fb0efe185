#pragma once

#include "core/document/Transaction.h"

#include <map>

namespace diorama {

/// Gives the nodes of reloaded meshes the right material in each slot. A model numbers its slots in the order in which
/// it uses its materials, so they are matched by the names that the file gives them.
class SlotMatcher {
public:
    /// `model` is the new reading of the file, and must outlive this. Make it before any mesh is replaced.
    SlotMatcher(Transaction& edit, const Scene& model);

    /// Renumbers the materials of every node that shows `id`, for the slots of the model's mesh `fresh`.
    /// Returns what the user should be told.
    QStringList match(MeshId id, MeshId fresh, bool hasSameGeometry);

private:
    /// The materials of one node for the new slots, or nothing if they stay as they are. It adds to `notes`.
    std::optional<std::vector<Link>> matched(const MeshInstance& instance, MeshId fresh, QStringList& notes);
    /// For a name that the mesh did not use before: the material that another mesh of the file has for it, or else the
    /// file's own.
    MaterialId materialForNewSlot(const QString& file, const QString& name, MaterialId inModel);

    Transaction& m_edit;
    const Scene& m_model;
    std::map<MeshId, std::vector<NodeId>> m_users;
    std::map<MeshId, MeshInstance> m_modelInstances;
    std::map<std::pair<QString, QString>, MaterialId> m_byFileAndName;
};

/// Notes in each mesh of a freshly read model what its file calls the material of each slot.
void nameSlots(Scene& model);

} // namespace diorama
