#include "app/import/studio/StudioFile.h"

#include "app/import/common/Placing.h"
#include "core/io/text/Encoding.h"
#include "core/platform/Files.h"

#include <QtEndian>

#include <algorithm>
#include <array>
#include <bit>
#include <set>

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
    Vertices = 0x4110,
    Faces = 0x4120,
    FaceMaterial = 0x4130,
    SmoothingGroups = 0x4150,
    Light = 0x4600,
    Spot = 0x4610,
    LightOff = 0x4620,
    Multiplier = 0x465B,
    Camera = 0x4700,
    Main = 0x4D4D,
    MaterialName = 0xA000,
    Material = 0xAFFF,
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
    /// The same for numbers of two bytes.
    size_t word(size_t index) const {
        return (index + 1) * 2 <= body.size() ? qFromLittleEndian<uint16_t>(body.data() + index * 2) : 0;
    }
    /// The text with which the body begins.
    std::string_view name() const { return body.substr(0, body.find('\0')); }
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

/// Changes a copy of a file, in which everything keeps its length. The views that it is given are of the original.
class StudioMender {
public:
    StudioMender(std::string_view bytes, StudioFile& file) : m_bytes(bytes), m_file(file) {}

    void hide(const Chunk& chunk) {
        qToLittleEndian(uint16_t(ChunkId::Ignored), placeOf(chunk.body) - chunkHeaderSize);
    }

    /// Assimp ignores letter case, so it would merge materials whose names differ only in that. Call this first.
    void renameAlikeMaterials(std::span<const Chunk> editor) {
        std::vector<std::string_view> names;
        std::set<QByteArray> taken;
        for (const Chunk& material : editor)
            for (const Chunk& part : material.id == ChunkId::Material ? chunksIn(material.body) : std::vector<Chunk>())
                if (part.id == ChunkId::MaterialName)
                    names.push_back(part.name());
        std::set<std::string_view> kept;
        for (const std::string_view name : names)
            if (taken.insert(copyOf(name).toLower()).second)
                kept.insert(name);
        for (const std::string_view name : names) {
            if (!kept.contains(name) && !m_newNames.contains(name))
                chooseNewName(name, taken);
            rename(name);
        }
    }

    /// Returns whether any face of the mesh is in a smoothing group.
    bool mendMesh(const Chunk& mesh) {
        const std::vector<Chunk> parts = chunksIn(mesh.body);
        const auto vertices = std::ranges::find(parts, ChunkId::Vertices, &Chunk::id);
        const auto faces = std::ranges::find(parts, ChunkId::Faces, &Chunk::id);
        if (vertices == parts.end() || faces == parts.end())
            return false;
        bool hasGroups = false;
        // After their count, the faces have three corners and a word of flags each.
        for (const Chunk& part : chunksIn(faces->body, 2 + 8 * faces->word(0))) {
            if (part.id == ChunkId::FaceMaterial)
                rename(part.name());
            if (part.id == ChunkId::SmoothingGroups && part.body.find_first_not_of('\0') != std::string_view::npos) {
                hasGroups = true;
                keepUngroupedFacesFlat(*vertices, *faces, part);
            }
        }
        return hasGroups;
    }

    /// Assimp knows only the materials that come before a mesh. Call this last, since it moves the chunks.
    void putMaterialsFirst(std::span<const Chunk> editor) {
        QByteArray materials, others;
        for (const Chunk& chunk : editor) {
            const char* const start = placeOf(chunk.body) - chunkHeaderSize;
            const size_t size = chunkHeaderSize + chunk.body.size();
            if (qFromLittleEndian<uint32_t>(start + 2) != size)
                break;
            (chunk.id == ChunkId::Material ? materials : others).append(start, qsizetype(size));
        }
        if (!materials.isEmpty())
            std::ranges::copy(materials.append(others), placeOf(editor.front().body) - chunkHeaderSize);
    }

private:
    char* placeOf(std::string_view part) { return m_file.mended.data() + (part.data() - m_bytes.data()); }

    /// Changes one character to a sign or digit.
    void chooseNewName(std::string_view name, std::set<QByteArray>& taken) {
        for (size_t index = 0; index < name.size(); ++index) {
            for (char sign = '!'; sign < 'A'; ++sign) {
                QByteArray changed = copyOf(name);
                changed[qsizetype(index)] = sign;
                if (taken.insert(changed.toLower()).second) {
                    m_newNames[name] = changed;
                    m_file.materialNames[decodeText(viewOf(changed))] = decodeText(name);
                    return;
                }
            }
        }
    }

    void rename(std::string_view name) {
        if (const auto found = m_newNames.find(name); found != m_newNames.end())
            std::ranges::copy(found->second, placeOf(name));
    }

    /// A face in no group is flat, but Assimp smooths it with all its neighbours. So it gets a group that they lack.
    void keepUngroupedFacesFlat(const Chunk& vertices, const Chunk& faces, const Chunk& groups) {
        const size_t count = std::min(faces.word(0), groups.body.size() / 4);
        const auto groupsOf = [&](size_t face) { return qFromLittleEndian<uint32_t>(groups.body.data() + 4 * face); };
        // Assimp smooths across all the vertices at one position.
        std::map<std::array<uint32_t, 3>, uint32_t> groupsAtPosition;
        const Chunk positions{vertices.id, vertices.body.substr(std::min<size_t>(2, vertices.body.size()))};
        const auto groupsAt = [&](size_t face, size_t corner) -> uint32_t& {
            // Adding zero turns a negative zero into a positive one.
            const glm::vec3 position(positions.vector(3 * faces.word(1 + 4 * face + corner)) + 0.0);
            return groupsAtPosition[std::bit_cast<std::array<uint32_t, 3>>(position)];
        };
        for (size_t face = 0; face < count; ++face)
            for (size_t corner = 0; corner < 3; ++corner)
                groupsAt(face, corner) |= groupsOf(face);
        for (size_t face = 0; face < count; ++face) {
            if (groupsOf(face) != 0)
                continue;
            // There are only 32 groups. At the tip of a fan they run out, and then the other corners choose.
            uint32_t free = ~0U;
            for (size_t corner = 0; corner < 3; ++corner)
                if ((free & ~groupsAt(face, corner)) != 0)
                    free &= ~groupsAt(face, corner);
            const uint32_t group = std::bit_floor(free);
            for (size_t corner = 0; corner < 3; ++corner)
                groupsAt(face, corner) |= group;
            qToLittleEndian(group, placeOf(groups.body) + 4 * face);
        }
    }

    std::string_view m_bytes;
    StudioFile& m_file;
    std::map<std::string_view, QByteArray> m_newNames; ///< Of materials, by their names in the file.
};

void readStudioObject(StudioFile& file, const Chunk& chunk, StudioMender& mender) {
    const std::string_view name = chunk.name();
    const std::vector<Chunk> parts = chunksIn(chunk.body, name.size() + 1);
    const StudioObject named{decodeText(name), std::ranges::count(parts, ChunkId::Hidden, &Chunk::id) > 0};
    for (const Chunk& part : parts) {
        if (part.id == ChunkId::Mesh)
            file.meshes.emplace_back(named).hasSmoothingGroups = mender.mendMesh(part);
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
    StudioMender mender(bytes, file);
    const std::vector<Chunk> tops = chunksIn(bytes);
    if (tops.empty() || tops.front().id != ChunkId::Main)
        return file;
    for (const Chunk& section : chunksIn(tops.front().body)) {
        // The keyframes find their meshes by name, which is cut to ten letters. Assimp would show all the meshes of a
        // name at each of its nodes. Without the keyframes, each mesh stays where its vertices are.
        if (section.id == ChunkId::Keyframes && hasRepeatedName(file.meshes))
            mender.hide(section);
        if (section.id != ChunkId::Editor)
            continue;
        const std::vector<Chunk> editor = chunksIn(section.body);
        mender.renameAlikeMaterials(editor);
        for (const Chunk& chunk : editor) {
            // Programs disagree on what the master scale means, and Assimp divides by it.
            if (chunk.id == ChunkId::MasterScale)
                mender.hide(chunk);
            else if (chunk.id == ChunkId::Object)
                readStudioObject(file, chunk, mender);
        }
        mender.putMaterialsFirst(editor);
    }
    return file;
}

} // namespace diorama
