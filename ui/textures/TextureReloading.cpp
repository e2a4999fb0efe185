#include "ui/textures/TextureReloading.h"

#include "core/Text.h"
#include "core/edit/SourceEdits.h"
#include "core/io/assets/Images.h"
#include "core/platform/Files.h"

namespace diorama {
namespace {

using ImagesByFile = std::map<QString, ImagePtr>;

/// A file's name, or how many files there are.
QString describeImageFiles(const std::set<QString>& files) {
    return files.size() == 1 ? fileNameOf(*files.begin()) : Text::tr("%L1 images").arg(files.size());
}

void useReloadedImages(Workspace& workspace, const std::vector<TextureId>& ids, const ImagesByFile& images) {
    std::set<QString> read, changed;
    std::vector<TextureId> outdated;
    for (const TextureId id : ids) {
        // The scene may have changed while the files were read.
        const Texture* texture = workspace.scene().textures.find(id);
        const auto found = texture ? images.find(texture->sourceFile) : images.end();
        if (found == images.end())
            continue;
        read.insert(found->first);
        if (!texture->image || texture->image->hash != found->second->hash) {
            changed.insert(found->first);
            outdated.push_back(id);
        }
    }
    if (changed.empty()) {
        if (!read.empty())
            Q_EMIT workspace.announced(Text::tr("Nothing has changed in %1.").arg(describeImageFiles(read)));
        return;
    }
    const bool isDone = workspace.edit(titleOfReloading(changed), [&](Transaction& edit) {
        for (const TextureId id : outdated) {
            const QString file = edit.scene().textures[id].sourceFile;
            reloadTexture(edit, id, images.at(file), file);
        }
    });
    if (isDone)
        Q_EMIT workspace.announced(Text::tr("Reloaded %1").arg(describeImageFiles(changed)));
}

} // namespace

std::vector<TextureId> texturesWithFiles(const Scene& scene) {
    std::vector<TextureId> ids = scene.textures.ids();
    std::erase_if(ids, [&](TextureId id) { return scene.textures[id].sourceFile.isEmpty(); });
    return ids;
}

QString titleOfReloading(const std::set<QString>& files) {
    return Text::tr("Reload %1").arg(describeImageFiles(files));
}

void reloadTextures(Workspace& workspace, const std::vector<TextureId>& ids) {
    std::set<QString> files;
    for (const TextureId id : ids)
        files.insert(workspace.scene().textures[id].sourceFile);
    if (files.empty())
        return;

    const auto read = [&workspace, ids, files](Progress& progress) -> Jobs::Finish {
        ImagesByFile images;
        QStringList failures;
        for (const QString& file : files) {
            progress.report(double(images.size()) / double(files.size()));
            if (const QString failure = failureOf([&] { images.emplace(file, loadTexture(file).image); });
                !failure.isEmpty())
                failures.append(failure);
        }
        return [&workspace, ids, images, failures] {
            useReloadedImages(workspace, ids, images);
            for (const QString& failure : failures)
                workspace.reportError(failure);
        };
    };
    workspace.jobs.start(Text::tr("Reloading %1").arg(describeImageFiles(files)), read);
}

} // namespace diorama
