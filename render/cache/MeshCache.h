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
    gl::Texture indexTexture, vertexTexture;
    bool hasTextures = false;
    std::weak_ptr<const Geometry> source;
};

/// Uploads each geometry when it is first drawn.
class MeshCache {
public:
    const GpuMesh& get(const GeometryPtr& geometry);
    /// Makes its vertex array current. UVs or colours that it lacks read as (0, 0, 0, 1), OpenGL's initial value.
    void bind(const GeometryPtr& geometry);
    /// With the textures that strokes.glsl reads filled in too.
    const GpuMesh& getAsTextures(const GeometryPtr& geometry);
    void releaseUnused();

private:
    std::unordered_map<const Geometry*, GpuMesh> m_meshes;
};

} // namespace diorama
