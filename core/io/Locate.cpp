#include "core/io/Locate.h"

#include "core/Error.h"
#include "core/io/assets/Images.h"
#include "core/io/obj/ObjMaterials.h"
#include "core/platform/Files.h"

#include <QDirIterator>

namespace diorama {

bool hasMissingFiles(const Scene& scene) {
    return std::ranges::any_of(scene.textures.ids(), [&](TextureId id) { return !scene.textures[id].image; });
}

FoundFiles locateMissing(const Scene& scene, const QString& folder, Progress& progress) {
    const auto wantedName = [&](TextureId id) { return nameInWrittenPath(scene.textures[id].missingFile); };
    std::vector<TextureId> missing = scene.textures.ids();
    std::erase_if(missing, [&](TextureId id) { return scene.textures[id].image != nullptr; });
    QHash<QString, QString> paths;
    for (const TextureId id : missing)
        paths.insert(wantedName(id).toCaseFolded(), {});
    // Of several files with one name, the one nearest the top is taken.
    for (QDirIterator files(folder, QDir::Files, QDirIterator::Subdirectories); files.hasNext();
         progress.throwIfCancelled()) {
        const QString path = files.next();
        if (const auto entry = paths.find(files.fileName().toCaseFolded()); entry != paths.end())
            if (entry->isEmpty() || path.count('/') < entry->count('/'))
                *entry = path;
    }

    FoundFiles found;
    Warnings warnings;
    for (const TextureId id : missing) {
        try {
            const QString path = paths[wantedName(id).toCaseFolded()];
            if (path.isEmpty())
                throw Error(Text::tr("cannot find %1").arg(wantedName(id)));
            if (path.endsWith(".mtl", Qt::CaseInsensitive))
                found.materials[id] = obj::importOneMaterial(path, scene.textures[id].name, warnings);
            else
                found.images[id] = loadTexture(path).image;
        } catch (const Error& error) {
            warnings.add(fileNameOf(folder), error.message());
        }
        progress.throwIfCancelled();
    }
    found.warnings = warnings.messages();
    return found;
}

} // namespace diorama
