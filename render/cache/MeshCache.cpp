#include "render/cache/MeshCache.h"

#include "render/gl/State.h"
#include "render/gl/TextureUnits.h"

namespace diorama {
namespace {

template <class Vector>
void uploadAttribute(const GpuMesh& mesh, Attribute attribute, const std::vector<Vector>& values) {
    if (values.empty())
        return;
    glBindBuffer(GL_ARRAY_BUFFER, mesh.attributes[attribute].name());
    glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(values.size() * sizeof(Vector)), values.data(), GL_STATIC_DRAW);
    glEnableVertexAttribArray(attribute);
    glVertexAttribPointer(attribute, Vector::length(), GL_FLOAT, GL_FALSE, 0, nullptr);
}

/// Uploads a list as a texture, row after row, since OpenGL ES 3.0 has no buffer textures.
template <class Texel>
void uploadList(const gl::Texture& texture, std::vector<Texel> texels, GLint storage, GLenum channels, GLenum type) {
    const size_t width = std::clamp<size_t>(texels.size(), 1, gl::maxSize(GL_MAX_TEXTURE_SIZE)),
                 height = texels.size() / width + 1;
    texels.resize(width * height);
    gl::bindTexture(IndexUnit, texture.name());
    glTexImage2D(GL_TEXTURE_2D, 0, storage, GLsizei(width), GLsizei(height), 0, channels, type, texels.data());
    gl::setSampling(GL_TEXTURE_2D, GL_NEAREST, GL_CLAMP_TO_EDGE);
}

} // namespace

const GpuMesh& MeshCache::get(const GeometryPtr& geometry) {
    GpuMesh& mesh = m_meshes[geometry.get()];
    // An expired entry is new, or belongs to earlier geometry that had the same address.
    if (!mesh.source.expired())
        return mesh;
    mesh = GpuMesh();
    mesh.source = geometry;
    const MeshData& data = geometry->data();
    glBindVertexArray(mesh.vertexArray.name());
    uploadAttribute(mesh, PositionAttribute, data.positions);
    uploadAttribute(mesh, NormalAttribute, data.normals);
    uploadAttribute(mesh, UvAttribute, data.uvs);
    uploadAttribute(mesh, ColorAttribute, data.colors);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, mesh.indices.name());
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, GLsizeiptr(data.indices.size() * sizeof(uint32_t)), data.indices.data(),
                 GL_STATIC_DRAW);
    return mesh;
}

void MeshCache::bind(const GeometryPtr& geometry) {
    glBindVertexArray(get(geometry).vertexArray.name());
    // An attribute with no array takes its current value, which OpenGL 3.3 leaves undefined after a draw that had one.
    if (geometry->data().uvs.empty())
        glVertexAttrib4f(UvAttribute, 0, 0, 0, 1);
    if (geometry->data().colors.empty())
        glVertexAttrib4f(ColorAttribute, 0, 0, 0, 1);
}

const GpuMesh& MeshCache::getAsTextures(const GeometryPtr& geometry) {
    get(geometry);
    GpuMesh& mesh = m_meshes[geometry.get()];
    if (mesh.hasTextures)
        return mesh;
    const MeshData& data = geometry->data();
    std::vector<uint32_t> indices = data.indices;
    // strokes.glsl reads an index with a flag in its top bit, and a vertex as three texels.
    constexpr uint32_t innerEdgeFlag = 0x8000'0000;
    for (size_t i = 0; i < data.innerEdges.size(); ++i) {
        if (data.innerEdges[i])
            indices[i] |= innerEdgeFlag;
    }
    std::vector<glm::vec4> vertices;
    vertices.reserve(data.positions.size() * 3);
    for (size_t i = 0; i < data.positions.size(); ++i) {
        const glm::vec2 uv = data.uvs.empty() ? glm::vec2(0) : data.uvs[i];
        vertices.emplace_back(data.positions[i], uv.x);
        vertices.emplace_back(data.normals[i], uv.y);
        vertices.push_back(data.colors.empty() ? glm::vec4(1) : data.colors[i]);
    }
    uploadList(mesh.indexTexture, std::move(indices), GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT);
    uploadList(mesh.vertexTexture, std::move(vertices), GL_RGBA32F, GL_RGBA, GL_FLOAT);
    mesh.hasTextures = true;
    return mesh;
}

void MeshCache::releaseUnused() {
    std::erase_if(m_meshes, [](const auto& entry) { return entry.second.source.expired(); });
}

} // namespace diorama
