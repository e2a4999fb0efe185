#include "core/io/format/SceneSchema.h"

#include <map>

namespace diorama {
namespace {

SchemaMember& findOrAddSchemaMember(SchemaMember& parent, const QString& key) {
    const auto found = std::ranges::find(parent.members, key, &SchemaMember::key);
    if (found != parent.members.end())
        return *found;
    SchemaMember& added = parent.members.emplace_back();
    added.key = key;
    return added;
}

std::map<Owner, SchemaMember> buildSchemas() {
    std::map<Owner, SchemaMember> schemas;
    for (const Property& property : allProperties()) {
        SchemaMember* member = &schemas[tableOf(property.owner)];
        for (const QString& key : property.key.split('.')) {
            member->isArray = key.front().isDigit();
            member = &findOrAddSchemaMember(*member, key);
        }
        member->property = &property;
    }
    return schemas;
}

} // namespace

QString listKeyOf(Owner table) {
    switch (table) {
    case Owner::Node: return "nodes";
    case Owner::Mesh: return "meshes";
    case Owner::Material: return "materials";
    case Owner::Texture: return "textures";
    case Owner::Effect: return "effects";
    case Owner::Animation: return "animations";
    case Owner::Prefab: return "prefabs";
    default: return {};
    }
}

const SchemaMember* SchemaMember::find(QAnyStringView memberKey) const {
    // Comparing lengths first is much quicker. The keys are ASCII, so each has the same length in every encoding.
    for (const SchemaMember& member : members)
        if (member.key.size() == memberKey.size() && QAnyStringView(member.key) == memberKey)
            return &member;
    return nullptr;
}

bool SchemaMember::isAddedLater() const {
    return property ? property->isAddedLater : std::ranges::all_of(members, &SchemaMember::isAddedLater);
}

const SchemaMember& schemaOf(Owner table) {
    static const std::map<Owner, SchemaMember> schemas = buildSchemas();
    return schemas.at(table);
}

} // namespace diorama
