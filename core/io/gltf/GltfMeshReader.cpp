#include "core/io/gltf/GltfMeshReader.h"

#include "core/io/text/JsonText.h"
#include "core/platform/Parallel.h"

#include <numeric>

namespace diorama::gltf {
namespace {

/// A mode that is out of range is taken as the nearest one.
PrimitiveMode modeOfPrimitive(const json::Item& primitive) {
    const int given = primitive["mode"].toInt(int(PrimitiveMode::Triangles));
    return PrimitiveMode(std::clamp(given, int(PrimitiveMode::Points), int(PrimitiveMode::TriangleFan)));
}

Primitive primitiveOfMode(PrimitiveMode mode) {
    switch (mode) {
    case PrimitiveMode::Points: return Primitive::Points;
    case PrimitiveMode::Lines:
    case PrimitiveMode::LineLoop:
    case PrimitiveMode::LineStrip: return Primitive::Lines;
    default: return Primitive::Triangles;
    }
}

std::vector<uint32_t> linesOfStrip(const std::vector<uint32_t>& strip) {
    std::vector<uint32_t> lines;
    for (size_t i = 1; i < strip.size(); ++i)
        lines.insert(lines.end(), {strip[i - 1], strip[i]});
    return lines;
}

std::vector<uint32_t> trianglesOfStrip(const std::vector<uint32_t>& strip) {
    std::vector<uint32_t> triangles;
    for (size_t i = 2; i < strip.size(); ++i) {
        // Every other triangle is reversed, so that all face the same way.
        if (i % 2 == 0)
            triangles.insert(triangles.end(), {strip[i - 2], strip[i - 1], strip[i]});
        else
            triangles.insert(triangles.end(), {strip[i - 1], strip[i - 2], strip[i]});
    }
    return triangles;
}

std::vector<uint32_t> trianglesOfFan(const std::vector<uint32_t>& fan) {
    std::vector<uint32_t> triangles;
    for (size_t i = 2; i < fan.size(); ++i)
        triangles.insert(triangles.end(), {fan[0], fan[i - 1], fan[i]});
    return triangles;
}

/// Turns the indices of any mode into those of separate points, lines or triangles.
std::vector<uint32_t> asSeparatePrimitives(PrimitiveMode mode, std::vector<uint32_t> indices) {
    switch (mode) {
    case PrimitiveMode::LineLoop:
        if (indices.size() > 1)
            indices.push_back(indices.front());
        return linesOfStrip(indices);
    case PrimitiveMode::LineStrip: return linesOfStrip(indices);
    case PrimitiveMode::TriangleStrip: return trianglesOfStrip(indices);
    case PrimitiveMode::TriangleFan: return trianglesOfFan(indices);
    default: return indices;
    }
}

/// Appends `more` to `list`. Most meshes have one primitive, whose memory is then taken over instead of copied.
template <class Item>
void moveToEnd(std::vector<Item>& list, std::vector<Item> more) {
    if (list.empty())
        list = std::move(more);
    else
        std::ranges::copy(more, std::back_inserter(list)); // GCC 14 wrongly warns of an overflow in insert().
}

glm::vec3 normalFromGltf(const glm::vec4& normal) {
    return {normal};
}

/// glTF's V runs down the image, and ours runs up.
glm::vec2 uvFromGltf(const glm::vec4& uv) {
    return {uv.x, 1 - uv.y};
}

/// glTF's vertex colours are linear, and ours are sRGB.
glm::vec4 vertexColorFromGltf(const Vec4& color) {
    // Geometry takes an alpha of exactly zero at every vertex as unset, but in glTF it means invisible.
    constexpr double minAlpha = 1e-30;
    return Vec4(toDisplay(glm::clamp(Vec3(color), 0.0, 1.0), ColorSpace::Srgb), std::max(color.a, minAlpha));
}

} // namespace

MeshReader::MeshReader(Data& data, ModelBuilder& builder, Progress& progress)
    : m_data(data), m_builder(builder), m_progress(progress) {
    for (const json::Item& mesh : data.list("meshes"))
        for (const json::Item& primitive : mesh["primitives"].elements())
            m_totalWork += workIn(primitive);
}

double MeshReader::workIn(const json::Item& primitive) const {
    const int accessor = indexIn(primitive["attributes"]["POSITION"]);
    const auto& accessors = m_data.list("accessors");
    return accessor >= 0 && accessor < accessors.size() ? std::max(accessors[accessor]["count"].toInt(), 0) : 0;
}

void MeshReader::advance(double work) {
    m_workDone += work;
    m_progress.report(std::min(m_workDone / m_totalWork, 1.0));
}

const MeshInstance& MeshReader::instanceOf(int index) {
    const json::Item source = m_data.item("meshes", index);
    MeshInstance& instance = m_meshes[index];
    if (instance.mesh)
        return instance;

    MeshData mesh;
    double finishingWork = 0;
    // Primitives often have the same attributes, and then share their vertices. This is by those and the set of UVs.
    std::map<std::pair<QByteArray, int>, VertexRange> sharedVertices;
    for (const json::Item& primitive : source["primitives"].elements()) {
        const ImportedMaterial& material = materialOf(primitive);
        m_data.decompress(primitive);
        const json::Item attributes = primitive["attributes"];
        const auto [vertices, isNew] = sharedVertices.try_emplace({json::value(attributes.toQt()), material.uvSet});
        if (isNew)
            vertices->second = addVertices(mesh, attributes, material.uvSet);
        // The vertices, the indices and the finishing of the mesh count as a third each.
        const double third = workIn(primitive) / 3;
        advance(third);
        addPart(mesh, primitive, vertices->second);
        instance.materials.push_back(material.id);
        advance(third);
        finishingWork += third;
    }
    const QString name = source["name"].toString();
    // The specification asks for flat shading where a mesh has no normals.
    constexpr double creaseDegrees = 0;
    instance.mesh = m_builder.addMesh(name.isEmpty() ? m_builder.baseName() : name, std::move(mesh), creaseDegrees);
    advance(finishingWork);
    return instance;
}

const ImportedMaterial& MeshReader::materialOf(const json::Item& primitive) {
    const auto [entry, isNew] = m_materials.try_emplace(indexIn(primitive["material"]));
    if (isNew)
        entry->second = importMaterial(m_data, m_builder, primitive["material"]);
    return entry->second;
}

MeshReader::VertexRange MeshReader::addVertices(MeshData& mesh, const json::Item& attributes, int uvSet) {
    const size_t first = mesh.positions.size();
    const auto read = [&](const std::string& name, const auto& convert) {
        const std::vector<glm::vec4> given = m_data.vectors(indexIn(attributes[name]));
        std::vector<decltype(convert(given.front()))> values;
        reserveLarge(values, given.size());
        std::ranges::transform(given, std::back_inserter(values), convert);
        return values;
    };
    moveToEnd(mesh.positions, read("POSITION", [](const glm::vec4& position) { return glm::vec3(position); }));

    const auto append = [&](auto& list, const std::string& name, auto blank, const auto& convert) {
        std::vector<decltype(blank)> values;
        if (attributes[name].is(json::Kind::Number))
            values = read(name, convert);
        if (first == 0 && values.size() == mesh.positions.size())
            list = std::move(values);
        else
            appendAttribute(list, values, first, mesh.positions.size(), blank);
    };
    append(mesh.normals, "NORMAL", glm::vec3(0), normalFromGltf);
    append(mesh.uvs, "TEXCOORD_" + std::to_string(uvSet), glm::vec2(0), uvFromGltf);
    append(mesh.colors, "COLOR_0", glm::vec4(1), vertexColorFromGltf);
    return {uint32_t(first), uint32_t(mesh.positions.size() - first)};
}

void MeshReader::addPart(MeshData& mesh, const json::Item& primitive, VertexRange vertices) {
    if (primitive["targets"].is(json::Kind::Array))
        m_builder.warn(Text::tr("morph targets are left out"));
    std::vector<uint32_t> indices;
    if (primitive.has("indices")) {
        indices = m_data.indices(indexIn(primitive["indices"]));
    } else {
        indices.resize(vertices.count);
        std::iota(indices.begin(), indices.end(), 0);
    }
    const PrimitiveMode mode = modeOfPrimitive(primitive);
    indices = asSeparatePrimitives(mode, std::move(indices));

    const auto slot = uint32_t(mesh.parts.size());
    mesh.parts.push_back({primitiveOfMode(mode), uint32_t(mesh.indices.size()), uint32_t(indices.size()), slot});
    for (uint32_t& index : indices)
        index = index < vertices.count ? vertices.first + index : invalidIndex;
    moveToEnd(mesh.indices, std::move(indices));
}

} // namespace diorama::gltf
