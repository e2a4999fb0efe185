#include "core/io/Locate.h"

#include "core/Error.h"
#include "core/io/assets/Images.h"
#include "core/io/obj/ObjMaterials.h"
#include "core/platform/Files.h"

#include <QDirIterator>

namespace diorama {

namespace {

/// Returns the path under `folder` of each of `names`, by its case-folded name. The path is empty if there is no such
/// file. Of several files with one name, it takes the one nearest the top.
QHash<QString, QString> searchFolderFor(const QStringList& names, const QString& folder, const Progress& progress) {
    QHash<QString, QString> paths;
    for (const QString& name : names)
        paths.insert(name.toCaseFolded(), {});
    QDirIterator files(folder, QDir::Files, QDirIterator::Subdirectories);
    while (files.hasNext()) {
        const QString path = files.next();
        const auto best = paths.find(files.fileName().toCaseFolded());
        if (best != paths.end() && (best->isEmpty() || path.count('/') < best->count('/')))
            *best = path;
        progress.throwIfCancelled();
    }
    return paths;
}

} // namespace

bool hasMissingFiles(const Scene& scene) {
    return std::ranges::any_of(scene.textures.ids(), [&](TextureId id) { return !scene.textures[id].image; });
}

FoundFiles locateMissing(const Scene& scene, const QString& folder, Progress& progress) {
    const auto wantedName = [&](TextureId id) { return nameInWrittenPath(scene.textures[id].missingFile); };
    std::vector<TextureId> missing = scene.textures.ids();
    std::erase_if(missing, [&](TextureId id) { return scene.textures[id].image != nullptr; });
    QStringList names;
    for (const TextureId id : missing)
        names.append(wantedName(id));
    const QHash<QString, QString> paths = searchFolderFor(names, folder, progress);

    FoundFiles found;
    Warnings warnings;
    for (const TextureId id : missing) {
        try {
            const QString path = paths[wantedName(id).toCaseFolded()];
            if (path.isEmpty())
                throw Error(Text::tr("cannot find %1").arg(wantedName(id)));
            if (path.endsWith(".mtl", Qt::CaseInsensitive)) {
                found.materials[id] = obj::importOneMaterial(path, scene.textures[id].name, warnings);
            } else {
                const Texture texture = loadTexture(path);
                found.images[id] = texture.image;
                found.imageFiles[id] = texture.sourceFile;
            }
        } catch (const Error& error) {
            warnings.add(fileNameOf(folder), error.message());
        }
        progress.throwIfCancelled();
    }
    found.warnings = warnings.messages();
    return found;
}

} // namespace diorama
