#pragma once

#include "core/io/SceneFile.h"
#include "core/scene/Poses.h"

namespace diorama::test {

/// A model file that has been imported, with short ways to ask about its nodes by name.
struct Imported {
    explicit Imported(const QString& path);

    Scene scene;
    QString warnings; ///< All of them, one a line.

    /// The first node of that name that holds a mesh, light or camera, or else the first of that name. Throws Error if
    /// there is none.
    NodeId id(const QString& name) const;
    const Node& node(const QString& name) const { return scene.nodes[id(name)]; }
    bool isShown(const QString& name) const { return Poses(scene).isShown(id(name)); }
    Mat4 world(const QString& name) const { return Poses(scene).matrix(id(name)); }
    /// The way that a light or camera points in the world.
    Vec3 forward(const QString& name) const { return -glm::normalize(Vec3(world(name)[2])); }

    const MeshData& mesh(const QString& name) const;
    const Material& material(const QString& name, size_t slot = 0) const;
    /// The texture in a slot of the node's first material. Throws Error if there is none.
    const Texture& texture(const QString& name, MapSlot slot) const;
    /// The box in the world around the node's own mesh.
    Box bounds(const QString& name) const;
};

} // namespace diorama::test
