#include "app/import/common/AssimpMeshes.h"

#include "app/import/common/AssimpReader.h"
#include "core/geometry/Triangulate.h"

#include <glm/gtc/type_ptr.hpp>

namespace diorama {

namespace {

void appendVertices(MeshData& mesh, const MeshPiece& piece) {
    const aiMesh& from = *piece.mesh;
    const aiVector3D* fromUvs = from.mTextureCoords[from.HasTextureCoords(piece.uvChannel) ? piece.uvChannel : 0];
    const size_t first = mesh.positions.size();
    std::vector<glm::vec2> uvs;
    for (unsigned i = 0; i < from.mNumVertices; ++i) {
        mesh.positions.emplace_back(toVec3(from.mVertices[i]));
        mesh.normals.emplace_back(from.mNormals && piece.hasUsableNormals ? toVec3(from.mNormals[i]) : Vec3(0));
        if (fromUvs)
            uvs.emplace_back(toVec3(fromUvs[i]));
    }
    appendAttribute(mesh.uvs, uvs, first, mesh.positions.size(), glm::vec2(0));
}

/// Adds a part for each kind of primitive that Assimp's mesh has. Its vertices begin at `firstVertex` in ours.
void appendParts(MeshData& mesh, const aiMesh& from, uint32_t firstVertex, uint32_t slot) {
    const auto indexOf = [&](unsigned vertex) {
        return vertex < from.mNumVertices ? firstVertex + vertex : invalidIndex;
    };
    std::vector<uint32_t> points;
    std::vector<uint32_t> lines;
    std::vector<uint32_t> triangles;
    std::vector<Vec3> polygon;
    std::vector<uint32_t> corners;
    for (const aiFace& face : std::span(from.mFaces, from.mNumFaces)) {
        const std::span vertices(face.mIndices, face.mNumIndices);
        if (vertices.size() == 1) {
            points.push_back(indexOf(vertices[0]));
        } else if (vertices.size() == 2) {
            lines.insert(lines.end(), {indexOf(vertices[0]), indexOf(vertices[1])});
        } else {
            polygon.clear();
            corners.clear();
            for (const unsigned vertex : vertices)
                polygon.push_back(vertex < from.mNumVertices ? toVec3(from.mVertices[vertex]) : Vec3(0));
            triangulate(polygon, corners);
            for (const uint32_t corner : corners)
                triangles.push_back(indexOf(vertices[corner]));
        }
    }
    // A mesh with no faces is a point cloud.
    if (from.mNumFaces == 0)
        for (unsigned vertex = 0; vertex < from.mNumVertices; ++vertex)
            points.push_back(indexOf(vertex));

    const auto addPart = [&](Primitive primitive, const std::vector<uint32_t>& indices) {
        if (!indices.empty())
            mesh.parts.push_back({primitive, uint32_t(mesh.indices.size()), uint32_t(indices.size()), slot});
        mesh.indices.insert(mesh.indices.end(), indices.begin(), indices.end());
    };
    addPart(Primitive::Points, points);
    addPart(Primitive::Lines, lines);
    addPart(Primitive::Triangles, triangles);
}

/// Moves the vertices by a matrix. If that mirrors them, the triangles keep their fronts.
void applyOffset(MeshData& mesh, const Mat4& offset) {
    const Mat4 forNormals = glm::transpose(safeInverse(offset));
    for (glm::vec3& position : mesh.positions)
        position = transformPoint(offset, position);
    for (glm::vec3& normal : mesh.normals)
        normal = transformVector(forNormals, normal);
    if (glm::determinant(offset) >= 0)
        return;
    for (const MeshPart& part : mesh.parts)
        if (part.primitive == Primitive::Triangles)
            for (uint32_t corner = part.first; corner < part.first + part.count; corner += 3)
                std::swap(mesh.indices[corner + 1], mesh.indices[corner + 2]);
}

/// The first layer of vertex colours that someone has painted. Exporters often write a layer that was made and never
/// used, which is all white or all black.
std::optional<unsigned> paintedLayerOf(const std::vector<MeshPiece>& pieces) {
    for (unsigned layer = 0; layer < AI_MAX_NUMBER_OF_COLOR_SETS; ++layer) {
        const auto isAll = [&](float level) {
            const auto isBlank = [&](const aiColor4D& color) {
                return color.r == level && color.g == level && color.b == level && (color.a == 0 || color.a == 1);
            };
            return std::ranges::all_of(pieces, [&](const MeshPiece& piece) {
                return !piece.mesh->HasVertexColors(layer) ||
                       std::ranges::all_of(std::span(piece.mesh->mColors[layer], piece.mesh->mNumVertices), isBlank);
            });
        };
        if (!isAll(1) && !isAll(0))
            return layer;
    }
    return {};
}

} // namespace

MeshInstance AssimpMeshes::instanceOf(const QString& name, const std::vector<MeshPiece>& pieces, const Mat4& offset) {
    GeometryKey key;
    for (const MeshPiece& piece : pieces)
        key.first.emplace_back(piece.mesh, piece.uvChannel);
    // A matrix that is not finite would break the order of the keys.
    const Mat4 usableOffset = std::isfinite(glm::determinant(offset)) ? offset : Mat4(1);
    std::copy_n(glm::value_ptr(usableOffset), key.second.size(), key.second.begin());
    Joined& joined = m_meshes[key];
    if (!joined.mesh)
        joined = join(name, pieces, usableOffset);

    MeshInstance instance{joined.mesh, {}};
    for (const SlotSide& side : joined.sides)
        instance.materials.push_back(materialFor(*pieces[side.original].recipe, side.isOneSided));
    return instance;
}

AssimpMeshes::Joined AssimpMeshes::join(const QString& name, const std::vector<MeshPiece>& pieces, const Mat4& offset) {
    MeshData data;
    for (uint32_t slot = 0; slot < pieces.size(); ++slot) {
        const aiMesh& mesh = *pieces[slot].mesh;
        if (mesh.GetNumUVChannels() > 1 || mesh.GetNumColorChannels() > 1)
            m_builder.warn(Text::tr("a mesh has several sets of UVs or colours, and only the one in use is kept"));
        const auto firstVertex = uint32_t(data.positions.size());
        appendVertices(data, pieces[slot]);
        appendParts(data, mesh, firstVertex, slot);
        ++m_piecesRead;
        m_progress.report(std::min(double(m_piecesRead) / (m_source.mNumMeshes + 1), 1.0));
    }
    appendColors(data, pieces);
    if (offset != Mat4(1))
        applyOffset(data, offset);

    Joined joined;
    joined.sides = separateTwinFaces(data, uint32_t(pieces.size()));
    constexpr double usualCrease = 55;
    joined.mesh = m_builder.addMesh(name, std::move(data), usualCrease);
    return joined;
}

void AssimpMeshes::appendColors(MeshData& data, const std::vector<MeshPiece>& pieces) {
    const std::optional<unsigned> layer = paintedLayerOf(pieces);
    if (!layer)
        return;
    for (const MeshPiece& piece : pieces) {
        const Material& material = piece.recipe->material;
        if (!piece.mesh->HasVertexColors(*layer)) {
            // Vertex colours take the place of the material's colour, so this piece is painted in that.
            const Vec3 color = glm::clamp(material.diffuse, 0.0, 1.0);
            const glm::vec4 encoded(linearToSrgb(color.r), linearToSrgb(color.g), linearToSrgb(color.b), 1);
            data.colors.insert(data.colors.end(), piece.mesh->mNumVertices, encoded);
            continue;
        }
        for (const aiColor4D& color : std::span(piece.mesh->mColors[*layer], piece.mesh->mNumVertices))
            data.colors.emplace_back(color.r, color.g, color.b, color.a);
        if (!material.vertexColors)
            m_builder.warn(Text::tr("a material with a colour or image of its own hides its mesh’s vertex colours; to "
                                    "see them, turn on its “Vertex colours”"));
    }
}

MaterialId AssimpMeshes::materialFor(const MaterialRecipe& recipe, bool isOneSided) {
    MaterialId& id = m_materials[{&recipe, isOneSided}];
    if (!id) {
        Material material = recipe.material;
        if (isOneSided)
            material.cull = Cull::Back;
        id = m_builder.addMaterial(std::move(material), recipe.maps);
    }
    return id;
}

} // namespace diorama
