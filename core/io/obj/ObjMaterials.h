#pragma once

#include "core/io/Companions.h"
#include "core/io/obj/MtlFile.h"
#include "core/io/obj/ObjFile.h"
#include "core/scene/Scene.h"

namespace diorama::obj {

/// Reads an OBJ file's libraries, and adds each material to a scene, with its textures, when it is first used.
class MaterialImporter {
public:
    MaterialImporter(const ObjFile& file, const QString& objPath, Scene& scene, Warnings& warnings);

    /// `index` leads into ObjFile::materials.
    MaterialId materialFor(uint32_t index);

private:
    bool readLibrary(const QString& written, const QString& place);
    void readLibraries(const Mention& statement);
    const MtlMaterial* findEntry(const QString& name) const;
    Material convert(const MtlMaterial& entry);
    TextureId textureFor(const MtlMap& map, const QString& folder);

    const ObjFile& m_file;
    QString m_objPath, m_folder;
    Scene& m_scene;
    Warnings& m_warnings;
    CompanionFinder m_finder;
    QStringList m_librariesRead;
    bool m_lacksLibrary = false;
    std::map<QString, MtlMaterial> m_entries;
    std::map<std::pair<QString, bool>, TextureId> m_textures; ///< By path and clamping.
    std::vector<MaterialId> m_materials;
};

} // namespace diorama::obj
