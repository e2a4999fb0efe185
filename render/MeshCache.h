#pragma once

#include "core/geometry/Geometry.h"
#include "render/gl/Objects.h"

#include <array>
#include <unordered_map>

namespace diorama {

/// The attribute locations of vertex.glsl.
enum Attribute : GLuint { PositionAttribute, NormalAttribute, UvAttribute, ColorAttribute, FirstInstanceAttribute };

struct GpuMesh {
    gl::VertexArray vertexArray;
    std::array<gl::Buffer, 4> attributes;
    gl::Buffer indices;
    std::weak_ptr<const Geometry> source;
};

/// Uploads each geometry when it is first drawn.
class MeshCache {
public:
    const GpuMesh& get(const GeometryPtr& geometry);
    void releaseUnused();

private:
    std::unordered_map<const Geometry*, GpuMesh> m_meshes;
};

} // namespace diorama
