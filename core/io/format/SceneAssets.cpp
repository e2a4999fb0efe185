#include "core/io/format/SceneAssets.h"

#include "core/Error.h"
#include "core/io/SceneFile.h"
#include "core/io/assets/Images.h"
#include "core/io/format/MeshCodec.h"
#include "core/io/model/ExportJob.h"
#include "core/io/obj/ObjImport.h"
#include "core/platform/Files.h"

#include <QDir>
#include <QRegularExpression>

#include <future>

namespace diorama {
namespace {

/// A file that someone named by hand has no hash to check.
void checkAgainstName(const QString& name, std::string_view bytes) {
    static const QRegularExpression hashedName("^[0-9a-f]{32}\\.");
    if (name.contains(hashedName) && !name.startsWith(contentHash(bytes)))
        throw Error(name, Text::tr("it is damaged: its content does not match the hash in its name"));
}

/// A large mesh is hashed while it is decoded.
GeometryPtr checkedGeometry(std::string_view bytes, const QString& name) {
    constexpr size_t large = 1 << 22;
    std::future<void> check =
        std::async(bytes.size() > large ? std::launch::async | std::launch::deferred : std::launch::deferred,
                   checkAgainstName, name, bytes);
    try {
        GeometryPtr geometry = makeGeometry(decodeMesh(bytes, name));
        check.get();
        return geometry;
    } catch (const Error&) {
        // A wrong hash is the better explanation.
        if (check.valid())
            check.get();
        throw;
    }
}

/// All of a model's meshes where they stand, with one slot for each material in order of first use.
MeshData joinMeshes(const Scene& model) {
    ExportJob job{model, Poses(model), {}, {}, {}};
    model.walk([&](NodeId id, const Node&) { job.nodes.push_back(id); });
    MeshData joined;
    std::map<MaterialId, uint32_t> slotOf;
    job.forEachBaked([&](const ExportJob::Baked& baked) {
        const auto first = uint32_t(joined.positions.size());
        joined.positions.insert(joined.positions.end(), baked.positions.begin(), baked.positions.end());
        joined.normals.insert(joined.normals.end(), baked.normals.begin(), baked.normals.end());
        appendAttribute(joined.uvs, baked.mesh.uvs, first, joined.positions.size(), glm::vec2(0));
        appendAttribute(joined.colors, baked.mesh.colors, first, joined.positions.size(), glm::vec4(1));
        for (const MeshPart& part : baked.mesh.parts) {
            const uint32_t slot =
                slotOf.try_emplace(baked.node.instance()->material(part.slot), slotOf.size()).first->second;
            joined.parts.push_back({part.primitive, uint32_t(joined.indices.size()) + part.first, part.count, slot});
        }
        for (const uint32_t index : baked.indices)
            joined.indices.push_back(first + index);
    });
    return joined;
}

} // namespace

GeometryPtr FolderAssets::geometry(const QString& file) {
    const QString path = QDir(m_folder).filePath(file), name = fileNameOf(path);
    if (!QFileInfo::exists(path))
        return nullptr;
    if (name.endsWith(".obj", Qt::CaseInsensitive))
        return makeGeometry(importObjAsMesh(path, m_progress, m_warnings));
    if (modelSuffixes().contains(QFileInfo(name).suffix().toLower())) {
        const LoadedFile model = loadFile(path, m_progress);
        for (const QString& warning : model.warnings)
            m_warnings.add(warning.section(": ", 0, 0), warning.section(": ", 1));
        return makeGeometry(joinMeshes(model.scene));
    }
    if (!name.endsWith(".mesh", Qt::CaseInsensitive))
        throw Error(name, Text::tr("a mesh must be a .mesh file or a model"));
    return FileBytes(path).parseWith([&](auto bytes) { return checkedGeometry(bytes, name); });
}

// The hash is not checked, since people touch up these images in place.
ImagePtr FolderAssets::image(const QString& file) {
    const QString path = QDir(m_folder).filePath(file);
    return QFileInfo::exists(path) ? loadTexture(path).image : nullptr;
}

std::optional<std::string_view> ArchiveAssets::take(const QString& file) {
    const auto found = m_entries.find(file.toUtf8());
    if (found == m_entries.end())
        return {};
    const std::lock_guard lock(m_mutex);
    m_unread.erase(found->first);
    return found->second;
}

std::optional<std::string_view> ArchiveAssets::read(const QString& file) {
    const auto bytes = take(file);
    if (bytes)
        checkAgainstName(file, *bytes);
    return bytes;
}

GeometryPtr ArchiveAssets::geometry(const QString& file) {
    const auto bytes = take(file);
    return bytes ? checkedGeometry(*bytes, file) : nullptr;
}

ImagePtr ArchiveAssets::image(const QString& file) {
    const auto bytes = read(file);
    return bytes ? decodeImage(copyOf(*bytes), file) : nullptr;
}

} // namespace diorama
