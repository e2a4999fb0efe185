#include "core/io/packed/PackedPath.h"

#include <QFileInfo>

namespace diorama {

const QStringList& plainModelSuffixes() {
    static const QStringList suffixes{"glb", "gltf", "fbx", "dae", "obj", "3mf", "3ds", "ply", "stl", "off", "xyz"};
    return suffixes;
}

const QStringList& zipSuffixes() {
    static const QStringList suffixes{"zip", "kmz", "zae"};
    return suffixes;
}

bool hasZipSuffix(const QString& path) {
    return zipSuffixes().contains(QFileInfo(path).suffix().toLower());
}

bool hasGzipSuffix(const QString& path) {
    return path.endsWith(".gz", Qt::CaseInsensitive);
}

bool hasPlainModelSuffix(const QString& path) {
    return plainModelSuffixes().contains(QFileInfo(path).suffix().toLower());
}

QString withoutGzipSuffix(const QString& path) {
    return hasGzipSuffix(path) ? path.section('.', 0, -2) : path;
}

PackedPath splitPackedPath(const QString& path) {
    for (qsizetype slash = path.indexOf('/', 1); slash > 0; slash = path.indexOf('/', slash + 1))
        if (const QString file = path.left(slash); hasZipSuffix(file) && QFileInfo(file).isFile())
            return {file, path.mid(slash + 1)};
    return {path};
}

QString fileOnDisk(const QString& path) {
    return splitPackedPath(path).file;
}

} // namespace diorama
