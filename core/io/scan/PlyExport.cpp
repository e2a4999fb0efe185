#include "core/io/scan/PlyExport.h"

#include "core/io/model/RawBytes.h"
#include "core/platform/Files.h"

namespace diorama {
namespace {

/// What any of the meshes has. All the vertices of a PLY file have the same properties, so this decides them.
struct PlyContents {
    bool hasUvs = false;
    bool hasColors = false;
    bool hasDoubles = false;
    bool hasFaces = false;
    bool hasLines = false;
    bool hasPoints = false;
};

PlyContents plyContentsOf(ExportJob& job) {
    PlyContents contents;
    job.forEachBakedMesh([&](const BakedMesh& baked) {
        contents.hasUvs |= !baked.mesh.uvs.empty();
        contents.hasColors |= !baked.mesh.colors.empty();
        contents.hasDoubles |= baked.needsDoublePrecision();
        contents.hasFaces |= baked.mesh.count(Primitive::Triangles) > 0;
        contents.hasLines |= baked.mesh.count(Primitive::Lines) > 0;
        contents.hasPoints |= baked.mesh.count(Primitive::Points) > 0;
    });
    return contents;
}

/// The order of the values is the one that plyHeader() declares.
void appendPlyVertex(QByteArray& bytes, const PlyContents& contents, const BakedMesh& baked, size_t vertex) {
    const MeshData& mesh = baked.mesh;
    if (contents.hasDoubles)
        appendRaw(bytes, baked.positions[vertex]);
    else
        appendRaw(bytes, glm::vec3(baked.positions[vertex]));
    if (contents.hasFaces)
        appendRaw(bytes, glm::vec3(baked.normals[vertex]));
    if (contents.hasUvs)
        appendRaw(bytes, mesh.uvs.empty() ? glm::vec2(0) : mesh.uvs[vertex]);
    if (contents.hasColors) {
        const glm::vec4 color = mesh.colors.empty() ? glm::vec4(1) : glm::clamp(mesh.colors[vertex], 0.F, 1.F);
        appendRaw(bytes, glm::u8vec4(color * 255.F + 0.5F));
    }
}

QByteArray plyHeader(const PlyContents& contents, uint32_t vertexCount, uint32_t faceCount, uint32_t edgeCount) {
    QByteArray header = "ply\nformat binary_little_endian 1.0\ncomment Diorama\n";
    const auto declare = [&](const QByteArray& type, const QByteArrayList& names) {
        for (const QByteArray& name : names)
            header += "property " + type + ' ' + name + '\n';
    };
    header += "element vertex " + QByteArray::number(vertexCount) + '\n';
    declare(contents.hasDoubles ? "double" : "float", {"x", "y", "z"});
    if (contents.hasFaces)
        declare("float", {"nx", "ny", "nz"});
    if (contents.hasUvs)
        declare("float", {"s", "t"});
    if (contents.hasColors)
        declare("uchar", {"red", "green", "blue", "alpha"});
    if (contents.hasFaces)
        header += "element face " + QByteArray::number(faceCount) + "\nproperty list uchar uint vertex_indices\n";
    if (contents.hasLines) {
        header += "element edge " + QByteArray::number(edgeCount) + '\n';
        declare("uint", {"vertex1", "vertex2"});
    }
    return header + "end_header\n";
}

} // namespace

void exportPly(ExportJob& job) {
    const PlyContents contents = plyContentsOf(job);
    job.noteLoss(Text::tr("it holds one mesh, with no names or materials"));
    if (contents.hasPoints && (contents.hasFaces || contents.hasLines))
        job.noteLoss(Text::tr("points among faces or lines become loose vertices"));

    QByteArray vertices;
    QByteArray faces;
    QByteArray edges;
    uint32_t vertexCount = 0;
    uint32_t faceCount = 0;
    job.forEachBakedMesh([&](const BakedMesh& baked) {
        for (size_t vertex = 0; vertex < baked.positions.size(); ++vertex)
            appendPlyVertex(vertices, contents, baked, vertex);
        baked.forEachTriangle([&](const glm::uvec3& corners) {
            appendRaw(faces, uint8_t(cornerCount(Primitive::Triangles)));
            appendRaw(faces, corners + vertexCount);
            ++faceCount;
        });
        for (const MeshPart& part : baked.mesh.parts)
            if (part.primitive == Primitive::Lines)
                for (const uint32_t end : std::span(baked.indices).subspan(part.first, part.count))
                    appendRaw(edges, end + vertexCount);
        vertexCount += uint32_t(baked.positions.size());
    });
    const auto edgeCount = uint32_t(size_t(edges.size()) / sizeof(glm::uvec2));
    writeFileAtomically(job.path,
                        std::array{plyHeader(contents, vertexCount, faceCount, edgeCount), vertices, faces, edges});
}

} // namespace diorama
