#pragma once

#include "core/Warnings.h"
#include "core/io/assets/FileFinder.h"
#include "core/platform/Files.h"
#include "core/scene/Scene.h"

#include <map>

#include <QSet>

namespace diorama {

/// A texture as one material uses it.
struct MapUse {
    MapSlot slot = MapSlot::Diffuse;
    Texture texture; ///< With this use's own offset, scale and rotation.
};

/// What all importers do alike in building their scene.
class ModelBuilder {
public:
    ModelBuilder(const QString& path, Warnings& warnings);

    Scene scene;

    const QString& fileName() const { return m_fileName; }
    const QString& baseName() const { return m_baseName; }
    const QString& folder() const { return m_folder; }
    void warn(const QString& cause) { m_warnings.add(m_fileName, cause); }

    /// The path of a file that the model names, or nothing.
    QString findReferencedFile(const QString& written, const QString& alsoIn = {});
    /// These say that an image will be wanted. All such are decoded together, on all cores, when the first one is.
    void expectImage(const QByteArray& bytes) { m_expected.try_emplace(contentHash(viewOf(bytes)), bytes); }
    void expectImageFile(const QStringList& readings, const QString& alsoIn = {});
    /// The first of the readings that names a file. If none can be read, it warns and gives a missing texture.
    Texture textureFromFile(const QStringList& readings, const QString& place, const QString& alsoIn = {});
    Texture textureFromBytes(const QByteArray& bytes, const QString& name);

    /// Equal textures are shared. A placement that all the maps have in common becomes the material's.
    MaterialId addMaterial(Material material, std::vector<MapUse> maps);
    /// Triangles that use a vertex that is not finite are left out, with a warning; other bad numbers are mended.
    /// Without normals, edges sharper than `creaseDegrees` stay sharp.
    MeshId addMesh(const QString& name, MeshData data, double creaseDegrees);
    NodeId addNode(const QString& name, const Mat4& matrix, NodeId parent, decltype(Node::content) content = {});

    /// The scene under one top-level node, with every property in range.
    Scene finish();

private:
    void refuseIf(const QString& excess) const;
    void dimGlaringLights();
    QString findFirst(const QStringList& readings, const QString& alsoIn);
    ImagePtr decode(const QByteArray& bytes, const QString& name);

    QString m_fileName, m_baseName, m_folder;
    Warnings& m_warnings;
    FileFinder m_finder;
    std::map<QString, Texture> m_files;
    QSet<QString> m_expectedFiles;
    std::map<QString, QByteArray> m_expected; ///< By hash, like the next.
    std::map<QString, ImagePtr> m_decoded;
    std::multimap<const Image*, TextureId> m_textures;
};

} // namespace diorama
