#include "core/io/model/ExportJob.h"

#include "core/platform/Files.h"

// STL and PLY, both binary and little-endian.
namespace diorama {
namespace {

template <class Plain>
void appendRaw(QByteArray& bytes, const Plain& value) {
    bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
}

template <class Visitor>
void forEachTriangle(const ExportJob::Baked& baked, const Visitor& visit) {
    for (const MeshPart& part : baked.mesh.parts)
        for (uint32_t i = part.first; part.primitive == Primitive::Triangles && i < part.first + part.count; i += 3)
            visit(glm::uvec3(baked.indices[i], baked.indices[i + 1], baked.indices[i + 2]));
}

/// Whether single precision would blur the mesh, as it does survey coordinates.
bool needsDoubles(const ExportJob::Baked& baked) {
    Box box;
    for (const Vec3& position : baked.positions)
        box.add(position);
    return largest(glm::abs(box.center())) > 1000 * std::max(box.radius(), 1.0);
}

} // namespace

void exportStl(ExportJob& job) {
    QByteArray facets;
    uint32_t count = 0;
    job.lose(Text::tr("it holds only triangles, with no names, materials or colours"));
    job.forEachBaked([&](const ExportJob::Baked& baked) {
        if (needsDoubles(baked))
            job.lose(Text::tr("it holds single-precision numbers, so coordinates this far out lose detail"));
        forEachTriangle(baked, [&](const glm::uvec3& corners) {
            const Vec3 a = baked.positions[corners.x], b = baked.positions[corners.y], c = baked.positions[corners.z];
            for (const Vec3& vector : {unitOr(glm::cross(b - a, c - a), Vec3(0)), a, b, c})
                appendRaw(facets, glm::vec3(vector));
            appendRaw(facets, uint16_t(0));
            ++count;
        });
    });
    QByteArray header = QByteArray("Diorama").leftJustified(80, ' ');
    appendRaw(header, count);
    writeFileAtomically(job.path, std::array{header, facets});
}

void exportPly(ExportJob& job) {
    bool hasUvs = false, hasColors = false, hasDoubles = false, hasFaces = false, hasLines = false, hasPoints = false;
    job.forEachBaked([&](const ExportJob::Baked& baked) {
        hasUvs |= !baked.mesh.uvs.empty();
        hasColors |= !baked.mesh.colors.empty();
        hasDoubles |= needsDoubles(baked);
        hasFaces |= baked.mesh.count(Primitive::Triangles) > 0;
        hasLines |= baked.mesh.count(Primitive::Lines) > 0;
        hasPoints |= baked.mesh.count(Primitive::Points) > 0;
    });
    job.lose(Text::tr("it holds one mesh, with no names or materials"));
    if (hasLines || (hasFaces && hasPoints))
        job.lose(Text::tr("lines, and points among faces, become loose vertices"));

    QByteArray vertices, faces;
    uint32_t vertexCount = 0, faceCount = 0;
    job.forEachBaked([&](const ExportJob::Baked& baked) {
        const MeshData& mesh = baked.mesh;
        for (size_t i = 0; i < baked.positions.size(); ++i) {
            hasDoubles ? appendRaw(vertices, baked.positions[i]) : appendRaw(vertices, glm::vec3(baked.positions[i]));
            if (hasFaces)
                appendRaw(vertices, glm::vec3(baked.normals[i]));
            if (hasUvs)
                appendRaw(vertices, mesh.uvs.empty() ? glm::vec2(0) : mesh.uvs[i]);
            if (hasColors)
                appendRaw(
                    vertices,
                    glm::u8vec4((mesh.colors.empty() ? glm::vec4(1) : glm::clamp(mesh.colors[i], 0.F, 1.F)) * 255.F +
                                0.5F));
        }
        forEachTriangle(baked, [&](const glm::uvec3& corners) {
            appendRaw(faces.append('\3'), corners + vertexCount);
            ++faceCount;
        });
        vertexCount += uint32_t(baked.positions.size());
    });

    QByteArray header = "ply\nformat binary_little_endian 1.0\ncomment Diorama\nelement vertex " +
                        QByteArray::number(vertexCount) + '\n';
    const auto declare = [&](bool isThere, const QByteArray& type, const QByteArray& names) {
        for (const QByteArray& name : isThere ? names.split(' ') : QByteArrayList())
            header += "property " + type + ' ' + name + '\n';
    };
    declare(true, hasDoubles ? "double" : "float", "x y z");
    declare(hasFaces, "float", "nx ny nz");
    declare(hasUvs, "float", "s t");
    declare(hasColors, "uchar", "red green blue alpha");
    if (hasFaces)
        header += "element face " + QByteArray::number(faceCount) + "\nproperty list uchar uint vertex_indices\n";
    writeFileAtomically(job.path, std::array<QByteArray, 3>{header + "end_header\n", vertices, faces});
}

} // namespace diorama
