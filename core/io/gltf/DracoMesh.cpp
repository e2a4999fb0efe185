#include "core/io/gltf/GltfData.h"

#include <draco/compression/decode.h>

namespace diorama::gltf {

void Data::decompress(const QJsonValue& primitive) {
    m_decodedVectors.clear();
    m_decodedIndices.clear();
    const QJsonValue packed = primitive["extensions"]["KHR_draco_mesh_compression"];
    if (!packed.isObject())
        return;
    const std::string_view bytes = bufferView(packed["bufferView"]);
    draco::DecoderBuffer buffer;
    buffer.Init(bytes.data(), bytes.size());
    const auto decoded = draco::Decoder().DecodeMeshFromBuffer(&buffer);
    if (!decoded.ok())
        refuse(Text::tr("the Draco data in bufferViews[%1] is damaged").arg(packed["bufferView"].toInt()));
    const draco::Mesh& mesh = *decoded.value();

    std::vector<uint32_t>& corners = m_decodedIndices[primitive["indices"].toInt(-1)];
    for (draco::FaceIndex face(0); face < mesh.num_faces(); ++face)
        for (const draco::PointIndex& point : mesh.face(face))
            corners.push_back(point.value());

    for (const QString& name : packed["attributes"].toObject().keys()) {
        const draco::PointAttribute* attribute = mesh.GetAttributeByUniqueId(packed["attributes"][name].toInt());
        const QJsonValue accessor = primitive["attributes"][name];
        if (!attribute || !accessor.isDouble())
            continue;
        // Draco scales whole numbers down only if its own flag says so, which not every encoder sets.
        const QJsonObject described = item("accessors", accessor);
        const float fullScale = described["componentType"] == 5121 ? 255 : 65535;
        const bool needsScaling = described["normalized"].toBool() && !attribute->normalized() &&
                                  draco::IsDataTypeIntegral(attribute->data_type());
        const int count = std::min<int>(attribute->num_components(), 4);
        std::vector<glm::vec4>& values = m_decodedVectors[accessor.toInt()] = {};
        for (draco::PointIndex point(0); point < mesh.num_points(); ++point) {
            glm::vec4& value = values.emplace_back(0, 0, 0, 1);
            attribute->ConvertValue(attribute->mapped_index(point), int8_t(count), &value.x);
            for (int i = 0; i < count && needsScaling; ++i)
                value[i] /= fullScale;
        }
    }
}

} // namespace diorama::gltf
