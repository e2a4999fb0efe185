#include "core/io/FolderAssets.h"

#include "core/Error.h"
#include "core/io/SceneFile.h"
#include "core/io/assets/Images.h"
#include "core/io/model/BakedMesh.h"
#include "core/io/obj/ObjImport.h"
#include "core/io/packed/PackedPath.h"
#include "core/platform/Files.h"

#include <QDir>

#include <map>

namespace diorama {
namespace {

/// Joins all of a model's meshes where they stand in the world, with one slot for each material in order of first use.
MeshData joinModelMeshes(const Scene& model) {
    const Poses poses(model);
    MeshData joined;
    std::map<MaterialId, uint32_t> slotOfMaterial;
    model.walk([&](NodeId id, const Node& node) {
        const std::optional<BakedMesh> baked = bakeMesh(model, poses, id);
        if (!baked)
            return;
        const auto firstVertex = uint32_t(joined.positions.size());
        const auto firstIndex = uint32_t(joined.indices.size());
        joined.positions.insert(joined.positions.end(), baked->positions.begin(), baked->positions.end());
        joined.normals.insert(joined.normals.end(), baked->normals.begin(), baked->normals.end());
        appendAttribute(joined.uvs, baked->mesh.uvs, firstVertex, joined.positions.size(), glm::vec2(0));
        appendAttribute(joined.colors, baked->mesh.colors, firstVertex, joined.positions.size(), glm::vec4(1));
        for (const MeshPart& part : baked->mesh.parts) {
            const MaterialId material = node.instance()->material(part.slot);
            slotOfMaterial.try_emplace(material, uint32_t(slotOfMaterial.size()));
            joined.parts.push_back({part.primitive, firstIndex + part.first, part.count, slotOfMaterial[material]});
        }
        for (const uint32_t index : baked->indices)
            joined.indices.push_back(firstVertex + index);
    });
    return joined;
}

} // namespace

GeometryPtr FolderAssets::geometry(const QString& file) {
    const QString path = QDir(m_folder).filePath(file);
    const QString name = fileNameOf(path);
    if (!QFileInfo::exists(fileOnDisk(path)))
        return nullptr;
    if (name.endsWith(".obj", Qt::CaseInsensitive) && fileOnDisk(path) == path)
        return makeGeometry(importObjAsMesh(path, m_progress, m_warnings));
    if (modelSuffixes().contains(QFileInfo(name).suffix().toLower()))
        return makeGeometry(importAsOneMesh(path));
    if (!name.endsWith(".mesh", Qt::CaseInsensitive))
        throw Error(name, Text::tr("a mesh must be a .mesh file or a model"));
    return FileBytes(path).parseWith([&](std::string_view bytes) { return readMeshAsset(bytes, name); });
}

MeshData FolderAssets::importAsOneMesh(const QString& path) {
    const LoadedFile model = loadFile(path, m_progress);
    // Each warning is a place and a cause, with a colon between them.
    for (const QString& warning : model.warnings)
        m_warnings.add(warning.section(": ", 0, 0), warning.section(": ", 1));
    MeshData joined = joinModelMeshes(model.scene);
    if (joined.indices.empty())
        throw Error(fileNameOf(path), Text::tr("there is no mesh to export"));
    return joined;
}

// The hash is not checked, since people touch up these images in place.
ImagePtr FolderAssets::image(const QString& file) {
    const QString path = QDir(m_folder).filePath(file);
    return QFileInfo::exists(path) ? loadTexture(path).image : nullptr;
}

} // namespace diorama
