#pragma once

#include "core/io/model/ModelBuilder.h"
#include "core/io/obj/MtlFile.h"
#include "core/io/obj/ObjFile.h"

namespace diorama::obj {

/// Reads an OBJ file's libraries, and adds each material to a scene, with its textures, when it is first used.
class MaterialImporter {
public:
    MaterialImporter(const ObjFile& file, ModelBuilder& builder, Warnings& warnings);

    /// `index` leads into ObjFile::materials.
    MaterialId materialFor(uint32_t index);

private:
    bool readLibrary(const QString& written, const QString& place);
    void readLibraries(const Mention& statement);
    const MtlMaterial* findEntry(const QString& name) const;

    const ObjFile& m_file;
    ModelBuilder& m_builder;
    Warnings& m_warnings;
    QStringList m_librariesRead;
    QString m_missingLibrary;
    std::map<QString, MtlMaterial> m_entries;
    /// A name may differ in case or spacing, or be followed by a comment that looked like part of it.
    QHash<QString, const MtlMaterial*> m_loosely, m_withoutComment;
    std::vector<MaterialId> m_materials;
};

/// A scene that holds only the named material of a library. Throws Error if that has none.
Scene importOneMaterial(const QString& libraryPath, const QString& name, Warnings& warnings);

} // namespace diorama::obj
