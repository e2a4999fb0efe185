#include "app/import/studio/StudioFile.h"

#include "app/import/common/Placing.h"
#include "core/io/text/Encoding.h"
#include "core/platform/Files.h"

#include <QtEndian>

namespace diorama {

namespace {

enum class ChunkId : uint16_t {
    Ignored = 0x7FFF, ///< No reader knows this one.
    FloatColor = 0x0010,
    ByteColor = 0x0011,
    MasterScale = 0x0100,
    Editor = 0x3D3D,
    Object = 0x4000,
    Hidden = 0x4010,
    Mesh = 0x4100,
    Light = 0x4600,
    Spot = 0x4610,
    LightOff = 0x4620,
    Multiplier = 0x465B,
    Camera = 0x4700,
    Main = 0x4D4D,
    Keyframes = 0xB000,
};

/// A chunk begins with its id in two bytes, and its whole size in four.
constexpr size_t chunkHeaderSize = 6;

struct Chunk {
    ChunkId id;
    std::string_view body;

    /// One of the numbers with which the body begins, or zero if it is too short.
    double number(size_t index) const {
        const bool exists = (index + 1) * sizeof(float) <= body.size();
        return exists ? qFromLittleEndian<float>(body.data() + index * sizeof(float)) : 0;
    }
    Vec3 vector(size_t first) const { return {number(first), number(first + 1), number(first + 2)}; }
};

/// The chunks that follow each other in `bytes`, after `skipped` bytes of other data.
std::vector<Chunk> chunksIn(std::string_view bytes, size_t skipped = 0) {
    std::vector<Chunk> chunks;
    for (size_t at = skipped; at + chunkHeaderSize <= bytes.size();) {
        const size_t size = qFromLittleEndian<uint32_t>(bytes.data() + at + 2);
        if (size < chunkHeaderSize)
            break;
        chunks.push_back({ChunkId(qFromLittleEndian<uint16_t>(bytes.data() + at)),
                          bytes.substr(at + chunkHeaderSize, size - chunkHeaderSize)});
        at += size;
    }
    return chunks;
}

/// The matrix of a light or camera that is upright but for its `roll`, in degrees.
Mat4 aimedInStudio(const Vec3& position, const Vec3& target, double roll) {
    const Vec3 direction = unitOr(target - position, {0, 1, 0});
    const bool isVertical = direction.x == 0 && direction.y == 0;
    const Vec3 up = isVertical ? Vec3(0, -direction.z, 0) : Vec3(0, 0, 1);
    return lookingAlong(position, direction, up) * Mat4(rotationMatrix({0, 0, roll}));
}

/// The chunk holds a place, a target, a roll and a focal length.
void readStudioCamera(StudioObject& object, const Chunk& chunk) {
    object.matrix = aimedInStudio(chunk.vector(0), chunk.vector(3), chunk.number(6));
    // 3D Studio divides this by the focal length for the horizontal field of view.
    constexpr double degreeMillimetres = 2400;
    constexpr double widestView = 160;
    const double lens = chunk.number(7);
    const double horizontal = lens > 0 ? std::min(degreeMillimetres / lens, widestView) : 45;
    // The file has no clipping distances, so they are scaled to the way to the target.
    const double distance = glm::distance(chunk.vector(0), chunk.vector(3));
    const double reach = distance > 0 ? distance : 1;
    object.content =
        Camera{.fov = verticalFieldOfView(horizontal, 4.0 / 3), .nearClip = reach / 100, .farClip = reach * 1000};
}

/// The chunk holds a place, and then chunks. A spot's holds a target, and the angles of its inner and outer cones.
void readStudioLight(StudioObject& object, const Chunk& chunk) {
    object.matrix = translation(chunk.vector(0));
    Vec3 color(1);
    double multiplier = 1;
    std::optional<double> cone;
    for (const Chunk& part : chunksIn(chunk.body, 3 * sizeof(float))) {
        if (part.id == ChunkId::FloatColor) {
            color = part.vector(0);
        } else if (part.id == ChunkId::ByteColor && part.body.size() >= 3) {
            color = Vec3(uint8_t(part.body[0]), uint8_t(part.body[1]), uint8_t(part.body[2])) / 255.0;
        } else if (part.id == ChunkId::Multiplier) {
            multiplier = part.number(0);
        } else if (part.id == ChunkId::LightOff) {
            object.isHidden = true;
        } else if (part.id == ChunkId::Spot) {
            object.matrix = aimedInStudio(chunk.vector(0), part.vector(0), 0);
            cone = part.number(4);
        }
    }
    Light light = lightOfColor(cone ? LightType::Spot : LightType::Point, color * multiplier);
    if (cone)
        light.cutoff = *cone / 2;
    object.content = light;
}

void readStudioObject(StudioFile& file, const Chunk& chunk) {
    const std::string_view name = chunk.body.substr(0, chunk.body.find('\0'));
    const std::vector<Chunk> parts = chunksIn(chunk.body, name.size() + 1);
    const StudioObject named{decodeText(name), std::ranges::count(parts, ChunkId::Hidden, &Chunk::id) > 0};
    for (const Chunk& part : parts) {
        if (part.id == ChunkId::Mesh)
            file.meshes.push_back(named);
        else if (part.id == ChunkId::Camera)
            readStudioCamera(file.lightsAndCameras.emplace_back(named), part);
        else if (part.id == ChunkId::Light)
            readStudioLight(file.lightsAndCameras.emplace_back(named), part);
    }
}

bool hasRepeatedName(std::span<const StudioObject> objects) {
    QSet<QString> names;
    for (const StudioObject& object : objects)
        names.insert(object.name);
    return size_t(names.size()) < objects.size();
}

} // namespace

StudioFile readStudioFile(std::string_view bytes) {
    StudioFile file{{}, {}, copyOf(bytes)};
    const auto hideFromAssimp = [&](const Chunk& chunk) {
        const size_t start = size_t(chunk.body.data() - bytes.data()) - chunkHeaderSize;
        qToLittleEndian(uint16_t(ChunkId::Ignored), file.mended.data() + start);
    };
    const std::vector<Chunk> tops = chunksIn(bytes);
    if (tops.empty() || tops.front().id != ChunkId::Main)
        return file;
    for (const Chunk& section : chunksIn(tops.front().body)) {
        // The keyframes find their meshes by name, which is cut to ten letters. Assimp would show all the meshes of a
        // name at each of its nodes. Without the keyframes, each mesh stays where its vertices are.
        if (section.id == ChunkId::Keyframes && hasRepeatedName(file.meshes))
            hideFromAssimp(section);
        if (section.id != ChunkId::Editor)
            continue;
        for (const Chunk& chunk : chunksIn(section.body)) {
            // Programs disagree on what the master scale means, and Assimp divides by it.
            if (chunk.id == ChunkId::MasterScale)
                hideFromAssimp(chunk);
            else if (chunk.id == ChunkId::Object)
                readStudioObject(file, chunk);
        }
    }
    return file;
}

} // namespace diorama
