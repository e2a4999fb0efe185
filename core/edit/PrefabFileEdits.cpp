#include "core/edit/PrefabFileEdits.h"

#include "core/Error.h"
#include "core/Text.h"
#include "core/document/NodeIndex.h"
#include "core/document/PrefabUpdate.h"
#include "core/edit/AnimationEdits.h"
#include "core/edit/AssetEdits.h"
#include "core/edit/SceneMerger.h"
#include "core/edit/SourceEdits.h"
#include "core/edit/TreeEdits.h"
#include "core/prefab/DefinitionBuilder.h"
#include "core/prefab/PrefabLimits.h"
#include "core/property/KnownProperties.h"

namespace diorama {

namespace {

/// The point of a model that becomes the origin of its prefab.
Vec3 pivotOfModel(const Scene& model) {
    const Box bounds = tightBounds(model, Poses(model), model.children({}));
    if (bounds.isEmpty())
        return Vec3(0);
    const Vec3 middle = bounds.center(), quarter = bounds.size() / 4.0;
    const bool isCentred = std::abs(middle.x) <= quarter.x && std::abs(middle.z) <= quarter.z;
    // A tree's roots, or the thickness of a tile, may be meant to lie below the ground.
    const bool standsOnOrigin = bounds.min.y <= 0 && bounds.min.y >= -quarter.y;
    return withoutNoise({isCentred ? 0 : middle.x, standsOnOrigin ? 0 : bounds.min.y, isCentred ? 0 : middle.z});
}

/// Keys a model's nodes by their names, with a number that tells namesakes apart, so that the next reading of the file
/// gives the same keys.
void keyByName(Scene& model) {
    QHash<QString, int> namesakes;
    std::vector<NodeId> ids;
    model.walk([&](NodeId id, const Node&) { ids.push_back(id); });
    for (const NodeId id : ids) {
        Node& node = model.nodes[id];
        const QString name = node.name.isEmpty() ? QString("part") : node.name.simplified().left(60);
        const int number = ++namesakes[name];
        node.key = number == 1 ? name : name + '#' + QString::number(number);
    }
}

/// The file's scene as the prefab is to hold it.
Scene sceneForPrefab(const PrefabModel& model, const PrefabSource& source) {
    Scene scene = model.scene;
    if (!model.isSceneFile)
        markSource(scene, model.file);
    Document document(std::move(scene));
    Transaction edit(document, {});
    const std::vector<NodeId>& top = edit.scene().children({});
    // The placement does the job of a group that only holds the model together.
    if (!model.isSceneFile && top.size() == 1 && edit.scene().nodes[top.front()].kind() == NodeKind::Group)
        ungroupNodes(edit, std::vector(top));

    const Mat4 change = Mat4(Mat3(source.scale)) * translation(-source.pivot);
    std::vector<std::pair<NodeId, Mat4>> poses;
    poses.reserve(top.size());
    for (const NodeId id : top)
        poses.emplace_back(id, change * edit.scene().nodes[id].transform.matrix());
    if (change != Mat4(1))
        carryNodes(edit, poses);
    edit.commit();

    scene = document.scene();
    if (!model.isSceneFile)
        keyByName(scene);
    return scene;
}

/// The key of the prefab's own node that a node is, or is a part of.
QString ownKeyOf(const Node& node) {
    return node.key.section('/', 0, 0);
}

QString ownKeysOf(const PrefabParts& parts) {
    QStringList keys;
    for (const NodeId id : parts.order)
        if (!parts.tree.nodes[id].origin)
            keys.append(parts.tree.nodes[id].key);
    return keys.join('\n');
}

/// Renumbers the slots of a newly read mesh so that each material name has the number that it had in `earlier`. Every
/// list of materials, in the prefab or in an override, then still means what it did. New names get further numbers.
/// Returns the new number of each slot.
std::vector<uint32_t> keepSlotNumbers(Mesh& mesh, const Mesh& earlier) {
    QStringList names = earlier.source.slotNames.split('\n');
    std::vector<uint32_t> numbers;
    for (const QString& name : mesh.source.slotNames.split('\n')) {
        qsizetype number = names.indexOf(name);
        while (number >= 0 && std::ranges::count(numbers, uint32_t(number)) > 0)
            number = names.indexOf(name, number + 1);
        if (number < 0) {
            number = names.size();
            names.append(name);
        }
        numbers.push_back(uint32_t(number));
    }
    MeshData data = mesh.geometry->data();
    for (MeshPart& part : data.parts)
        if (part.slot < numbers.size())
            part.slot = numbers[part.slot];
    mesh.geometry = makeGeometry(std::move(data));
    mesh.source.slotNames = names.join('\n');
    return numbers;
}

/// Updates one prefab from a newer reading of its file.
class PrefabFileUpdate {
public:
    PrefabFileUpdate(Transaction& edit, PrefabId id, const PrefabModel& model)
        : m_edit(edit), m_scene(edit.scene()), m_id(id), m_prefab(m_scene.prefabs[id]), m_before(*m_prefab.parts),
          m_model(model), m_fresh(sceneForPrefab(model, m_prefab.source)) {}

    void run() {
        for (const NodeId id : m_before.order)
            if (const Geometry* geometry = m_scene.geometry(m_before.tree.nodes[id]))
                m_slotCounts[id] = geometry->slotCount();
        followLoneRename();
        if (!m_model.isSceneFile)
            keepAllSlotNumbers();
        const PrefabPartsPtr fresh = capture(m_fresh, {}, *noPrefabParts()).parts;

        const size_t firstNewMesh = m_scene.meshes.idLimit(), firstNewMaterial = m_scene.materials.idLimit();
        SceneMerger merger(m_edit, m_fresh);
        reuseClips(merger);
        merger.mergeAssets(true);
        merger.mergeClipsOf(*fresh);
        merger.mergeTracks();
        replaceParts(m_edit, m_id, combined(*fresh, merger.ids()));

        giveOverridesTheNewSlots();

        Prefab updated = m_scene.prefabs[m_id];
        updated.source.hash = m_model.hash;
        updated.source.parts = ownKeysOf(*fresh);
        m_edit.apply(swapAsset(m_id, std::move(updated)));
        removeUnusedSince(firstNewMesh, firstNewMaterial);
    }

private:
    /// With one object on each side, they match even if it has been renamed.
    void followLoneRename() {
        const QStringList earlier = m_prefab.source.parts.split('\n');
        if (m_fresh.nodes.size() == 1 && earlier.size() == 1 && !earlier.front().isEmpty())
            m_fresh.nodes[m_fresh.children({}).front()].key = earlier.front();
    }

    void keepAllSlotNumbers() {
        std::map<MeshId, std::vector<uint32_t>> renumbered;
        for (const NodeId id : m_fresh.nodes.ids()) {
            const Node& node = m_fresh.nodes[id];
            const Node* earlier = m_before.tree.nodes.find(m_before.byKey.value(node.key));
            if (!earlier || !m_scene.geometry(*earlier) || !m_fresh.geometry(node))
                continue;
            const Mesh& earlierMesh = m_scene.meshes[earlier->instance()->mesh];
            Mesh& mesh = m_fresh.meshes[node.instance()->mesh];
            // A mesh with one slot keeps its material whatever that is called.
            const bool hasOneSlot = mesh.geometry->slotCount() == 1 && earlierMesh.geometry->slotCount() == 1;
            if (!hasOneSlot && mesh.source.slotNames != earlierMesh.source.slotNames &&
                !renumbered.contains(node.instance()->mesh))
                renumbered[node.instance()->mesh] = keepSlotNumbers(mesh, earlierMesh);
        }
        for (const uint32_t id : idsOf(m_fresh, Owner::Instance)) {
            auto& instance = std::get<MeshInstance>(m_fresh.nodes[{id}].content);
            const auto numbers = renumbered.find(instance.mesh);
            if (numbers == renumbered.end())
                continue;
            std::vector<MaterialId> materials(m_fresh.meshes[instance.mesh].geometry->slotCount());
            for (size_t slot = 0; slot < numbers->second.size(); ++slot)
                if (numbers->second[slot] < materials.size())
                    materials[numbers->second[slot]] = instance.material(slot);
            instance.materials = materials;
        }
    }

    /// The file's clips go on in those that the prefab has already, where they have the same names.
    void reuseClips(SceneMerger& merger) const {
        std::vector<AnimationId> unused = m_before.tree.animations.ids();
        std::erase_if(unused, [&](AnimationId id) { return !m_scene.animations.contains(id); });
        for (const AnimationId id : m_fresh.animations.ids()) {
            const auto namesake = std::ranges::find_if(unused, [&](AnimationId earlier) {
                return stemOf(m_scene.animations[earlier].name) == stemOf(m_fresh.animations[id].name);
            });
            if (namesake != unused.end()) {
                merger.mergeClipInto(id, *namesake);
                unused.erase(namesake);
            }
        }
    }

    PrefabPartsPtr combined(const PrefabParts& fresh, const IdMap& assets) const {
        const QStringList list = m_prefab.source.parts.split('\n');
        const std::set<QString> cameFromFile(list.begin(), list.end());
        DefinitionBuilder builder(m_before);
        builder.addFrom(fresh, assets, [&](const Node& node) {
            const bool wasDeleted = cameFromFile.contains(ownKeyOf(node)) && !m_before.byKey.contains(ownKeyOf(node));
            return !wasDeleted;
        });
        builder.addFrom(m_before, IdMap(IdMap::Unlisted::Keep), [&](const Node& node) {
            return !cameFromFile.contains(ownKeyOf(node)) && !fresh.byKey.contains(ownKeyOf(node));
        });
        for (const NodeId id : m_before.order)
            if (builder.tree().nodes.contains(id) && m_before.tree.nodes[id].instance())
                keepMaterials(std::get<MeshInstance>(builder.tree().nodes[id].content),
                              *m_before.tree.nodes[id].instance());
        return builder.finish(m_scene.prefabs);
    }

    /// Only slots that the mesh did not have before take the file's materials.
    void keepMaterials(MeshInstance& instance, const MeshInstance& earlier) const {
        const auto slotCountOf = [&](MeshId id) { return id ? m_scene.meshes[id].geometry->slotCount() : 0; };
        std::vector<MaterialId> materials = earlier.materials;
        if (slotCountOf(instance.mesh) > slotCountOf(earlier.mesh)) {
            materials.clear();
            for (uint32_t slot = 0; slot < slotCountOf(instance.mesh); ++slot)
                materials.push_back(slot < slotCountOf(earlier.mesh) ? earlier.material(slot)
                                                                     : instance.material(slot));
        }
        instance.materials = materials;
    }

    /// A part that overrides some of its materials gets the prefab's for the slots that are new. One that has a single
    /// material for all its slots keeps that.
    void giveOverridesTheNewSlots() const {
        const PrefabPartsPtr after = m_scene.prefabs[m_id].parts;
        std::map<MeshId, std::pair<uint32_t, MeshInstance>> grown; // The former number of slots, and the original.
        for (const NodeId id : m_before.order) {
            const Geometry* later = after->tree.nodes.contains(id) ? m_scene.geometry(after->tree.nodes[id]) : nullptr;
            const auto earlier = m_slotCounts.find(id);
            if (later && earlier != m_slotCounts.end() && later->slotCount() > earlier->second)
                grown[after->tree.nodes[id].instance()->mesh] = {earlier->second, *after->tree.nodes[id].instance()};
        }
        const auto extend = [&](Node& node) {
            auto* instance = std::get_if<MeshInstance>(&node.content);
            if (!instance || !node.origin || !grown.contains(instance->mesh) || instance->materials.size() < 2)
                return false;
            const auto& [formerSlots, original] = grown.at(instance->mesh);
            if (instance->materials.size() > formerSlots)
                return false;
            instance->materials.resize(formerSlots, MaterialId(instance->materials.back()));
            for (size_t slot = formerSlots; slot < original.materials.size(); ++slot)
                instance->materials.push_back(original.materials[slot]);
            return true;
        };
        if (grown.empty())
            return;

        alterPrefabNodes(m_edit, extend);
        std::vector<Assignment> assignments;
        for (const uint32_t id : idsOf(m_scene, Owner::Instance))
            if (Node node = m_scene.nodes[{id}]; extend(node))
                assignments.push_back({id, properties::materials().read(node.instance())});
        m_edit.set(properties::materials(), std::move(assignments));
    }

    /// Removes what came with the file but is not needed, since the prefab kept its own.
    void removeUnusedSince(size_t firstMesh, size_t firstMaterial) const {
        const std::set<MaterialId> used = materialsOfPrefabs(m_scene);
        std::set<uint32_t> backs;
        for (const MaterialId id : used)
            for (const uint32_t linked : linkedIds(m_scene.materials[id], Owner::Material))
                backs.insert(linked);
        for (const MaterialId id : m_scene.materials.ids())
            if (id.value >= firstMaterial && !used.contains(id) && !backs.contains(id.value))
                deleteMaterial(m_edit, id);
        std::vector<MeshId> meshes = m_scene.meshes.ids();
        std::erase_if(meshes, [&](MeshId id) { return id.value < firstMesh; });
        removeMeshesIfUnused(m_edit, meshes);
    }

    Transaction& m_edit;
    const Scene& m_scene;
    PrefabId m_id;
    const Prefab m_prefab; ///< As it was before the update.
    const PrefabParts& m_before;
    const PrefabModel& m_model;
    Scene m_fresh;
    std::map<NodeId, uint32_t> m_slotCounts; ///< Of the meshes of m_before, which the update may remove.
};

} // namespace

PrefabId findPrefabOfFile(const Scene& scene, const QString& path) {
    for (const PrefabId id : scene.prefabs.ids())
        if (scene.prefabs[id].source.file == path)
            return id;
    return {};
}

PrefabId addPrefabFromFile(Transaction& edit, const PrefabModel& model, double scale) {
    const auto rest = edit.atRest();
    const Scene& scene = edit.scene();
    Prefab prefab;
    prefab.source = {
        model.file, model.hash, {}, glm::clamp(pivotOfModel(model.scene), -1e15, 1e15), std::clamp(scale, 1e-9, 1e9)};
    const Scene fresh = sceneForPrefab(model, prefab.source);
    const PrefabPartsPtr parts = capture(fresh, {}, *noPrefabParts()).parts;

    SceneMerger merger(edit, fresh);
    merger.mergeAssets(true);
    merger.mergeClipsOf(*parts);
    merger.mergeTracks();
    prefab.name = UniqueNames(scene.prefabs).take(model.name);
    prefab.parts = merger.mergedParts(*parts, *noPrefabParts());
    prefab.source.parts = ownKeysOf(*parts);
    const PrefabId id = edit.add(std::move(prefab));
    if (const QString error = prefabLimitError(scene); !error.isEmpty())
        throw Error(edit.title(), error);
    return id;
}

void updatePrefabFromFile(Transaction& edit, PrefabId id, const PrefabModel& model) {
    const auto rest = edit.atRest();
    PrefabFileUpdate(edit, id, model).run();
}

} // namespace diorama
