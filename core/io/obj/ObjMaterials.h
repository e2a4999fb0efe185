#pragma once

#include "core/io/model/ModelBuilder.h"
#include "core/io/obj/MtlFile.h"
#include "core/io/obj/ObjFile.h"

namespace diorama::obj {

/// Reads an OBJ file's MTL libraries, and adds each material to the scene, with its textures, when it is first used.
class MaterialImporter {
public:
    MaterialImporter(const ObjFile& file, ModelBuilder& builder, Warnings& warnings);

    /// Returns the scene's material for an index into ObjFile::materials. If no library defines it, that is a plain
    /// one.
    MaterialId materialFor(uint32_t index);

private:
    /// Returns whether the file was found, even if it could not be read.
    bool readLibrary(const QString& written, const QString& place);
    void readLibraries(const Mention& statement);
    void addLibraryEntry(const MtlMaterial& entry);
    const MtlMaterial* findEntry(const QString& name) const;
    MaterialId addMaterial(uint32_t index);

    const ObjFile& m_file;
    ModelBuilder& m_builder;
    Warnings& m_warnings;
    QStringList m_librariesRead;
    QString m_missingLibrary;                 ///< The name of the last library that could not be found.
    std::map<QString, MtlMaterial> m_entries; ///< By exact name.
    /// A `usemtl` may differ from its `newmtl` in letter case or spacing, so this has the entries by a looser name.
    QHash<QString, const MtlMaterial*> m_loosely;
    /// The same, by the part of the name before any #, which may have been meant as a comment.
    QHash<QString, const MtlMaterial*> m_withoutComment;
    std::vector<MaterialId> m_materials; ///< For each of ObjFile::materials; no id until it is used.
};

/// Returns a scene that holds only one material of an MTL file, and its textures. Throws Error if the file cannot be
/// read or has no material of that name, in any letter case.
Scene importOneMaterial(const QString& libraryPath, const QString& name, Warnings& warnings);

} // namespace diorama::obj
