#include "app/import/threemf/ThreeMfMesh.h"

namespace diorama {

namespace {

using CornerProperties = std::array<ThreeMfProperty, 3>;

/// A triangle has its object's property unless it gives its own, and its first corner's unless it gives all three.
CornerProperties cornerPropertiesOf(pugi::xml_node triangle, pugi::xml_node object, const ThreeMfProperties& all) {
    const unsigned objectGroup = object.attribute("pid").as_uint();
    const pugi::xml_attribute first = triangle.attribute("p1");
    if (!first) {
        const ThreeMfProperty property = all.at(objectGroup, object.attribute("pindex").as_uint());
        return {property, property, property};
    }
    const unsigned group = triangle.attribute("pid").as_uint(objectGroup);
    return {all.at(group, first.as_uint()), all.at(group, triangle.attribute("p2").as_uint(first.as_uint())),
            all.at(group, triangle.attribute("p3").as_uint(first.as_uint()))};
}

bool hasSeveralColors(pugi::xml_node triangles, pugi::xml_node object, const ThreeMfProperties& all) {
    std::optional<glm::vec4> seen;
    for (const pugi::xml_node triangle : triangles.children("triangle")) {
        for (const ThreeMfProperty& corner : cornerPropertiesOf(triangle, object, all)) {
            if (corner.kind != ThreeMfProperty::Kind::Color)
                continue;
            if (seen && seen != corner.color)
                return true;
            seen = corner.color;
        }
    }
    return false;
}

/// Adds a copy of a vertex with the colour or UV of one corner, and returns its index.
uint32_t addCornerVertex(MeshData& mesh, uint32_t vertex, const ThreeMfProperty& corner) {
    const auto added = uint32_t(mesh.positions.size());
    mesh.positions.push_back(mesh.positions[vertex]);
    if (corner.kind == ThreeMfProperty::Kind::Uv) {
        mesh.uvs.resize(added, glm::vec2(0));
        mesh.uvs.push_back(corner.uv);
    } else {
        mesh.colors.resize(added, glm::vec4(1));
        mesh.colors.push_back(corner.color);
    }
    return added;
}

} // namespace

MeshInstance addThreeMfMesh(pugi::xml_node object, const QString& name, ThreeMfProperties& properties,
                            ModelBuilder& builder) {
    using Kind = ThreeMfProperty::Kind;
    MeshData data;
    for (const pugi::xml_node vertex : object.child("mesh").child("vertices").children("vertex")) {
        const auto along = [&](const char* axis) { return numberIn(vertex.attribute(axis).value(), infinity); };
        data.positions.emplace_back(along("x"), along("y"), along("z"));
    }
    const size_t vertexCount = data.positions.size();
    const pugi::xml_node triangles = object.child("mesh").child("triangles");
    const bool isPainted = hasSeveralColors(triangles, object, properties);

    std::map<MaterialId, std::vector<uint32_t>> indicesByMaterial;
    bool hasSlicerPaint = false;
    for (const pugi::xml_node triangle : triangles.children("triangle")) {
        const CornerProperties corners = cornerPropertiesOf(triangle, object, properties);
        const bool usesVertexColors = isPainted && corners[0].kind == Kind::Color;
        std::vector<uint32_t>& indices =
            indicesByMaterial[usesVertexColors ? properties.paintedMaterial() : properties.materialFor(corners[0])];
        constexpr const char* vertexKeys[] = {"v1", "v2", "v3"};
        for (size_t corner = 0; corner < corners.size(); ++corner) {
            const uint32_t vertex = triangle.attribute(vertexKeys[corner]).as_uint(invalidIndex);
            if (vertex >= vertexCount)
                indices.push_back(invalidIndex);
            else if (usesVertexColors || corners[0].kind == Kind::Uv)
                indices.push_back(addCornerVertex(data, vertex, corners[corner]));
            else
                indices.push_back(vertex);
        }
        if (triangle.attribute("paint_color") || triangle.attribute("slic3rpe:mmu_segmentation"))
            hasSlicerPaint = true;
    }
    if (hasSlicerPaint)
        builder.warn(Text::tr("colours that were painted in a slicer are in its own format, and are left out"));
    if (!data.uvs.empty())
        data.uvs.resize(data.positions.size(), glm::vec2(0));
    if (!data.colors.empty())
        data.colors.resize(data.positions.size(), glm::vec4(1));

    MeshInstance instance;
    for (const auto& [material, indices] : indicesByMaterial) {
        data.parts.push_back({Primitive::Triangles, uint32_t(data.indices.size()), uint32_t(indices.size()),
                              uint32_t(instance.materials.size())});
        data.indices.insert(data.indices.end(), indices.begin(), indices.end());
        instance.materials.push_back(material);
    }
    // The format has no normals, and mostly holds machined parts, whose shallow edges are meant to be sharp.
    constexpr double creaseDegrees = 30;
    instance.mesh = builder.addMesh(name, std::move(data), creaseDegrees);
    return instance;
}

} // namespace diorama
