#include "core/edit/MaterialSlots.h"

#include "core/Text.h"
#include "core/document/Naming.h"
#include "core/document/PrefabUpdate.h"
#include "core/edit/AssetEdits.h"
#include "core/property/KnownProperties.h"

namespace diorama {
namespace {

/// What the mesh's file calls the material of each slot. It is empty for a mesh that release 0.1 imported.
QStringList slotNamesOf(const Mesh& mesh) {
    return mesh.source.slotNames.isEmpty() ? QStringList() : mesh.source.slotNames.split('\n');
}

/// For each mesh, the first node that shows it.
std::map<MeshId, MeshInstance> firstInstancesIn(const Scene& scene) {
    std::map<MeshId, MeshInstance> instances;
    scene.walk([&](NodeId, const Node& node) {
        if (node.instance())
            instances.try_emplace(node.instance()->mesh, *node.instance());
    });
    return instances;
}

/// The old slot that has the name of the new slot `slot`, or -1. Slots with the same name are paired in their order.
qsizetype oldSlotOf(const QStringList& oldNames, const QStringList& newNames, qsizetype slot) {
    qsizetype found = -1;
    for (qsizetype turn = newNames.first(slot + 1).count(newNames[slot]); turn > 0; --turn)
        found = std::max(found, oldNames.indexOf(newNames[slot], found + 1));
    return found;
}

/// Guesses the slot names of a mesh that has none noted, from the names of its node's materials. It returns an empty
/// list unless each slot has a different one of `newNames`.
QStringList namesFromMaterials(const Scene& scene, const MeshInstance& instance, const QStringList& newNames) {
    QStringList names;
    for (uint32_t slot = 0; slot < scene.meshes[instance.mesh].geometry->slotCount(); ++slot) {
        const QString name = scene.material(instance.material(slot)).name.simplified();
        names.append(newNames.contains(name) ? name : stemOf(name));
        if (!newNames.contains(names.back()) || names.count(names.back()) > 1)
            return {};
    }
    return names;
}

/// The materials that the user chose for slots whose names are gone from the file, as they are after a renaming.
std::vector<MaterialId> choicesForLostSlots(const Scene& scene, const MeshInstance& instance,
                                            const QStringList& oldNames, const QStringList& newNames) {
    std::vector<MaterialId> chosen;
    for (qsizetype slot = 0; slot < oldNames.size(); ++slot) {
        const MaterialId id = instance.material(size_t(slot));
        const bool isTheFilesOwn = stemOf(scene.material(id).name.simplified()) == stemOf(oldNames[slot]);
        if (!newNames.contains(oldNames[slot]) && !isTheFilesOwn)
            chosen.push_back(id);
    }
    return chosen;
}

} // namespace

void nameSlots(Scene& model) {
    for (const auto& [id, instance] : firstInstancesIn(model)) {
        QStringList names;
        for (uint32_t slot = 0; slot < model.meshes[id].geometry->slotCount(); ++slot)
            names.append(model.material(instance.material(slot)).name.simplified());
        model.meshes[id].source.slotNames = names.join('\n');
    }
}

SlotMatcher::SlotMatcher(Transaction& edit, const Scene& model)
    : m_edit(edit), m_model(model), m_modelInstances(firstInstancesIn(model)) {
    const Scene& scene = edit.scene();
    scene.walk([&](NodeId id, const Node& node) {
        if (scene.geometry(node))
            m_users[node.instance()->mesh].push_back(id);
    });
    for (const auto& [id, users] : m_users) {
        const QStringList names = slotNamesOf(scene.meshes[id]);
        for (qsizetype slot = 0; slot < names.size(); ++slot)
            m_byFileAndName.try_emplace({scene.meshes[id].source.file, names[slot]},
                                        scene.nodes[users.front()].instance()->material(size_t(slot)));
    }
}

MaterialId SlotMatcher::materialForNewSlot(const QString& file, const QString& name, MaterialId inModel) {
    const auto [entry, isNew] = m_byFileAndName.try_emplace({file, name});
    if (isNew) {
        Material material = m_model.material(inModel);
        adoptTextures(m_edit, material, m_model);
        entry->second = addMaterial(m_edit, std::move(material));
    }
    return entry->second;
}

std::optional<std::vector<Link>> SlotMatcher::matched(const MeshInstance& instance, MeshId fresh, QStringList& notes) {
    const Scene& scene = m_edit.scene();
    const Mesh& mesh = scene.meshes[instance.mesh];
    const bool hasNames = !mesh.source.slotNames.isEmpty();
    const QStringList newNames = slotNamesOf(m_model.meshes[fresh]);
    const QStringList oldNames = hasNames ? slotNamesOf(mesh) : namesFromMaterials(scene, instance, newNames);
    if (oldNames.isEmpty() && std::max<size_t>(instance.materials.size(), size_t(newNames.size())) > 1)
        notes.append(Text::tr("the materials of “%1” cannot be matched by name, and keep their order").arg(mesh.name));
    if (oldNames.isEmpty() || newNames.isEmpty() || oldNames == newNames)
        return {};
    if (!hasNames)
        notes.append(
            Text::tr("the materials of “%1” went to the parts that have their names in the file").arg(mesh.name));

    const std::vector<MaterialId> chosen = choicesForLostSlots(scene, instance, oldNames, newNames);
    auto nextChosen = chosen.begin();
    std::vector<Link> links;
    for (qsizetype slot = 0; slot < newNames.size(); ++slot) {
        if (const qsizetype oldSlot = oldSlotOf(oldNames, newNames, slot); oldSlot >= 0) {
            links.push_back({instance.material(size_t(oldSlot)).value});
            continue;
        }
        const MaterialId inModel = m_modelInstances.at(fresh).material(size_t(slot));
        if (nextChosen != chosen.end()) {
            links.push_back({nextChosen->value});
            ++nextChosen;
        } else {
            links.push_back({materialForNewSlot(mesh.source.file, newNames[slot], inModel).value});
        }
        notes.append(Text::tr("“%1” now also has the material “%2”").arg(mesh.name, newNames[slot]));
    }
    for (const QString& name : oldNames)
        if (!newNames.contains(name))
            notes.append(Text::tr("“%1” no longer has the material “%2”").arg(mesh.name, name));
    return links;
}

QStringList SlotMatcher::match(MeshId id, MeshId fresh, bool hasSameGeometry) {
    const Scene& scene = m_edit.scene();
    if (scene.meshes[id].source.slotNames.isEmpty() && hasSameGeometry)
        return {};

    QStringList notes;
    std::vector<Assignment> assignments;
    for (const NodeId user : m_users[id])
        if (auto links = matched(*scene.nodes[user].instance(), fresh, notes))
            assignments.push_back({user.value, std::move(*links)});
    m_edit.set(properties::materials(), std::move(assignments));

    if (meshesOfPrefabs(scene).contains(id)) {
        alterPrefabNodes(m_edit, [&](Node& node) {
            auto* instance = std::get_if<MeshInstance>(&node.content);
            const auto links = instance && instance->mesh == id ? matched(*instance, fresh, notes) : std::nullopt;
            if (links)
                properties::materials().write(instance, *links);
            return links.has_value();
        });
    }
    notes.removeDuplicates();
    return notes;
}

} // namespace diorama
