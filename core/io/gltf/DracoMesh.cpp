#include "core/io/gltf/DracoMesh.h"

#include <draco/compression/decode.h>

#include <algorithm>

namespace diorama::gltf {

DracoMesh::DracoMesh(std::string_view bytes) {
    draco::DecoderBuffer buffer;
    buffer.Init(bytes.data(), bytes.size());
    auto decoded = draco::Decoder().DecodeMeshFromBuffer(&buffer);
    if (decoded.ok())
        m_mesh = std::move(decoded).value();
}

DracoMesh::~DracoMesh() = default;

std::vector<uint32_t> DracoMesh::indices() const {
    std::vector<uint32_t> corners;
    for (draco::FaceIndex face(0); face < m_mesh->num_faces(); ++face)
        for (const draco::PointIndex& point : m_mesh->face(face))
            corners.push_back(point.value());
    return corners;
}

bool DracoMesh::hasAttribute(int id) const {
    return m_mesh->GetAttributeByUniqueId(id) != nullptr;
}

std::vector<glm::vec4> DracoMesh::attribute(int id, std::optional<float> fullScale) const {
    const draco::PointAttribute& stored = *m_mesh->GetAttributeByUniqueId(id);
    // Draco scales integers down by itself only if its own flag says so, and not every encoder sets that.
    const bool needsScaling = !stored.normalized() && draco::IsDataTypeIntegral(stored.data_type());
    const float divisor = needsScaling ? fullScale.value_or(1) : 1;
    const int components = std::min<int>(stored.num_components(), glm::vec4::length());

    std::vector<glm::vec4> values;
    for (draco::PointIndex point(0); point < m_mesh->num_points(); ++point) {
        glm::vec4& value = values.emplace_back(0, 0, 0, 1);
        stored.ConvertValue(stored.mapped_index(point), int8_t(components), &value.x);
        for (int i = 0; i < components; ++i)
            value[i] /= divisor;
    }
    return values;
}

} // namespace diorama::gltf
