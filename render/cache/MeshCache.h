#pragma once

#include "core/geometry/Geometry.h"
#include "render/gl/Objects.h"

#include <array>
#include <unordered_map>

namespace diorama {

/// The attribute locations of vertex.glsl.
enum Attribute : GLuint { PositionAttribute, NormalAttribute, UvAttribute, ColorAttribute, FirstInstanceAttribute };

/// What the driver holds of one Geometry.
struct GpuMesh {
    gl::VertexArray vertexArray;
    std::array<gl::Buffer, 4> attributes; ///< Indexed by the location of the attribute.
    gl::Buffer indices;
    gl::Texture indexTexture, vertexTexture; ///< The same data for strokes.glsl, once `hasTextures` is set.
    bool hasTextures = false;
    std::weak_ptr<const Geometry> source;
};

/// Uploads each geometry when it is first drawn.
class MeshCache {
public:
    /// Uploads the geometry, unless that has been done.
    const GpuMesh& get(const GeometryPtr& geometry);
    /// Makes its vertex array current. UVs or colours that it lacks read as (0, 0, 0, 1), OpenGL's initial value.
    void bind(const GeometryPtr& geometry);
    /// As get(), and also uploads the textures that strokes.glsl reads.
    const GpuMesh& getAsTextures(const GeometryPtr& geometry);
    /// Frees what was uploaded for geometry that no longer exists.
    void releaseUnused();

private:
    std::unordered_map<const Geometry*, GpuMesh> m_meshes;
};

} // namespace diorama
