#pragma once

#include "core/Progress.h"
#include "core/Warnings.h"
#include "core/io/assets/FileFinder.h"
#include "core/scene/Scene.h"

#include <QSet>

#include <map>

namespace diorama {

/// An index that names no vertex. ModelBuilder::addMesh() leaves out the primitives that use it.
inline constexpr uint32_t invalidIndex = 0xFFFFFFFF;

/// A texture as one material uses it.
struct MapUse {
    MapSlot slot = MapSlot::Diffuse;
    Texture texture; ///< With this use's own offset, scale and rotation.
};

/// Builds the scene for an importer, and does what all formats need: it finds and decodes images, shares equal
/// textures, drops broken geometry and brings values into range. Whatever it builds can be saved and opened again.
///
/// An importer adds materials, meshes and nodes, and then calls finish(). Passing a limit throws Error.
class ModelBuilder {
public:
    /// `path` is that of the model's main file.
    ModelBuilder(const QString& path, Warnings& warnings);

    /// The scene so far. An importer may also change it directly.
    Scene scene;

    /// The model's file name, such as "chair.obj".
    const QString& fileName() const { return m_fileName; }
    /// The file name without its extension, which names whatever the file leaves unnamed.
    const QString& baseName() const { return m_baseName; }
    const QString& folder() const { return m_folder; }
    /// Adds a warning about the model as a whole.
    void warn(const QString& cause) { m_warnings.add(m_fileName, cause); }

    /// Returns the path of a file that the model names as `written`, or an empty string if it cannot be found. It is
    /// looked for in the folder `alsoIn`, if that is given, and in the model's. A guess is told in a warning.
    QString findReferencedFile(const QString& written, const QString& alsoIn = {});

    // A model's text does not always say exactly what an image file is called: a # may be part of the name or begin a
    // comment, and a %20 may or may not stand for a blank. So these functions take a list of `candidates` for the name,
    // and use the first that leads to a file.

    /// Says that an image will be needed. When the first image is asked for, all that were announced in this way are
    /// decoded together, on all cores. It changes only the speed.
    void expectImage(const QByteArray& bytes);
    void expectImageFile(const QStringList& candidates, const QString& alsoIn = {});
    /// Decodes the announced images now, and reports each to `progress`. Throws Cancelled.
    void decodeExpectedImages(Progress& progress);
    /// Returns a texture for an image file. If that cannot be found or read, it adds a warning at `place` and returns a
    /// texture that is marked as missing.
    Texture textureFromFile(const QStringList& candidates, const QString& place, const QString& alsoIn = {});
    /// The same for an image file that is embedded in the model.
    Texture textureFromBytes(const QByteArray& bytes, const QString& name);

    /// Adds a material and those of its textures that the scene does not have yet. If all the maps have the same
    /// offset, scale and rotation, those become the material's.
    MaterialId addMaterial(Material material, std::vector<MapUse> maps);
    /// Adds a mesh. Primitives that use a missing vertex, or one that is not finite, are left out with a warning, and
    /// other bad numbers are replaced. Where normals are missing, edges sharper than `creaseDegrees` stay sharp.
    MeshId addMesh(const QString& name, MeshData data, double creaseDegrees);
    /// Adds a node as the last child of `parent`. `matrix` leads from the node's space to its parent's.
    NodeId addNode(const QString& name, const Mat4& matrix, NodeId parent, decltype(Node::content) content = {});

    /// Returns the scene, with all its nodes under one top-level node and every property in range. Call it once.
    Scene finish();

private:
    struct FoundFile {
        QString path = {}; ///< Empty if there is none.
        bool isGuess = false;
    };

    void refuseIf(const QString& excess) const;
    /// `suffixes` are as for FileFinder::guess().
    FoundFile findFirst(const QStringList& candidates, const QString& alsoIn, const QStringList& suffixes);
    void tellOfGuess(const QString& written, const FoundFile& found, const QString& place);
    void ignoreUnusedAlpha(Material& material, std::vector<MapUse>& maps);
    void useAsData(Texture& texture);
    ImagePtr decode(const QByteArray& bytes, const QString& name);
    TextureId findOrAddTexture(const Texture& texture);
    void gatherUnderOneNode();
    void dimGlaringLights();

    QString m_fileName;
    QString m_baseName;
    QString m_folder;
    Warnings& m_warnings;
    FileFinder m_finder;
    QSet<QString> m_expectedFiles;            ///< The paths that expectImageFile() has read.
    std::map<QString, QByteArray> m_expected; ///< Image files that wait to be decoded, by the hash of their bytes.
    std::map<QString, ImagePtr> m_decoded;    ///< By the same hash. Null if decoding failed.
    /// What textureFromFile() has returned, by path, and what textureFromBytes() has returned, by hash.
    std::map<QString, Texture> m_loadedTextures;
    std::map<ImagePtr, bool> m_isInvisible;                   ///< Whether an image's alpha is 0 everywhere.
    std::map<ImagePtr, ImagePtr> m_dataImages;                ///< What asDataImage() has made.
    std::multimap<const Image*, TextureId> m_texturesByImage; ///< The textures that are in the scene.
};

} // namespace diorama
