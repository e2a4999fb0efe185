#pragma once

#include "core/io/gltf/GltfFile.h"
#include "core/io/model/ExportJob.h"

namespace diorama::gltf {

/// Adds materials to a glTF file, with their textures and images.
class MaterialWriter {
public:
    MaterialWriter(ExportJob& job, File& file) : m_job(job), m_file(file) {}

    /// Returns the index in the file of a material as it looks on this geometry, and adds it if it is new.
    int indexOf(MaterialId id, const Geometry& geometry);

private:
    /// One of our materials may need several in glTF, since how it must be written depends on the mesh.
    struct Variant {
        MaterialId id;
        bool allowsTextures = true; ///< glTF forbids them on a mesh that has no UVs.
        /// Vertex colours replace a classic material's colour, but glTF multiplies by them, so the colour must be
        /// white.
        bool isWhitened = false;
        bool usesVertexAlpha = false;

        auto operator<=>(const Variant&) const = default;
    };

    QJsonObject describe(const Material& material, const Variant& variant);
    QJsonObject describeMetalRoughness(const Material& material, const Variant& variant);
    void addOtherMaps(QJsonObject& json, const Material& material, const Variant& variant);
    void addEmissionAndExtensions(QJsonObject& json, const Material& material);
    void addAlphaMode(QJsonObject& json, const Material& material, const Variant& variant);

    /// The texture in a slot, or null if there is none or it cannot be written.
    const Texture* usableMap(const Material& material, const Variant& variant, MapSlot slot);
    /// Adds a texture, and returns a material's reference to it. `pixels`, if given, replace the texture's own.
    QJsonObject textureUse(const Material& material, const Texture& texture, const QImage& pixels = {});
    int addImage(const QString& name, const PortableImage& image);
    int imageIndexOf(const Texture& texture);
    /// Converts one of the scene's colours to linear light, as glTF wants it.
    Vec3 linear(const Vec3& color) const;

    ExportJob& m_job;
    File& m_file;
    // The indices of what has been added so far.
    std::map<Variant, int> m_materials;
    std::map<const Image*, int> m_images;
};

} // namespace diorama::gltf
