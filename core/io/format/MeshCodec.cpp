#include "core/io/format/MeshCodec.h"

#include "core/Error.h"
#include "core/platform/Parallel.h"
#include "core/scene/Limits.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <numeric>

namespace diorama {
namespace {

static_assert(std::endian::native == std::endian::little, "mesh arrays are stored as they lie in memory");

struct MeshHeader {
    static constexpr uint32_t hasUvs = 1, hasColors = 2;

    std::array<char, 4> signature{'D', 'M', 'S', 'H'};
    uint32_t version = 1;
    uint32_t flags = 0;
    uint32_t vertexCount = 0;
    uint32_t indexCount = 0;
    uint32_t partCount = 0;
    std::array<double, 3> origin{};
};
static_assert(sizeof(MeshHeader) == 48);

using StoredPart = std::array<uint32_t, 4>;

template <class Item>
void appendArray(QByteArray& bytes, const std::vector<Item>& items) {
    bytes.append(reinterpret_cast<const char*>(items.data()), std::ssize(items) * qsizetype(sizeof(Item)));
}

template <class Item>
std::vector<Item> takeArray(std::string_view& bytes, size_t count, const QString& name) {
    if (count > bytes.size() / sizeof(Item))
        throw Error(name, Text::tr("the mesh is damaged: it is cut short"));
    std::vector<Item> items;
    reserveLarge(items, count);
    // A block at a time, so that what is cleared is still in the cache when it is filled.
    for (size_t done = 0; done < count; done = items.size()) {
        items.resize(std::min(count, done + 8192));
        std::copy_n(bytes.data() + done * sizeof(Item), (items.size() - done) * sizeof(Item),
                    reinterpret_cast<char*>(&items[done]));
    }
    bytes.remove_prefix(count * sizeof(Item));
    return items;
}

template <class Vector>
bool allFinite(const std::vector<Vector>& items) {
    constexpr uint32_t exponent = 0x7F800000;
    uint32_t highest = 0;
    for (const Vector& item : items)
        for (int i = 0; i < Vector::length(); ++i)
            highest = std::max(highest, std::bit_cast<uint32_t>((&item.x)[i]) & exponent);
    return highest != exponent;
}

} // namespace

QByteArray encodeMesh(const MeshData& mesh) {
    const MeshHeader header{.flags = (mesh.uvs.empty() ? 0 : MeshHeader::hasUvs) |
                                     (mesh.colors.empty() ? 0 : MeshHeader::hasColors),
                            .vertexCount = uint32_t(mesh.positions.size()),
                            .indexCount = uint32_t(mesh.indices.size()),
                            .partCount = uint32_t(mesh.parts.size()),
                            .origin = {mesh.origin.x, mesh.origin.y, mesh.origin.z}};
    std::vector<StoredPart> parts;
    for (const MeshPart& part : mesh.parts)
        parts.push_back({uint32_t(part.primitive), part.first, part.count, part.slot});

    QByteArray bytes;
    const size_t size = sizeof header + parts.size() * 16 + mesh.positions.size() * 24 + mesh.uvs.size() * 8 +
                        mesh.colors.size() * 16 + mesh.indices.size() * 4;
    bytes.reserve(qsizetype(size));
    appendArray(bytes, std::vector{header});
    appendArray(bytes, parts);
    appendArray(bytes, mesh.positions);
    appendArray(bytes, mesh.normals);
    appendArray(bytes, mesh.uvs);
    appendArray(bytes, mesh.colors);
    appendArray(bytes, mesh.indices);
    return bytes;
}

MeshData decodeMesh(std::string_view bytes, const QString& name) {
    const auto require = [&](bool holds, const QString& otherwise) {
        if (!holds)
            throw Error(name, Text::tr("the mesh is damaged: %1").arg(otherwise));
    };
    const MeshHeader header = takeArray<MeshHeader>(bytes, 1, name).front();
    require(header.signature == MeshHeader().signature && header.version == 1 && header.flags <= 3,
            Text::tr("its header is not that of a version 1 mesh"));

    if (const QString excess = triangleLimitError(header.indexCount / 3); !excess.isEmpty())
        throw Error(name, excess);

    MeshData mesh;
    mesh.origin = {header.origin[0], header.origin[1], header.origin[2]};
    for (const auto& [primitive, first, count, slot] : takeArray<StoredPart>(bytes, header.partCount, name)) {
        require(primitive >= 1 && primitive <= 3 && count % primitive == 0 &&
                    size_t(first) + count <= header.indexCount && slot < header.partCount,
                Text::tr("a part lies outside it"));
        mesh.parts.push_back({Primitive(primitive), first, count, slot});
    }
    mesh.positions = takeArray<glm::vec3>(bytes, header.vertexCount, name);
    mesh.normals = takeArray<glm::vec3>(bytes, header.vertexCount, name);
    mesh.uvs = takeArray<glm::vec2>(bytes, header.flags & MeshHeader::hasUvs ? header.vertexCount : 0, name);
    mesh.colors = takeArray<glm::vec4>(bytes, header.flags & MeshHeader::hasColors ? header.vertexCount : 0, name);
    mesh.indices = takeArray<uint32_t>(bytes, header.indexCount, name);
    require(bytes.empty(), Text::tr("it has data after its end"));
    require(mesh.indices.empty() ||
                std::reduce(mesh.indices.begin(), mesh.indices.end(), 0U,
                            [](uint32_t a, uint32_t b) { return std::max(a, b); }) < header.vertexCount,
            Text::tr("an index is out of range"));
    require(isFinite(mesh.origin) && allFinite(mesh.positions) && allFinite(mesh.normals) && allFinite(mesh.uvs) &&
                allFinite(mesh.colors),
            Text::tr("a number is not finite"));
    return mesh;
}

} // namespace diorama
