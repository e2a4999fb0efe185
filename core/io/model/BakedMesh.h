#pragma once

#include "core/scene/Poses.h"

#include <optional>

namespace diorama {

/// A node's mesh with the node's world matrix applied to it. It refers into the scene that it was made from.
struct BakedMesh {
    const Node& node;
    const MeshData& mesh;               ///< The original, whose UVs, colours and parts still apply.
    std::vector<Vec3> positions = {};   ///< In the world.
    std::vector<Vec3> normals = {};     ///< In the world, and of unit length.
    std::vector<uint32_t> indices = {}; ///< Front faces are anticlockwise, even if the node is mirrored.

    /// The box around `positions`.
    Box bounds() const;
    /// Whether the mesh is so far from the origin, for its size, that single precision would blur it. Survey
    /// coordinates are.
    bool needsDoublePrecision() const;

    /// Calls `visit` with the three vertex indices of each triangle.
    template <class Visitor>
    void forEachTriangle(const Visitor& visit) const {
        for (const MeshPart& part : mesh.parts) {
            if (part.primitive != Primitive::Triangles)
                continue;
            for (uint32_t i = part.first; i < part.first + part.count; i += 3)
                visit(glm::uvec3(indices[i], indices[i + 1], indices[i + 2]));
        }
    }
};

/// Moves a copy of a node's mesh into world space. Returns nothing if the node has no mesh, or an empty one.
std::optional<BakedMesh> bakeMesh(const Scene& scene, const Poses& poses, NodeId id);

} // namespace diorama
