#include "render/MeshCache.h"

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
    for (GLuint row = 0; row < 3; ++row) {
        glEnableVertexAttribArray(FirstInstanceAttribute + row);
        glVertexAttribDivisor(FirstInstanceAttribute + row, 1);
    }
    return mesh;
}

void MeshCache::releaseUnused() {
    std::erase_if(m_meshes, [](const auto& entry) { return entry.second.source.expired(); });
}

} // namespace diorama
