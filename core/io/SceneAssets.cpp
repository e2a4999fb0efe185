#include "core/io/SceneAssets.h"

#include "core/Error.h"
#include "core/io/Files.h"
#include "core/io/Images.h"
#include "core/io/MeshCodec.h"
#include "core/io/obj/ObjImport.h"

#include <QDir>
#include <QRegularExpression>

namespace diorama {
namespace {

/// A file that someone named by hand has no hash to check.
void checkAgainstName(const QString& name, std::string_view bytes) {
    static const QRegularExpression hashedName("^[0-9a-f]{32}\\.");
    if (name.contains(hashedName) && !name.startsWith(contentHash(bytes)))
        throw Error(name, Text::tr("it is damaged: its content does not match the hash in its name"));
}

} // namespace

GeometryPtr FolderAssets::geometry(const QString& file) {
    const QString path = QDir(m_folder).filePath(file), name = fileNameOf(path);
    if (name.endsWith(".obj", Qt::CaseInsensitive))
        return makeGeometry(importObjAsMesh(path, m_progress, m_warnings));
    if (!name.endsWith(".mesh", Qt::CaseInsensitive))
        throw Error(name, Text::tr("a mesh must be a .mesh or .obj file"));
    const FileBytes bytes(path);
    checkAgainstName(name, bytes.view());
    return makeGeometry(decodeMesh(bytes.view(), name));
}

// The hash is not checked, since people touch up these images in place.
ImagePtr FolderAssets::image(const QString& file) {
    const QString path = QDir(m_folder).filePath(file);
    return QFileInfo::exists(path) ? loadTexture(path).image : nullptr;
}

std::optional<std::string_view> ArchiveAssets::read(const QString& file) {
    const auto found = m_entries.find(file.toUtf8());
    if (found == m_entries.end())
        return {};
    m_unread.erase(found->first);
    checkAgainstName(file, found->second);
    return found->second;
}

GeometryPtr ArchiveAssets::geometry(const QString& file) {
    const auto bytes = read(file);
    if (!bytes)
        throw Error(file, Text::tr("it is not in the archive"));
    return makeGeometry(decodeMesh(*bytes, file));
}

ImagePtr ArchiveAssets::image(const QString& file) {
    const auto bytes = read(file);
    return bytes ? decodeImage(copyOf(*bytes), file) : nullptr;
}

} // namespace diorama
