#include "core/io/format/SourcePaths.h"

#include "core/property/Property.h"

#include <QDir>

namespace diorama {
namespace {

/// A folder's path with its symbolic links resolved. The system follows ".." from there, and not from the link.
QDir realFolder(const QString& folder) {
    const QString real = QDir(folder).canonicalPath();
    return {real.isEmpty() ? folder : real};
}

bool leadsUp(const QString& relativePath) {
    return relativePath.startsWith("../");
}

} // namespace

QString pathForSceneFile(const QString& path, const QString& folder) {
    if (!QDir::isAbsolutePath(path))
        return path;
    QString relative = QDir(folder).relativeFilePath(path);
    if (!leadsUp(relative))
        return relative;
    const QFileInfo model(path);
    return realFolder(folder).relativeFilePath(realFolder(model.path()).filePath(model.fileName()));
}

void resolvePaths(Scene& scene, const QString& folder) {
    const QDir given(folder);
    const QDir real = realFolder(folder);
    for (const Property& property : allProperties()) {
        if (!property.isPath)
            continue;
        for (const uint32_t id : idsOf(scene, property.owner)) {
            const auto path = std::get<QString>(property.get(scene, id));
            if (path.isEmpty())
                continue;
            const QDir& base = leadsUp(path) ? real : given;
            property.set(scene, id, QDir::cleanPath(base.absoluteFilePath(path)));
        }
    }
}

} // namespace diorama
