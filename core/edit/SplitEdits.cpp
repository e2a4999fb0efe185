#include "core/edit/SplitEdits.h"

#include "core/Error.h"
#include "core/Text.h"
#include "core/document/NodeIndex.h"
#include "core/edit/AnimationEdits.h"
#include "core/edit/AssetEdits.h"
#include "core/edit/TreeEdits.h"
#include "core/geometry/Pieces.h"
#include "core/prefab/Membership.h"
#include "core/property/KnownProperties.h"
#include "core/property/Links.h"

#include <map>
#include <set>

namespace diorama {
namespace {

/// A piece that has become a mesh of the scene.
struct PieceMesh {
    MeshId mesh;
    Vec3 position; ///< Of its origin, in the space of the mesh that it was cut from.
    std::vector<uint32_t> originalSlots;
};

/// Cuts the meshes of nodes, each only once, so that nodes which shared a mesh share its pieces.
class MeshCutter {
public:
    MeshCutter(Transaction& edit, SplitBy by) : m_edit(edit), m_by(by), m_names(edit.scene().meshes) {}

    /// The pieces of a node's mesh, or none if it is all one piece. Throws Error once there have been too many.
    const std::vector<PieceMesh>& piecesOf(const Node& node) {
        const MeshInstance& instance = *node.instance();
        // A billboard turns about its origin, so its pieces must all keep that.
        const bool keepsOrigin = instance.billboard != Billboard::None;
        const std::vector<uint32_t> groups = groupsOfSlots(node);
        const auto [entry, isNew] = m_cuts.try_emplace({instance.mesh, groups, keepsOrigin});
        std::vector<PieceMesh>& pieces = entry->second;
        if (!isNew) {
            count(pieces.size(), node);
            return pieces;
        }

        const Mesh whole = m_edit.scene().meshes[instance.mesh];
        const MeshData& data = whole.geometry->data();
        const Partition partition =
            m_by == SplitBy::Material ? partitionBySlots(data, groups) : partitionByLooseParts(data);
        if (partition.pieceCount < 2)
            return pieces;
        count(partition.pieceCount, node);
        for (Piece& piece : cutIntoPieces(data, partition)) {
            const Vec3 position = keepsOrigin ? Vec3(0) : middleOf(piece.data);
            piece.data.origin -= position;
            Mesh mesh = meshOf(std::move(piece.data));
            mesh.name = m_names.take(whole.name);
            pieces.push_back({m_edit.add(std::move(mesh)), position, std::move(piece.originalSlots)});
        }
        return pieces;
    }

private:
    /// The middle of the vertices' box, rounded for the panel by at most a thousandth of the box's size.
    static Vec3 middleOf(const MeshData& data) {
        Box box;
        for (const glm::vec3& position : data.positions)
            box.add(data.origin + Vec3(position));
        const double size = largest(box.size());
        if (size == 0)
            return box.center();
        const double step = powerOfTenBelow(size / 1000);
        return withoutNoise(glm::round(box.center() / step) * step);
    }

    /// For each slot, a number that is the same for slots with the same material. It is empty for loose parts.
    std::vector<uint32_t> groupsOfSlots(const Node& node) const {
        std::vector<uint32_t> groups;
        if (m_by != SplitBy::Material)
            return groups;
        std::map<MaterialId, uint32_t> firstSlots;
        for (uint32_t slot = 0; slot < m_edit.scene().geometry(node)->slotCount(); ++slot)
            groups.push_back(firstSlots.try_emplace(node.instance()->material(slot), slot).first->second);
        return groups;
    }

    void count(size_t pieces, const Node& node) {
        m_pieceCount += pieces;
        if (m_pieceCount > maxSplitPieces)
            throw Error(node.name, Text::tr("a split makes at most %L1 pieces, and this one would make %L2")
                                       .arg(maxSplitPieces)
                                       .arg(m_pieceCount));
    }

    Transaction& m_edit;
    SplitBy m_by;
    UniqueNames m_names;
    size_t m_pieceCount = 0;
    std::map<std::tuple<MeshId, std::vector<uint32_t>, bool>, std::vector<PieceMesh>> m_cuts;
};

/// A node that is being split, and the group that takes its place.
struct SplitNode {
    NodeId id;
    const std::vector<PieceMesh>* pieces;
    NodeId group = {};
};

/// Whether a node is a part of a prefab that is not open, and so has to stay a mesh. If so, it warns of that.
bool warnIfClosedPart(Transaction& edit, NodeId id) {
    const Scene& scene = edit.scene();
    const NodeId placement = definingPlacementOf(scene, id);
    if (!placement || placement == edit.openedPlacement())
        return false;
    edit.warn(Text::tr("A part of the prefab “%1” cannot be split here. Open the prefab, or unpack the placement.")
                  .arg(scene.prefabs[scene.nodes[placement].prefab].name));
    return true;
}

void warnOfProjectedTextures(Transaction& edit, const Node& node) {
    const Scene& scene = edit.scene();
    for (const MaterialId id : node.instance()->materials) {
        const Material& material = scene.material(id);
        if (material.mappingFor(scene.geometry(node)->data()) != Mapping::Uv &&
            !linkedIds(material, Owner::Texture).empty())
            edit.warn(Text::tr("The textures of “%1” are projected, so they now fit each piece by itself.")
                          .arg(material.name));
    }
}

/// Adds a group like the node beside it, and the pieces below that.
NodeId addGroupOfPieces(Transaction& edit, const SplitNode& split, SplitBy by) {
    Node group = edit.scene().nodes[split.id];
    const MeshInstance whole = *group.instance();
    const QString name = group.name;
    const NodeId parent = group.parent;
    group.content = std::monostate();
    group.selectsAsOne = false;
    const NodeId id = edit.add(std::move(group), parent);

    int number = 0;
    for (const PieceMesh& piece : *split.pieces) {
        MeshInstance instance = whole;
        instance.mesh = piece.mesh;
        instance.materials.clear();
        for (const uint32_t slot : piece.originalSlots)
            instance.materials.push_back(whole.material(slot));
        if (std::ranges::none_of(instance.materials, [](MaterialId material) { return bool(material); }))
            instance.materials.clear();

        ++number;
        const MaterialId material = instance.material(0);
        Node node;
        node.name = by == SplitBy::Material && material ? edit.scene().materials[material].name
                                                        : name + ' ' + QString::number(number);
        node.transform.position = piece.position;
        node.content = std::move(instance);
        edit.add(std::move(node), id);
    }
    return id;
}

/// Hands the children, rows, keys, tracks and links of the nodes to their groups, and deletes the nodes.
void replaceByGroups(Transaction& edit, const std::vector<SplitNode>& splits) {
    const Scene& scene = edit.scene();
    IdMap heirs(IdMap::Unlisted::Keep);
    std::set<NodeId> groups;
    for (const SplitNode& split : splits) {
        heirs.set(split.id, split.group);
        groups.insert(split.group);
    }

    std::vector<NodeId> replaced;
    std::vector<Place> childPlaces;
    std::vector<Place> groupPlaces;
    std::vector<NodeRole> keys;
    for (const SplitNode& split : splits) {
        const Node& node = scene.nodes[split.id];
        replaced.push_back(split.id);
        auto row = uint32_t(split.pieces->size());
        for (const NodeId child : node.children) {
            // The groups that were added beside split children come last, and are placed through those children.
            if (!groups.contains(child))
                childPlaces.push_back({heirs[child], split.group, row++});
        }
        if (heirs[node.parent] == node.parent)
            groupPlaces.push_back({split.group, node.parent, node.row});
        // A part's key says what it is a copy of, and the group will be a new part.
        if (!node.origin)
            keys.push_back({split.group, node.key, {}, {}});
    }

    std::vector<NodeId> selected = edit.selection().ids();
    for (NodeId& id : selected)
        id = heirs[id];
    alterTracks(edit, [&](std::vector<Track>& tracks) {
        for (Track& track : tracks)
            if (track.property->owner == Owner::Node)
                remapLinks(track, heirs);
    });
    for (const NodeId camera : std::set(edit.nodeIndex().cameras()))
        if (const NodeId target = scene.nodes[camera].camera()->target; heirs[target] != target)
            edit.set(properties::cameraTarget(), camera.value, Link{heirs[target].value});
    if (!childPlaces.empty())
        edit.apply(moveNodes(std::move(childPlaces)));
    deleteNodes(edit, replaced);
    edit.apply(moveNodes(std::move(groupPlaces)));
    if (!keys.empty())
        edit.apply(setRoles(std::move(keys)));
    edit.select(Selection(selected));
}

} // namespace

std::vector<NodeId> splitMeshes(Transaction& edit, std::span<const NodeId> ids, SplitBy by) {
    const auto rest = edit.atRest();
    MeshCutter cutter(edit, by);
    std::vector<SplitNode> splits;
    bool hasClosedParts = false;
    for (const NodeId id : meshNodesUnder(edit.scene(), ids)) {
        const Node& node = edit.scene().nodes[id];
        if (!edit.scene().geometry(node))
            continue;
        if (warnIfClosedPart(edit, id)) {
            hasClosedParts = true;
        } else if (const std::vector<PieceMesh>& pieces = cutter.piecesOf(node); !pieces.empty()) {
            warnOfProjectedTextures(edit, node);
            splits.push_back({id, &pieces});
        }
    }
    if (splits.empty()) {
        if (!hasClosedParts)
            edit.warn(by == SplitBy::Material
                          ? Text::tr("There is nothing to split: no selected mesh has several materials.")
                          : Text::tr("There is nothing to split: no selected mesh has loose parts."));
        return {};
    }

    std::vector<NodeId> groups;
    for (SplitNode& split : splits) {
        split.group = addGroupOfPieces(edit, split, by);
        groups.push_back(split.group);
    }
    replaceByGroups(edit, splits);
    return groups;
}

} // namespace diorama
