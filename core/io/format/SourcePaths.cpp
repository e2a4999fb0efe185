#include "core/io/format/SourcePaths.h"

#include "core/property/Property.h"

#include <QDir>

namespace diorama {
namespace {

/// Where ".." starts from. The system takes it from the real folder, not from a symbolic link that leads there.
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
    const QString relative = QDir(folder).relativeFilePath(path);
    if (!leadsUp(relative))
        return relative;
    const QFileInfo model(path);
    return realFolder(folder).relativeFilePath(realFolder(model.path()).filePath(model.fileName()));
}

void resolvePaths(Scene& scene, const QString& folder) {
    const QDir given(folder), real = realFolder(folder);
    for (const Property& property : allProperties()) {
        if (!property.isPath)
            continue;
        for (const uint32_t id : idsOf(scene, property.owner))
            if (const auto path = std::get<QString>(property.get(scene, id)); !path.isEmpty())
                property.set(scene, id, QDir::cleanPath((leadsUp(path) ? real : given).absoluteFilePath(path)));
    }
}

} // namespace diorama
