#include "core/edit/SourceEdits.h"

#include "core/Text.h"
#include "core/edit/AssetEdits.h"
#include "core/edit/MaterialSlots.h"
#include "core/property/KnownProperties.h"

#include <QHash>

#include <set>

namespace diorama {

void markSource(Scene& model, const QString& path) {
    nameSlots(model);
    QHash<QString, int> namesakes;
    for (const MeshId id : model.meshes.ids()) {
        Mesh& mesh = model.meshes[id];
        mesh.source.file = path;
        ++namesakes[mesh.name];
        mesh.source.part = mesh.name + '#' + QString::number(namesakes[mesh.name]);
    }
}

std::map<QString, std::vector<MeshId>> meshesBySource(const Scene& scene, std::span<const NodeId> ids) {
    std::map<QString, std::vector<MeshId>> sources;
    std::set<MeshId> seen;
    for (const NodeId node : meshNodesUnder(scene, ids)) {
        const MeshId id = scene.nodes[node].instance()->mesh;
        if (!id || seen.contains(id) || scene.meshes[id].source.file.isEmpty())
            continue;
        seen.insert(id);
        sources[scene.meshes[id].source.file].push_back(id);
    }
    return sources;
}

QStringList reloadMeshes(Transaction& edit, std::span<const MeshId> meshes, const Scene& model) {
    const auto rest = edit.atRest();
    const Scene& scene = edit.scene();
    std::map<QString, MeshId> fresh;
    for (const MeshId id : model.meshes.ids())
        fresh[model.meshes[id].source.part] = id;
    SlotMatcher slotMatcher(edit, model);
    QStringList problems;
    std::set<MeshId> matched;
    for (const MeshId id : meshes) {
        if (!scene.meshes.contains(id))
            continue;
        Mesh mesh = scene.meshes[id];
        // With one mesh on each side, they match even if it has been renamed.
        const auto found = fresh.size() == 1 && meshes.size() == 1 ? fresh.begin() : fresh.find(mesh.source.part);
        if (found == fresh.end()) {
            problems.append(Text::tr("“%1” is no longer in the file, and keeps its old form").arg(mesh.name));
            continue;
        }
        matched.insert(found->second);
        const Mesh& reading = model.meshes[found->second];
        // The new reading may have chosen another origin; the node keeps its old one.
        MeshData data = reading.geometry->data();
        data.origin += reading.source.pivot - mesh.source.pivot;
        const bool hasSameGeometry = data == mesh.geometry->data();
        problems += slotMatcher.match(id, found->second, hasSameGeometry);
        if (hasSameGeometry && mesh.source.slotNames == reading.source.slotNames)
            continue;
        if (!hasSameGeometry)
            mesh.geometry = makeGeometry(std::move(data));
        mesh.source.slotNames = reading.source.slotNames;
        edit.apply(swapAsset(id, std::move(mesh)));
    }
    std::set<QString> present;
    for (const MeshId id : scene.meshes.ids())
        present.insert(scene.meshes[id].source.file + '\n' + scene.meshes[id].source.part);
    for (const auto& [part, id] : fresh)
        if (!matched.contains(id) && !present.contains(model.meshes[id].source.file + '\n' + part))
            problems.append(Text::tr("“%1” is in the file but not in the scene; import the file again to add it")
                                .arg(model.meshes[id].name));
    return problems;
}

void reloadTexture(Transaction& edit, TextureId id, const ImagePtr& image, const QString& file) {
    const auto rest = edit.atRest();
    Texture texture = edit.scene().textures[id];
    texture.pattern.reset();
    texture.image = image;
    texture.missingFile.clear();
    texture.sourceFile = file;
    edit.apply(swapAsset(id, std::move(texture)));
}

void restoreMissingFiles(Transaction& edit, const FoundFiles& found) {
    const auto rest = edit.atRest();
    const Scene& scene = edit.scene();
    for (const auto& [id, image] : found.images) {
        if (!scene.textures.contains(id))
            continue;
        const auto file = found.imageFiles.find(id);
        reloadTexture(edit, id, image, file == found.imageFiles.end() ? QString() : file->second);
    }
    const Property& diffuseMap = properties::map(MapSlot::Diffuse);
    for (const MaterialId id : scene.materials.ids()) {
        const auto entry = found.materials.find(scene.materials[id].map(MapSlot::Diffuse));
        if (entry == found.materials.end())
            continue;
        const Scene& library = entry->second;
        Material material = library.materials[library.materials.ids().front()];
        static_cast<Entry&>(material) = static_cast<const Entry&>(scene.materials[id]);
        adoptTextures(edit, material, library);
        linkTexture(edit, diffuseMap, id.value, {});
        edit.apply(swapAsset(id, std::move(material)));
    }
}

} // namespace diorama
