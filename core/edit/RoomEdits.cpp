#include "core/edit/RoomEdits.h"

#include "core/Error.h"
#include "core/Text.h"
#include "core/document/NodeIndex.h"
#include "core/edit/AssetEdits.h"
#include "core/property/KnownProperties.h"

#include <set>

namespace diorama {
namespace {

constexpr double roomWallThickness = 0.2;
/// A float holds this exactly, so what is put on the floor gets a height of exactly zero.
constexpr double roomFloorThickness = 0.125;

MaterialId addMattMaterial(Transaction& edit, const QString& name, const Vec3& color) {
    Material material = plainMaterial(name, color);
    material.specular = Vec3(0);
    return addMaterial(edit, std::move(material));
}

void addRoomPart(Transaction& edit, NodeId room, const QString& name, const Shape& shape, const Transform& transform,
                 MaterialId material) {
    Mesh mesh = meshOf(shape);
    mesh.name = UniqueNames(edit.scene().meshes).take(name);
    Node node;
    node.name = UniqueNames(edit.nodeIndex().names()).take(name);
    node.transform = transform;
    node.content = MeshInstance{edit.add(std::move(mesh)), {material}};
    edit.add(std::move(node), room);
}

Shape withOneMoreOpening(Shape wall, Opening::Kind kind) {
    std::vector<Opening> openings = readOpenings(wall.openings);
    if (openings.size() >= maxOpenings)
        throw Error(Text::tr("A wall has at most %1 doors and windows.").arg(maxOpenings));
    openings.push_back(nextOpening(wall, kind));
    wall.openings = writeOpenings(openings);
    return wall;
}

} // namespace

NodeId addRoom(Transaction& edit, const Vec3& ground, const Vec3& size) {
    Node group;
    group.name = UniqueNames(edit.nodeIndex().names()).take(Text::tr("Room"));
    group.transform.position = ground;
    const NodeId room = edit.add(std::move(group));

    const Vec3 outside = withoutNoise(size + 2 * roomWallThickness);
    addRoomPart(edit, room, Text::tr("Floor"), {.size = {outside.x, roomFloorThickness, outside.z}},
                {.position = {0, -roomFloorThickness / 2, 0}},
                addMattMaterial(edit, Text::tr("Floor"), {0.42, 0.31, 0.22}));

    // Each wall's own +Z faces into the room. The back and the front cover the corners.
    const MaterialId plaster = addMattMaterial(edit, Text::tr("Walls"), {0.8, 0.78, 0.73});
    const Shape across{.kind = ShapeKind::Wall, .size = {outside.x, size.y, roomWallThickness}};
    const Shape along{.kind = ShapeKind::Wall, .size = {size.z, size.y, roomWallThickness}};
    const Vec3 reach = withoutNoise((size + roomWallThickness) / 2.0);
    addRoomPart(edit, room, Text::tr("Back Wall"), withOneMoreOpening(across, Opening::Kind::Window),
                {.position = {0, 0, -reach.z}}, plaster);
    addRoomPart(edit, room, Text::tr("Left Wall"), withOneMoreOpening(along, Opening::Kind::Door),
                {.position = {-reach.x, 0, 0}, .rotation = {0, 90, 0}}, plaster);
    addRoomPart(edit, room, Text::tr("Right Wall"), along, {.position = {reach.x, 0, 0}, .rotation = {0, -90, 0}},
                plaster);
    addRoomPart(edit, room, Text::tr("Front Wall"), across, {.position = {0, 0, reach.z}, .rotation = {0, 180, 0}},
                plaster);
    edit.select(Selection(room));
    return room;
}

const Shape* wallOf(const Scene& scene, const Node& node) {
    const Mesh* mesh = node.instance() ? scene.meshes.find(node.instance()->mesh) : nullptr;
    return mesh && mesh->shape && mesh->shape->kind == ShapeKind::Wall ? &*mesh->shape : nullptr;
}

void addOpening(Transaction& edit, std::span<const NodeId> ids, Opening::Kind kind) {
    std::set<MeshId> seen;
    std::vector<Assignment> assignments;
    for (const NodeId id : ids) {
        const Node& node = edit.scene().nodes[id];
        const Shape* wall = wallOf(edit.scene(), node);
        if (wall && seen.insert(node.instance()->mesh).second)
            assignments.push_back({node.instance()->mesh.value, withOneMoreOpening(*wall, kind).openings});
    }
    edit.set(properties::wallOpenings(), std::move(assignments));
}

} // namespace diorama
