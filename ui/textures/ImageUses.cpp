#include "ui/tools/ImageUses.h"

#include "core/Text.h"
#include "core/edit/AssetEdits.h"
#include "core/io/assets/Images.h"
#include "core/platform/Files.h"
#include "core/property/KnownProperties.h"
#include "core/property/Property.h"

namespace diorama {

void textureWithImage(Workspace& workspace, const QString& path, const std::optional<Pick>& hit) {
    if (!hit) {
        Q_EMIT workspace.announced(Text::tr("Drop an image on an object to texture it."));
        return;
    }
    const auto load = [&workspace, path, id = hit->node, slot = hit->slot](Progress&) -> Jobs::Finish {
        return [&workspace, id, slot, texture = loadTexture(path)] {
            // The object may have been deleted while the image was loading.
            const Node* node = workspace.scene().nodes.find(id);
            if (!node || !node->instance())
                return;
            workspace.edit(Text::tr("Apply %1").arg(texture.name),
                           [&](Transaction& edit) { paintPart(edit, id, slot, texture); });
        };
    };
    workspace.jobs.start(Text::tr("Loading %1").arg(fileNameOf(path)), load);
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
