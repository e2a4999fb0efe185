#include "core/edit/AssetEdits.h"

#include "core/Text.h"
#include "core/animation/Curves.h"
#include "core/document/NodeIndex.h"
#include "core/document/PrefabUpdate.h"
#include "core/edit/AnimationEdits.h"
#include "core/property/KnownProperties.h"
#include "core/property/Links.h"

namespace diorama {
namespace {

/// Drops the repeats at the end of a node's list of materials, since the last one serves all later slots anyway.
std::vector<Link> compacted(std::vector<Link> links) {
    while (links.size() > 1 && links.back() == links[links.size() - 2])
        links.pop_back();
    return links == std::vector{Link()} ? std::vector<Link>() : links;
}

/// A node's list of materials with the replacements made. It is empty if none of them is replaced.
std::optional<std::vector<Link>> replacedMaterials(const MeshInstance& instance, const IdMap& replacements) {
    if (std::ranges::all_of(instance.materials, [&](MaterialId id) { return replacements[id] == id; }))
        return {};
    const Property& list = properties::materials();
    return compacted(std::get<std::vector<Link>>(remapped(list, list.read(&instance), replacements)));
}

/// idsOf(), without reading every node to find the cameras.
std::vector<uint32_t> linkOwners(const Transaction& edit, Owner owner) {
    if (owner != Owner::Camera)
        return idsOf(edit.scene(), owner);
    std::vector<uint32_t> ids;
    for (const NodeId camera : edit.nodeIndex().cameras())
        ids.push_back(camera.value);
    return ids;
}

/// Calls `visit(property, owner id, linked id)` for each single link that leads into a table.
template <class Visitor>
void forEachLink(const Transaction& edit, Owner table, const Visitor& visit) {
    for (const Property* link : linkProperties()) {
        const Property& property = *link;
        if (property.type != PropertyType::Link || tableOf(property.target) != table)
            continue;
        for (const uint32_t id : linkOwners(edit, property.owner))
            visit(property, id, std::get<Link>(property.get(edit.scene(), id)).id);
    }
}

void removeTextureIfUnused(Transaction& edit, TextureId texture) {
    if (!edit.scene().textures.contains(texture))
        return;
    bool isUsed = false;
    forEachLink(edit, Owner::Texture,
                [&](const Property&, uint32_t, uint32_t linked) { isUsed |= linked == texture.value; });
    if (!isUsed)
        edit.apply(swapAsset(texture, std::nullopt));
}

} // namespace

std::vector<NodeId> meshNodesUnder(const Scene& scene, std::span<const NodeId> ids) {
    std::vector<NodeId> found;
    scene.walk(scene.topmost(ids), [&](NodeId id, const Node& node) {
        if (node.instance())
            found.push_back(id);
    });
    return found;
}

MaterialId addMaterial(Transaction& edit, Material material) {
    material.name = UniqueNames(edit.scene().materials).take(material.name);
    return edit.add(std::move(material));
}

MaterialId duplicateMaterial(Transaction& edit, MaterialId id) {
    const auto rest = edit.atRest();
    const MaterialId copy = addMaterial(edit, edit.scene().material(id));
    shareTracks(edit, Owner::Material, id.value, copy.value);
    return copy;
}

void replaceMaterials(Transaction& edit, const IdMap& replacements) {
    const Scene& scene = edit.scene();
    std::vector<Assignment> assignments;
    for (const uint32_t node : idsOf(scene, Owner::Instance))
        if (const auto links = replacedMaterials(*scene.nodes[{node}].instance(), replacements))
            assignments.push_back({node, *links});
    edit.set(properties::materials(), std::move(assignments));

    if (std::ranges::any_of(materialsOfPrefabs(scene), [&](MaterialId id) { return replacements[id] != id; })) {
        alterPrefabNodes(edit, [&](Node& node) {
            auto* instance = std::get_if<MeshInstance>(&node.content);
            const auto links = instance ? replacedMaterials(*instance, replacements) : std::nullopt;
            if (links)
                properties::materials().write(instance, *links);
            return links.has_value();
        });
    }
    forEachLink(edit, Owner::Material, [&](const Property& property, uint32_t owner, uint32_t linked) {
        if (const uint32_t replacement = replacements.map(Owner::Material, linked); replacement != linked)
            edit.set(property, owner, Link{replacement});
    });
}

void deleteMaterial(Transaction& edit, MaterialId id) {
    deleteMaterials(edit, {{id, MaterialId()}});
}

void deleteMaterials(Transaction& edit, const std::map<MaterialId, MaterialId>& heirs) {
    IdMap replacements(IdMap::Unlisted::Keep);
    for (const auto& [id, heir] : heirs)
        replacements.set(id, heir);
    replaceMaterials(edit, replacements);
    std::set<uint32_t> textures;
    for (const auto& [id, heir] : heirs) {
        for (const uint32_t texture : linkedIds(edit.scene().materials[id], Owner::Texture))
            textures.insert(texture);
        edit.apply(swapAsset(id, std::nullopt));
    }
    for (const uint32_t texture : textures)
        removeTextureIfUnused(edit, {texture});
}

void assignMaterial(Transaction& edit, std::span<const NodeId> ids, MaterialId material) {
    std::vector<Assignment> assignments;
    for (const NodeId id : meshNodesUnder(edit.scene(), ids))
        assignments.push_back({id.value, compacted({{material.value}})});
    edit.set(properties::materials(), std::move(assignments));
}

void assignMaterial(Transaction& edit, std::span<const NodeId> ids, uint32_t slot, MaterialId material) {
    std::vector<Assignment> assignments;
    for (const NodeId id : ids) {
        const Node& node = edit.scene().nodes[id];
        const Geometry* geometry = edit.scene().geometry(node);
        if (!geometry || slot >= geometry->slotCount())
            continue;
        std::vector<Link> links(geometry->slotCount());
        for (uint32_t each = 0; each < links.size(); ++each)
            links[each].id = node.instance()->material(each).value;
        links[slot].id = material.value;
        assignments.push_back({id.value, compacted(std::move(links))});
    }
    edit.set(properties::materials(), std::move(assignments));
}

TextureId findOrAddTexture(Transaction& edit, Texture texture) {
    const std::set<uint32_t> animated = animatedIds(edit.scene(), Owner::Texture);
    for (const TextureId id : edit.scene().textures.ids()) {
        if (animated.contains(id.value))
            continue;
        const Texture& other = edit.scene().textures[id];
        const bool sameImage =
            texture.image && other.image && !texture.pattern && texture.image->hash == other.image->hash;
        const bool samePattern = texture.pattern && texture.pattern == other.pattern;
        if ((sameImage || samePattern) && haveSameProperties(Owner::Texture, &texture, &other))
            return id;
    }
    return edit.add(std::move(texture));
}

void adoptTextures(Transaction& edit, Material& material, const Scene& source) {
    IdMap adopted(IdMap::Unlisted::Keep);
    for (const uint32_t id : linkedIds(material, Owner::Texture))
        adopted.set(TextureId{id}, findOrAddTexture(edit, source.textures[{id}]));
    remapLinks(material, adopted);
}

void linkTexture(Transaction& edit, const Property& link, uint32_t owner, TextureId texture) {
    const TextureId previous{std::get<Link>(link.get(edit.scene(), owner)).id};
    edit.set(link, owner, Link{texture.value});
    removeTextureIfUnused(edit, previous);

    // A map multiplies its colour, so on grey or black a first image would look dull or not show at all.
    const Property* color = properties::colorMultipliedBy(link);
    if (previous || !texture || !color)
        return;
    const Vec3 value = std::get<Vec3>(color->get(edit.scene(), owner));
    const bool isGrey = value == Vec3(value.r);
    if (isGrey)
        edit.set(*color, owner, Vec3(1));
}

void setSkyBox(Transaction& edit, std::span<const Texture> faces) {
    for (size_t face = 0; face < skyFaceKeys.size(); ++face)
        linkTexture(edit, properties::skyFace(face), 0, findOrAddTexture(edit, faces[face]));
}

void makeMeshesUnique(Transaction& edit, std::span<const NodeId> ids) {
    const auto rest = edit.atRest();
    std::vector<uint32_t> users = UserCounts(edit.scene()).meshes;
    for (const MeshId id : meshesOfPrefabs(edit.scene()))
        ++users[id.value];
    UniqueNames names(edit.scene().meshes);
    std::vector<Assignment> assignments;
    for (const NodeId id : ids) {
        const MeshInstance* instance = edit.scene().nodes[id].instance();
        // The last user keeps the original.
        if (!instance || !instance->mesh || users[instance->mesh.value] <= 1)
            continue;
        --users[instance->mesh.value];
        Mesh copy = edit.scene().meshes[instance->mesh];
        copy.name = names.take(copy.name);
        const MeshId added = edit.add(std::move(copy));
        shareTracks(edit, Owner::Mesh, instance->mesh.value, added.value);
        assignments.push_back({id.value, Link{added.value}});
    }
    edit.set(properties::mesh(), std::move(assignments));
}

void makeMaterialsUnique(Transaction& edit, std::span<const NodeId> ids) {
    const auto rest = edit.atRest();
    const Scene& scene = edit.scene();
    const Selection chosen(meshNodesUnder(scene, ids));
    std::vector<bool> isUsedElsewhere(scene.materials.idLimit());
    for (const uint32_t id : idsOf(scene, Owner::Instance))
        for (const MaterialId material : scene.nodes[{id}].instance()->materials)
            isUsedElsewhere[material.value] = isUsedElsewhere[material.value] || !chosen.contains({id});
    for (const MaterialId material : materialsOfPrefabs(scene))
        isUsedElsewhere[material.value] = true;
    std::map<uint32_t, MaterialId> copies;
    std::vector<Assignment> assignments;
    for (const NodeId id : chosen.ids()) {
        auto links = std::get<std::vector<Link>>(properties::materials().get(scene, id.value));
        for (Link& link : links) {
            if (link.id == 0 || !isUsedElsewhere[link.id])
                continue;
            MaterialId& copy = copies[link.id];
            if (!copy)
                copy = duplicateMaterial(edit, {link.id});
            link.id = copy.value;
        }
        assignments.push_back({id.value, links});
    }
    edit.set(properties::materials(), std::move(assignments));
}

MaterialId ownMaterialOfPart(Transaction& edit, NodeId id, uint32_t slot, const QString& nameIfNew) {
    const auto rest = edit.atRest();
    const Scene& scene = edit.scene();
    MaterialId material = scene.nodes[id].instance()->material(slot);
    if (!material || edit.nodeIndex().userCount(material) > 1 || materialsOfPrefabs(scene).contains(material)) {
        Material own = scene.material(material);
        if (!material)
            own.name = nameIfNew;
        const MaterialId original = material;
        material = addMaterial(edit, std::move(own));
        shareTracks(edit, Owner::Material, original.value, material.value);
        assignMaterial(edit, {&id, 1}, slot, material);
    }
    return material;
}

void paintPart(Transaction& edit, NodeId id, uint32_t slot, Texture texture) {
    const auto rest = edit.atRest();
    const MaterialId material = ownMaterialOfPart(edit, id, slot, texture.name);
    linkTexture(edit, properties::map(MapSlot::Diffuse), material.value, findOrAddTexture(edit, std::move(texture)));
    edit.set(properties::diffuse(), material.value, Vec3(1));
}

size_t purgeUnused(Transaction& edit) {
    const auto rest = edit.atRest();
    const Scene& scene = edit.scene();
    const size_t materialsBefore = scene.materials.size();
    std::vector<bool> isUsed(scene.materials.idLimit());
    // A material is used if a node shows it, or a used material links to it.
    std::vector<uint32_t> waiting;
    const auto markUsed = [&](uint32_t material) {
        if (material != 0 && !isUsed[material]) {
            isUsed[material] = true;
            waiting.push_back(material);
        }
    };
    for (const uint32_t id : idsOf(scene, Owner::Instance))
        for (const MaterialId material : scene.nodes[{id}].instance()->materials)
            markUsed(material.value);
    for (const MaterialId material : materialsOfPrefabs(scene))
        markUsed(material.value);
    while (!waiting.empty()) {
        const MaterialId material{waiting.back()};
        waiting.pop_back();
        for (const uint32_t linked : linkedIds(scene.materials[material], Owner::Material))
            markUsed(linked);
    }
    for (const MaterialId id : scene.materials.ids())
        if (!isUsed[id.value])
            edit.apply(swapAsset(id, std::nullopt));

    isUsed.assign(scene.textures.idLimit(), false);
    forEachLink(edit, Owner::Texture, [&](const Property&, uint32_t, uint32_t linked) { isUsed[linked] = true; });
    for (const TextureId id : scene.textures.ids())
        if (!isUsed[id.value])
            edit.apply(swapAsset(id, std::nullopt));
    removeMeshesIfUnused(edit, scene.meshes.ids());
    return materialsBefore - scene.materials.size();
}

void removeMeshesIfUnused(Transaction& edit, std::span<const MeshId> ids) {
    const std::set<MeshId> inPrefabs = meshesOfPrefabs(edit.scene());
    for (const MeshId id : ids)
        if (edit.scene().meshes.contains(id) && !inPrefabs.contains(id) && edit.nodeIndex().userCount(id) == 0)
            edit.apply(swapAsset(id, std::nullopt));
}

void clearLinksTo(Transaction& edit, const std::vector<NodeId>& ids) {
    const Selection leaving(ids);
    forEachLink(edit, Owner::Node, [&](const Property& property, uint32_t id, uint32_t linked) {
        if (!leaving.contains({linked}))
            return;
        edit.set(property, id, Link());
        if (property.owner == Owner::Camera && !leaving.contains({id}))
            edit.warn(Text::tr("“%1” no longer looks at “%2”, which is gone.")
                          .arg(edit.scene().nodes[{id}].name, edit.scene().nodes[{linked}].name));
    });
}

} // namespace diorama
