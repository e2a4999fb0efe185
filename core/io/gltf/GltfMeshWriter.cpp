#include "core/io/gltf/GltfMeshWriter.h"

namespace diorama::gltf {
namespace {

/// Appends a copy of a vertex, and returns its index.
uint32_t duplicateVertex(MeshData& mesh, uint32_t vertex) {
    const auto copyWithin = [vertex](auto& attribute) {
        if (!attribute.empty())
            attribute.push_back(attribute[vertex]);
    };
    copyWithin(mesh.positions);
    copyWithin(mesh.normals);
    copyWithin(mesh.uvs);
    copyWithin(mesh.colors);
    return uint32_t(mesh.positions.size() - 1);
}

/// Blender drops a triangle that uses a vertex twice, or uses the same three as another. Such triangles get vertices of
/// their own here, so that they survive.
void separateRepeatedTriangles(MeshData& mesh) {
    // For each triangle, its vertices in rising order and the place of its first index. Sorting brings repeats
    // together.
    std::vector<std::pair<std::array<uint32_t, 3>, uint32_t>> triangles;
    for (const MeshPart& part : mesh.parts) {
        if (part.primitive != Primitive::Triangles)
            continue;
        for (uint32_t i = part.first; i < part.first + part.count; i += 3) {
            std::array corners{mesh.indices[i], mesh.indices[i + 1], mesh.indices[i + 2]};
            std::ranges::sort(corners);
            triangles.emplace_back(corners, i);
        }
    }
    std::ranges::sort(triangles);

    for (size_t place = 0; place < triangles.size(); ++place) {
        const auto& [corners, firstIndex] = triangles[place];
        const bool repeatsVertex = corners[0] == corners[1] || corners[1] == corners[2];
        const bool repeatsTriangle = place > 0 && triangles[place - 1].first == corners;
        if (repeatsVertex || repeatsTriangle)
            for (uint32_t i = firstIndex; i < firstIndex + 3; ++i)
                mesh.indices[i] = duplicateVertex(mesh, mesh.indices[i]);
    }
}

/// glTF wants normals of unit length, V running down the image, and linear colours.
void convertToGltfConventions(MeshData& mesh) {
    for (glm::vec3& normal : mesh.normals)
        normal = unitOr(normal, {0, 1, 0});
    for (glm::vec2& uv : mesh.uvs)
        uv.y = 1 - uv.y;
    for (glm::vec4& color : mesh.colors)
        color = glm::clamp(Vec4(fromDisplay(Vec3(color), ColorSpace::Srgb), color.a), 0.0, 1.0);
}

PrimitiveMode modeForPart(const MeshPart& part) {
    switch (part.primitive) {
    case Primitive::Points: return PrimitiveMode::Points;
    case Primitive::Lines: return PrimitiveMode::Lines;
    case Primitive::Triangles: break;
    }
    return PrimitiveMode::Triangles;
}

} // namespace

template <class Vector>
int MeshWriter::addAttribute(const std::vector<Vector>& values, const QJsonObject& accessor) {
    return m_file.addAccessor(bytesOf(values), ComponentType::Float, Vector::length(), BufferTarget::Vertices,
                              accessor);
}

MeshWriter::Accessors MeshWriter::addGeometry(MeshData mesh) {
    separateRepeatedTriangles(mesh);
    convertToGltfConventions(mesh);
    Box box;
    for (const glm::vec3& position : mesh.positions)
        box.add(position);

    Accessors added;
    added.attributes["POSITION"] = addAttribute(mesh.positions, {{"min", listOf(box.min)}, {"max", listOf(box.max)}});
    if (mesh.count(Primitive::Triangles) > 0)
        added.attributes["NORMAL"] = addAttribute(mesh.normals);
    if (!mesh.uvs.empty())
        added.attributes["TEXCOORD_0"] = addAttribute(mesh.uvs);
    if (!mesh.colors.empty())
        added.attributes["COLOR_0"] = addAttribute(mesh.colors);
    for (const MeshPart& part : mesh.parts) {
        std::optional<int>& accessor = added.parts.emplace_back();
        if (part.count > 0)
            accessor = m_file.addAccessor(bytesOf(std::span(mesh.indices).subspan(part.first, part.count)),
                                          ComponentType::UnsignedInt, 1, BufferTarget::Indices);
    }
    return added;
}

int MeshWriter::addMesh(const MeshInstance& instance) {
    const Mesh& mesh = m_job.scene.meshes[instance.mesh];
    const MeshData& data = mesh.geometry->data();
    if (!m_geometries.contains(&data))
        m_geometries[&data] = addGeometry(data);
    const Accessors& accessors = m_geometries[&data];

    QJsonArray primitives;
    for (size_t i = 0; i < data.parts.size(); ++i) {
        const std::optional<int> indices = accessors.parts[i];
        if (!indices)
            continue;
        const MeshPart& part = data.parts[i];
        const MaterialId material = instance.material(part.slot);
        QJsonObject attributes = accessors.attributes;
        if (!m_job.scene.material(material).vertexColors)
            attributes.remove("COLOR_0");
        if (part.primitive != Primitive::Triangles)
            attributes.remove("NORMAL");
        primitives.append(QJsonObject{{"attributes", attributes},
                                      {"indices", *indices},
                                      {"mode", int(modeForPart(part))},
                                      {"material", m_materials.indexOf(material, *mesh.geometry)}});
    }
    return m_file.add("meshes", {{"name", mesh.name}, {"primitives", primitives}});
}

int MeshWriter::indexOf(const MeshInstance& instance) {
    const auto [entry, isNew] = m_meshes.try_emplace({instance.mesh, instance.materials});
    if (isNew)
        entry->second = addMesh(instance);
    return entry->second;
}

} // namespace diorama::gltf
