#include "core/property/Property.h"

#include "core/property/PropertyRows.h"

#include <algorithm>
#include <stdexcept>

namespace diorama {
namespace {

/// The struct that holds the properties of `owner` for one object, or null if the object has no such part.
const void* locate(const Scene& scene, Owner owner, uint32_t id) {
    const Node* node = tableOf(owner) == Owner::Node ? scene.nodes.find({id}) : nullptr;
    switch (owner) {
    case Owner::Node: return node;
    case Owner::Instance: return node ? node->instance() : nullptr;
    case Owner::Light: return node ? node->light() : nullptr;
    case Owner::Camera: return node ? node->camera() : nullptr;
    case Owner::ClipPlane: return node ? node->clipPlane() : nullptr;
    case Owner::Mesh: return scene.meshes.find({id});
    case Owner::Shape: {
        const Mesh* mesh = scene.meshes.find({id});
        return mesh && mesh->shape ? &*mesh->shape : nullptr;
    }
    case Owner::Material: return scene.materials.find({id});
    case Owner::Texture: return scene.textures.find({id});
    case Owner::Pattern: {
        const Texture* texture = scene.textures.find({id});
        return texture && texture->pattern ? &*texture->pattern : nullptr;
    }
    case Owner::Effect: return scene.effects.find({id});
    case Owner::Animation: return scene.animations.find({id});
    case Owner::Prefab: return scene.prefabs.find({id});
    case Owner::World: return &scene.world;
    case Owner::Output: return &scene.world.output;
    }
    return nullptr;
}

/// Calls `visit` with the table in which an owner is found. The world has none, and gives `otherwise`.
template <class Result, class Visitor>
Result withTable(const Scene& scene, Owner owner, Result otherwise, const Visitor& visit) {
    switch (tableOf(owner)) {
    case Owner::Node: return visit(scene.nodes);
    case Owner::Mesh: return visit(scene.meshes);
    case Owner::Material: return visit(scene.materials);
    case Owner::Texture: return visit(scene.textures);
    case Owner::Effect: return visit(scene.effects);
    case Owner::Animation: return visit(scene.animations);
    case Owner::Prefab: return visit(scene.prefabs);
    default: return otherwise;
    }
}

bool isWhole(PropertyType type) {
    return type == PropertyType::Integer || type == PropertyType::Choice;
}

} // namespace

std::span<double> numbersIn(Value& value) {
    if (auto* number = std::get_if<double>(&value))
        return {number, 1};
    if (auto* pair = std::get_if<Vec2>(&value))
        return {&pair->x, 2};
    if (auto* triple = std::get_if<Vec3>(&value))
        return {&triple->x, 3};
    return {};
}

bool Property::isAnimatable() const {
    if (owner == Owner::Mesh || owner == Owner::Animation || owner == Owner::Output || owner == Owner::Prefab)
        return false;
    switch (type) {
    case PropertyType::Integer:
    case PropertyType::Real:
    case PropertyType::Vector2:
    case PropertyType::Vector3:
    case PropertyType::Color: return true;
    default: return false;
    }
}

void Property::noteChange(ChangeSet& changes, uint32_t id) const {
    switch (tableOf(owner)) {
    case Owner::Mesh: changes.meshes.push_back({id}); break;
    case Owner::Material: changes.materials.push_back({id}); break;
    case Owner::Texture: changes.textures.push_back({id}); break;
    case Owner::Effect: changes.effects.push_back({id}); break;
    case Owner::Animation: changes.animations.push_back({id}); break;
    case Owner::Prefab: changes.prefabs.push_back({id}); break;
    case Owner::World: changes.world = true; break;
    default: changes.nodes.push_back({id});
    }
    if (posesNode)
        changes.posed.push_back({id});
    const bool hidesOrLocks = posesNode && type == PropertyType::Bool;
    if (isLink() || owner == Owner::Instance || hidesOrLocks)
        changes.references = true;
}

bool Property::appliesTo(const Scene& scene, uint32_t id) const {
    return locate(scene, owner, id) != nullptr;
}

bool Property::mattersTo(const Scene& scene, uint32_t id) const {
    const void* object = locate(scene, owner, id);
    return object && (!matters || matters(object));
}

Value Property::get(const Scene& scene, uint32_t id) const {
    return read(locate(scene, owner, id));
}

void Property::set(Scene& scene, uint32_t id, const Value& value) const {
    write(const_cast<void*>(locate(scene, owner, id)), value);
}

QString Property::objection(const Scene& scene, const Value& value) const {
    if (value.index() != defaultValue.index())
        return Text::tr("is of the wrong type");
    Value copy = value;
    for (const double number : numbersIn(copy)) {
        if (!std::isfinite(number))
            return Text::tr("must be a finite number");
        if (number < minimum || number > maximum)
            return Text::tr("must be from %1 to %2, not %3").arg(minimum).arg(maximum).arg(number);
        if (isWhole(type) && number != std::round(number))
            return Text::tr("must be a whole number, not %1").arg(number);
    }
    if (const auto* uniforms = std::get_if<Uniforms>(&value))
        for (const auto& [name, numbers] : *uniforms)
            if (!isFinite(numbers) || !std::isfinite(numbers.w))
                return Text::tr("must be a finite number");
    if (mistakeIn)
        return mistakeIn(std::get<QString>(value));
    const auto leadsNowhere = [&](Link link) { return link.id == 0 ? isRequired : !locate(scene, target, link.id); };
    const auto* link = std::get_if<Link>(&value);
    const auto* links = std::get_if<std::vector<Link>>(&value);
    if ((link && leadsNowhere(*link)) || (links && std::ranges::any_of(*links, leadsNowhere)))
        return Text::tr("names an object of the wrong kind, or none");
    return {};
}

Value Property::clamped(Value value) const {
    for (double& number : numbersIn(value)) {
        if (isWhole(type))
            number = std::round(number);
        // Adding zero turns -0 into 0, which a field would otherwise show with its sign.
        number = std::clamp(number, minimum, maximum) + 0.0;
    }
    return value;
}

const std::vector<Property>& allProperties() {
    static const auto table = [] {
        std::vector<Property> rows;
        addNodeProperties(rows);
        addMeshProperties(rows);
        addMaterialProperties(rows);
        addTextureProperties(rows);
        addEffectProperties(rows);
        addAnimationProperties(rows);
        addPrefabProperties(rows);
        addWorldProperties(rows);
        return rows;
    }();
    return table;
}

const std::vector<const Property*>& propertiesOf(Owner owner) {
    static const auto byOwner = [] {
        std::vector<std::vector<const Property*>> lists;
        for (const Property& property : allProperties()) {
            const auto index = size_t(property.owner);
            lists.resize(std::max(lists.size(), index + 1));
            lists[index].push_back(&property);
        }
        return lists;
    }();
    return byOwner[size_t(owner)];
}

const Property* findProperty(Owner owner, std::string_view key) {
    for (const Property* property : propertiesOf(owner))
        if (property->key == QLatin1String(key.data(), qsizetype(key.size())))
            return property;
    return nullptr;
}

const Property& propertyAt(Owner owner, std::string_view key) {
    const Property* property = findProperty(owner, key);
    if (!property)
        throw std::out_of_range("no property " + std::string(key));
    return *property;
}

uint32_t findByKey(const Scene& scene, Owner owner, const QString& key) {
    return withTable<uint32_t>(scene, owner, 0, [&key](const auto& table) -> uint32_t {
        for (const auto id : table.ids())
            if (table[id].key == key)
                return id.value;
        return 0;
    });
}

const Entry* findEntry(const Scene& scene, Owner owner, uint32_t id) {
    return withTable<const Entry*>(scene, owner, nullptr, [id](const auto& table) { return table.find({id}); });
}

void rebuild(Scene& scene, Owner owner, uint32_t id) {
    if (owner == Owner::Shape)
        scene.meshes[{id}].geometry = makeGeometry(buildShape(*scene.meshes[{id}].shape));
    else if (owner == Owner::Pattern)
        scene.textures[{id}].image = buildPattern(*scene.textures[{id}].pattern);
}

const ShaderCode* findShader(const Scene& scene, Owner owner, uint32_t id) {
    if (owner == Owner::Material && scene.materials.contains({id}))
        return &scene.materials[{id}].shader;
    return owner == Owner::Effect && scene.effects.contains({id}) ? &scene.effects[{id}].shader : nullptr;
}

std::vector<uint32_t> idsOf(const Scene& scene, Owner owner) {
    const auto limit = withTable<size_t>(scene, owner, 1, [](const auto& table) { return table.idLimit(); });
    std::vector<uint32_t> ids;
    for (uint32_t id = 0; id < limit; ++id)
        if (locate(scene, owner, id))
            ids.push_back(id);
    return ids;
}

bool haveSameProperties(Owner owner, const void* first, const void* second) {
    return std::ranges::all_of(propertiesOf(owner), [&](const Property* property) {
        return property->isPath || property->read(first) == property->read(second);
    });
}

void clampProperties(Scene& scene, Owner owner, uint32_t id) {
    for (const Property* property : propertiesOf(owner)) {
        const Value value = property->clamped(property->get(scene, id));
        property->set(scene, id, property->objection(scene, value).isEmpty() ? value : property->defaultValue);
    }
}

} // namespace diorama
