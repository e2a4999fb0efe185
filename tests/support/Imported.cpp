#include "tests/support/Imported.h"

#include "core/Error.h"
#include "tests/support/Scenes.h"

namespace diorama::test {

Imported::Imported(const QString& path) {
    LoadedFile loaded = loadFile(path);
    scene = std::move(loaded.scene);
    warnings = loaded.warnings.join('\n');
}

NodeId Imported::id(const QString& name) const {
    for (const NodeId each : scene.nodes.ids())
        if (scene.nodes[each].name == name && scene.nodes[each].kind() != NodeKind::Group)
            return each;
    if (!named(scene, name))
        throw Error(name, "no such node in " + outline(scene));
    return named(scene, name);
}

const MeshData& Imported::mesh(const QString& name) const {
    return scene.meshes[std::get<MeshInstance>(node(name).content).mesh].geometry->data();
}

const Material& Imported::material(const QString& name, size_t slot) const {
    return scene.materials[std::get<MeshInstance>(node(name).content).material(slot)];
}

const Texture& Imported::texture(const QString& name, MapSlot slot) const {
    if (!material(name).map(slot))
        throw Error(name, QString("no %1 map").arg(mapSlotKeys[size_t(slot)]));
    return scene.textures[material(name).map(slot)];
}

Box Imported::bounds(const QString& name) const {
    const MeshData& data = mesh(name);
    const Mat4 matrix = world(name);
    Box box;
    for (const uint32_t vertex : data.indices)
        box.add(transformPoint(matrix, data.position(vertex)));
    return box;
}

} // namespace diorama::test
