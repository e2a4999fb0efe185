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

/// The start of a `.mesh` file.
struct MeshHeader {
    // The bits of `flags`.
    static constexpr uint32_t hasUvs = 1;
    static constexpr uint32_t hasColors = 2;
    static constexpr uint32_t knownFlags = hasUvs | hasColors;

    std::array<char, 4> signature{'D', 'M', 'S', 'H'};
    uint32_t version = 1;
    uint32_t flags = 0;
    uint32_t vertexCount = 0;
    uint32_t indexCount = 0;
    uint32_t partCount = 0;
    std::array<double, 3> origin{};
};
static_assert(sizeof(MeshHeader) == 48);

/// A MeshPart as the file holds it.
struct StoredPart {
    uint32_t cornersEach = 0; ///< 1 for points, 2 for lines and 3 for triangles.
    uint32_t first = 0;
    uint32_t count = 0;
    uint32_t slot = 0;
};
static_assert(sizeof(StoredPart) == 16);

bool fitsInMesh(const StoredPart& part, const MeshHeader& header) {
    const bool isPrimitive = part.cornersEach >= 1 && part.cornersEach <= 3;
    return isPrimitive && part.count % part.cornersEach == 0 && size_t(part.first) + part.count <= header.indexCount &&
           part.slot < header.partCount;
}

template <class Item>
size_t sizeInBytes(const std::vector<Item>& items) {
    return items.size() * sizeof(Item);
}

template <class Item>
void appendArray(QByteArray& bytes, const std::vector<Item>& items) {
    bytes.append(reinterpret_cast<const char*>(items.data()), qsizetype(sizeInBytes(items)));
}

/// Copies `count` items from the front of `bytes`, and removes them there. Throws Error if there are too few.
template <class Item>
std::vector<Item> takeArray(std::string_view& bytes, size_t count, const QString& name) {
    if (count > bytes.size() / sizeof(Item))
        throw Error(name, Text::tr("the mesh is damaged: it is cut short"));
    std::vector<Item> items;
    reserveLarge(items, count);
    // resize() fills with zeros. Growing by one block at a time keeps those in the cache until they are overwritten.
    constexpr size_t itemsInBlock = 8192;
    while (items.size() < count) {
        const size_t done = items.size();
        items.resize(std::min(count, done + itemsInBlock));
        std::copy_n(bytes.data() + done * sizeof(Item), (items.size() - done) * sizeof(Item),
                    reinterpret_cast<char*>(&items[done]));
    }
    bytes.remove_prefix(count * sizeof(Item));
    return items;
}

/// Infinity and NaN are the floats with every bit of the exponent set. Testing that needs no branch, so it is quick.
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
    parts.reserve(mesh.parts.size());
    for (const MeshPart& part : mesh.parts)
        parts.push_back({cornerCount(part.primitive), part.first, part.count, part.slot});

    QByteArray bytes;
    const size_t size = sizeof header + sizeInBytes(parts) + sizeInBytes(mesh.positions) + sizeInBytes(mesh.normals) +
                        sizeInBytes(mesh.uvs) + sizeInBytes(mesh.colors) + sizeInBytes(mesh.indices);
    bytes.reserve(qsizetype(size));
    adviseLargePages(bytes.constData(), size);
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
    require(header.signature == MeshHeader().signature && header.version == 1 &&
                (header.flags & ~MeshHeader::knownFlags) == 0,
            Text::tr("its header is not that of a version 1 mesh"));

    if (const QString excess = triangleLimitError(header.indexCount / 3); !excess.isEmpty())
        throw Error(name, excess);

    MeshData mesh;
    mesh.origin = {header.origin[0], header.origin[1], header.origin[2]};
    for (const StoredPart& part : takeArray<StoredPart>(bytes, header.partCount, name)) {
        require(fitsInMesh(part, header), Text::tr("a part lies outside it"));
        mesh.parts.push_back({Primitive(part.cornersEach), part.first, part.count, part.slot});
    }
    mesh.positions = takeArray<glm::vec3>(bytes, header.vertexCount, name);
    mesh.normals = takeArray<glm::vec3>(bytes, header.vertexCount, name);
    mesh.uvs = takeArray<glm::vec2>(bytes, header.flags & MeshHeader::hasUvs ? header.vertexCount : 0, name);
    mesh.colors = takeArray<glm::vec4>(bytes, header.flags & MeshHeader::hasColors ? header.vertexCount : 0, name);
    mesh.indices = takeArray<uint32_t>(bytes, header.indexCount, name);
    require(bytes.empty(), Text::tr("it has data after its end"));
    // std::reduce() may take the indices in any order, which lets it work on several at once.
    const auto larger = [](uint32_t first, uint32_t second) { return std::max(first, second); };
    const uint32_t highestIndex = std::reduce(mesh.indices.begin(), mesh.indices.end(), 0U, larger);
    require(mesh.indices.empty() || highestIndex < header.vertexCount, Text::tr("an index is out of range"));
    require(isFinite(mesh.origin) && allFinite(mesh.positions) && allFinite(mesh.normals) && allFinite(mesh.uvs) &&
                allFinite(mesh.colors),
            Text::tr("a number is not finite"));
    return mesh;
}

} // namespace diorama
