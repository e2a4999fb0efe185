#include "ui/textures/ImageUses.h"

#include "core/Text.h"
#include "core/edit/AssetEdits.h"
#include "core/edit/MaterialEdits.h"
#include "core/io/assets/Images.h"
#include "core/io/assets/MapNames.h"
#include "core/platform/Files.h"
#include "core/property/KnownProperties.h"
#include "core/property/Property.h"

#include <QFileInfo>

namespace diorama {

namespace {

MapSet loadMaps(const SortedMaps& sorted, Progress& progress) {
    MapSet maps;
    std::map<QString, Texture> byFile;
    for (const auto& [slot, path] : sorted.files) {
        progress.report(double(maps.size()) / double(sorted.files.size()));
        if (!byFile.contains(path))
            byFile[path] = loadTexture(path);
        Texture& texture = maps[slot] = byFile[path];
        if (const ImagePtr data = holdsColor(slot) ? texture.image : asDataImage(texture.image);
            data != texture.image) {
            texture.image = data;
            texture.sourceFile.clear();
        }
    }
    return maps;
}

void applyMapsTo(Workspace& workspace, const MapSet& maps, const ImageTarget& target) {
    const QString name = maps.begin()->second.name;
    const QString title =
        maps.size() == 1 ? Text::tr("Apply %1").arg(name) : Text::tr("Apply %L1 Maps").arg(maps.size());
    workspace.edit(title, [&](Transaction& edit) {
        std::vector<MaterialId> materials = target.materials;
        // The target may have been deleted while the images were loading.
        const Node* node = target.part ? edit.scene().nodes.find(target.part->node) : nullptr;
        if (node && node->instance())
            materials.push_back(ownMaterialOfPart(edit, target.part->node, target.part->slot, name));
        std::erase_if(materials, [&](MaterialId id) { return !edit.scene().materials.contains(id); });
        if (materials.empty())
            edit.warn(Text::tr("%1 is not used, since what it was dropped on is gone.").arg(name));
        for (const MaterialId id : materials)
            applyMaps(edit, id, maps);
    });
}

} // namespace

void textureWithImages(Workspace& workspace, const QStringList& paths, const ImageTarget& target) {
    if (!target.part && target.materials.empty()) {
        Q_EMIT workspace.announced(Text::tr("Drop an image on an object or a material to texture it."));
        return;
    }
    const SortedMaps sorted = sortMapsByName(paths);
    workspace.reportWarnings(sorted.remarks);
    if (!sorted.remarks.isEmpty())
        Q_EMIT workspace.announced(sorted.remarks.front());
    if (sorted.files.empty())
        return;

    const auto load = [&workspace, sorted, target](Progress& progress) -> Jobs::Finish {
        return [&workspace, target, maps = loadMaps(sorted, progress)] { applyMapsTo(workspace, maps, target); };
    };
    workspace.jobs.start(Text::tr("Loading %1").arg(fileNameOf(paths.front())), load);
}

bool areImagesOfSky(const QStringList& paths) {
    if (paths.size() == std::ssize(skyFaceKeys))
        return std::ranges::is_permutation(paths, skyBoxFiles(paths.front()));
    const QString suffix = paths.size() == 1 ? QFileInfo(paths.front()).suffix().toLower() : QString();
    return suffix == "hdr" || (suffix == "exr" && !isNamedAsMap(paths.front()));
}

void useDroppedImages(Workspace& workspace, const QStringList& paths, const ImageTarget& target) {
    if (areImagesOfSky(paths))
        useImageAsSky(workspace, paths.front());
    else
        textureWithImages(workspace, paths, target);
}

void useImageAsSky(Workspace& workspace, const QString& path) {
    const auto load = [&workspace, path](Progress&) -> Jobs::Finish {
        std::vector<Texture> images;
        for (const QString& face : skyBoxFiles(path))
            images.push_back(loadTexture(face));
        if (images.empty())
            images.push_back(loadTexture(path));
        return [&workspace, images] {
            workspace.edit(Text::tr("Change Sky"), [&](Transaction& edit) {
                const bool isBox = images.size() > 1;
                edit.set(properties::skyKind(), 0, double(isBox ? SkyKind::Box : SkyKind::Panorama));
                edit.set(propertyAt(Owner::World, "world.sky.visible"), 0, true);
                if (isBox)
                    setSkyBox(edit, images);
                else
                    linkTexture(edit, properties::skyPanorama(), 0, findOrAddTexture(edit, images.front()));
            });
        };
    };
    workspace.jobs.start(Text::tr("Loading %1").arg(fileNameOf(path)), load);
}

} // namespace diorama
