#include "core/edit/MaterialEdits.h"

#include "core/Text.h"
#include "core/animation/Curves.h"
#include "core/edit/AssetEdits.h"
#include "core/property/KnownProperties.h"
#include "core/property/Links.h"
#include "core/shading/MaterialConversion.h"

namespace diorama {
namespace {

bool isOnlyForMetalRoughness(MapSlot slot) {
    return slot == MapSlot::Roughness || slot == MapSlot::Metallic || slot == MapSlot::Occlusion;
}

/// Warns of what a material has just kept through a conversion, but no longer shows.
void warnOfIdleSettings(Transaction& edit, MaterialId id) {
    const Scene& scene = edit.scene();
    const Material& material = scene.materials[id];
    const bool isPbr = material.shading == Shading::Pbr;
    QStringList idle;
    for (size_t index = 0; index < material.maps.size(); ++index) {
        const auto slot = MapSlot(index);
        if (material.map(slot) && (isPbr ? slot == MapSlot::Specular : isOnlyForMetalRoughness(slot)))
            idle.append(Text::tr("%1 texture").arg(properties::map(slot).label));
    }
    if (!isPbr && material.sheen != Vec3(0))
        idle.append(Text::tr("Sheen"));
    if (isPbr && material.map(MapSlot::Diffuse) && material.textureMode != TextureMode::Modulate)
        idle.append(Text::tr("Combine"));
    for (const AnimationId clip : scene.animations.ids())
        for (const Track& track : scene.animations[clip].tracks)
            if (track.property->owner == Owner::Material && track.target == id.value &&
                !track.property->mattersTo(scene, id.value))
                idle.append(Text::tr("%1 animation").arg(track.property->label));

    idle.removeDuplicates();
    if (!idle.isEmpty())
        edit.warn(Text::tr("“%1” keeps these, but no longer shows them: %2").arg(material.name, idle.join(", ")));
}

/// Takes each texture to the first that has the same image and settings, whatever its name.
IdMap firstOfEqualTextures(const Scene& scene) {
    const std::set<uint32_t> animated = animatedIds(scene, Owner::Texture);
    IdMap firsts(IdMap::Unlisted::Keep);
    std::map<QString, std::vector<TextureId>> byImage;
    for (const TextureId id : scene.textures.ids()) {
        Texture texture = scene.textures[id];
        if (!texture.image || animated.contains(id.value))
            continue;
        std::vector<TextureId>& alike = byImage[texture.image->hash];
        const auto first = std::ranges::find_if(alike, [&](TextureId other) {
            texture.name = scene.textures[other].name;
            return texture.pattern == scene.textures[other].pattern &&
                   haveSameProperties(Owner::Texture, &texture, &scene.textures[other]);
        });
        if (first == alike.end())
            alike.push_back(id);
        else
            firsts.set(id, *first);
    }
    return firsts;
}

/// For each of the materials that repeats an earlier one, that earlier one.
std::map<MaterialId, MaterialId> findDuplicateMaterials(const Scene& scene, const std::set<MaterialId>& materials) {
    const std::set<uint32_t> animated = animatedIds(scene, Owner::Material);
    const IdMap textures = firstOfEqualTextures(scene);
    // Only those that agree in colour and image are compared in full, which keeps thousands of materials quick.
    std::map<std::tuple<double, double, double, TextureId>, std::vector<std::pair<MaterialId, Material>>> byLook;
    std::map<MaterialId, MaterialId> duplicates;
    for (const MaterialId id : materials) {
        if (!scene.materials.contains(id) || animated.contains(id.value))
            continue;
        Material material = scene.materials[id];
        material.name.clear();
        remapLinks(material, textures);
        auto& alike =
            byLook[{material.diffuse.r, material.diffuse.g, material.diffuse.b, material.map(MapSlot::Diffuse)}];
        const auto first = std::ranges::find_if(alike, [&](const auto& other) {
            return material.unknown == other.second.unknown &&
                   haveSameProperties(Owner::Material, &material, &other.second);
        });
        if (first == alike.end())
            alike.emplace_back(id, std::move(material));
        else
            duplicates[id] = first->first;
    }
    return duplicates;
}

} // namespace

std::vector<NodeId> usersOfMaterials(const Scene& scene, std::span<const MaterialId> materials) {
    const std::set<MaterialId> wanted(materials.begin(), materials.end());
    std::vector<NodeId> users;
    scene.walk([&](NodeId id, const Node& node) {
        const MeshInstance* instance = node.instance();
        if (instance &&
            std::ranges::any_of(instance->materials, [&](MaterialId each) { return wanted.contains(each); }))
            users.push_back(id);
    });
    return users;
}

std::vector<MaterialId> materialsUnder(const Scene& scene, std::span<const NodeId> nodes) {
    std::set<MaterialId> found;
    for (const NodeId id : meshNodesUnder(scene, nodes))
        found.insert(scene.nodes[id].instance()->materials.begin(), scene.nodes[id].instance()->materials.end());
    found.erase(MaterialId());
    return {found.begin(), found.end()};
}

size_t convertMaterials(Transaction& edit, std::span<const MaterialId> materials, ShadingModel model) {
    const auto rest = edit.atRest();
    size_t count = 0;
    for (const MaterialId id : materials) {
        const Material& material = edit.scene().materials[id];
        const bool isPbr = material.shading == Shading::Pbr;
        if (!isPbr && !isClassicShading(material.shading)) {
            edit.warn(Text::tr("“%1” is unlit or has its own GLSL, so it stays as it is.").arg(material.name));
        } else if (isPbr != (model == ShadingModel::MetalRoughness)) {
            edit.apply(swapAsset(id, isPbr ? asClassic(material) : asMetalRoughness(material)));
            warnOfIdleSettings(edit, id);
            ++count;
        }
    }
    return count;
}

size_t mergeDuplicateMaterials(Transaction& edit, std::span<const MaterialId> materials) {
    const auto rest = edit.atRest();
    const std::set<MaterialId> candidates(materials.begin(), materials.end());
    size_t count = 0;
    // Merging back materials can make the materials that link to them equal in their turn.
    while (true) {
        const std::map<MaterialId, MaterialId> duplicates = findDuplicateMaterials(edit.scene(), candidates);
        if (duplicates.empty())
            return count;
        deleteMaterials(edit, duplicates);
        count += duplicates.size();
    }
}

void applyMaps(Transaction& edit, MaterialId material, const MapSet& maps) {
    const auto rest = edit.atRest();
    if (std::ranges::any_of(maps, [](const auto& entry) { return isOnlyForMetalRoughness(entry.first); }))
        convertMaterials(edit, {&material, 1}, ShadingModel::MetalRoughness);

    for (const auto& [slot, texture] : maps) {
        const Property& link = properties::map(slot);
        linkTexture(edit, link, material.value, findOrAddTexture(edit, texture));
        if (const Property* color = properties::colorMultipliedBy(link))
            edit.set(*color, material.value, Vec3(1));
        if (slot == MapSlot::Roughness)
            edit.set(properties::roughness(), material.value, 1.0);
        if (slot == MapSlot::Metallic)
            edit.set(properties::metallic(), material.value, 1.0);
    }
}

} // namespace diorama
