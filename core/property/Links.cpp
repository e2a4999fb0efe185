#include "core/property/Links.h"

namespace diorama {

namespace {

/// The links in a property's value, to read or change in place.
std::span<Link> linksIn(Value& value) {
    if (auto* link = std::get_if<Link>(&value))
        return {link, 1};
    return std::get<std::vector<Link>>(value);
}

/// `object` is a struct of the kind that `owner` names, or null.
void remapLinksOf(Owner owner, void* object, const IdMap& ids) {
    if (!object)
        return;
    for (const Property* link : linkProperties())
        if (link->owner == owner && ids.mayChange(link->target))
            link->write(object, remapped(*link, link->read(object), ids));
}

} // namespace

uint32_t IdMap::map(Owner owner, uint32_t id) const {
    if (id == 0)
        return 0;
    const auto table = m_replacements.find(tableOf(owner));
    if (table != m_replacements.end() && id < table->second.size() && table->second[id] != notListed)
        return table->second[id];
    return m_unlisted == Unlisted::Keep ? id : 0;
}

bool IdMap::mayChange(Owner owner) const {
    return m_unlisted == Unlisted::Clear || m_replacements.contains(tableOf(owner));
}

void IdMap::store(Owner table, uint32_t from, uint32_t to) {
    std::vector<uint32_t>& replacements = m_replacements[table];
    if (from >= replacements.size())
        replacements.resize(from + 1, notListed);
    replacements[from] = to;
}

const std::vector<const Property*>& linkProperties() {
    static const auto links = [] {
        std::vector<const Property*> found;
        for (const Property& property : allProperties())
            if (property.isLink())
                found.push_back(&property);
        return found;
    }();
    return links;
}

Value remapped(const Property& link, Value value, const IdMap& ids) {
    for (Link& each : linksIn(value))
        each.id = ids.map(link.target, each.id);
    return value;
}

void remapLinks(Node& node, const IdMap& ids) {
    remapLinksOf(Owner::Node, &node, ids);
    remapLinksOf(Owner::Instance, std::get_if<MeshInstance>(&node.content), ids);
    remapLinksOf(Owner::Light, std::get_if<Light>(&node.content), ids);
    remapLinksOf(Owner::Camera, std::get_if<Camera>(&node.content), ids);
    remapLinksOf(Owner::ClipPlane, std::get_if<ClipPlane>(&node.content), ids);
}

void remapLinks(Material& material, const IdMap& ids) {
    remapLinksOf(Owner::Material, &material, ids);
}

void remapLinks(World& world, const IdMap& ids) {
    remapLinksOf(Owner::World, &world, ids);
    remapLinksOf(Owner::Output, &world.output, ids);
}

void remapLinks(Track& track, const IdMap& ids) {
    track.target = ids.map(track.property->owner, track.target);
}

std::vector<uint32_t> linkedIds(const Material& material, Owner table) {
    std::vector<uint32_t> found;
    for (const Property* link : linkProperties()) {
        if (link->owner != Owner::Material || tableOf(link->target) != table)
            continue;
        Value value = link->read(&material);
        for (const Link each : linksIn(value))
            if (each.id != 0)
                found.push_back(each.id);
    }
    return found;
}

} // namespace diorama
