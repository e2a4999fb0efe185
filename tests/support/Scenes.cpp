#include "tests/support/Scenes.h"

#include "core/io/SceneFile.h"
#include "core/io/assets/Images.h"
#include "core/scene/Poses.h"
#include "core/scene/PrefabParts.h"
#include "tests/support/Files.h"

#include <QBuffer>

namespace diorama::test {
namespace {

QString exactly(double number) {
    return QString::number(number + 0.0, 'g', 17);
}

QString describeValue(const Scene& scene, const Property& property, const Value& value) {
    const auto keyOf = [&](Link link) {
        const Entry* entry = findEntry(scene, property.target, link.id);
        return entry ? entry->key : QString(link.id == 0 ? "none" : "DANGLING");
    };
    if (const auto* links = std::get_if<std::vector<Link>>(&value)) {
        QStringList keys;
        for (const Link link : *links)
            keys.append(keyOf(link));
        return keys.join(' ');
    }
    if (const auto* uniforms = std::get_if<Uniforms>(&value)) {
        QStringList parts;
        for (const auto& [name, numbers] : *uniforms)
            parts << name << exactly(numbers.x) << exactly(numbers.y) << exactly(numbers.z) << exactly(numbers.w);
        return parts.join(' ');
    }
    if (const auto* link = std::get_if<Link>(&value))
        return keyOf(*link);
    if (const auto* triple = std::get_if<Vec3>(&value))
        return exactly(triple->x) + ' ' + exactly(triple->y) + ' ' + exactly(triple->z);
    if (const auto* pair = std::get_if<Vec2>(&value))
        return exactly(pair->x) + ' ' + exactly(pair->y);
    if (const auto* text = std::get_if<QString>(&value))
        return *text;
    return exactly(std::holds_alternative<bool>(value) ? std::get<bool>(value) : std::get<double>(value));
}

template <class Item>
QString digest(const std::vector<Item>& items) {
    return QString::number(qHashBits(items.data(), items.size() * sizeof(Item), 0));
}

QString describeMesh(const MeshData& mesh) {
    QStringList facts{digest(mesh.positions), digest(mesh.normals),   digest(mesh.uvs),       digest(mesh.colors),
                      digest(mesh.indices),   exactly(mesh.origin.x), exactly(mesh.origin.y), exactly(mesh.origin.z)};
    for (const MeshPart& part : mesh.parts)
        facts.append(QString("%1:%2+%3@%4").arg(int(part.primitive)).arg(part.first).arg(part.count).arg(part.slot));
    return facts.join(' ');
}

/// Adds the facts about the nodes of a scene or of a prefab's tree, apart from their properties.
void describeTree(QStringList& facts, const Scene& scene, const Scene& tree, const QString& prefix) {
    std::vector<PrefabId> placedBy(tree.nodes.idLimit());
    tree.walk([&](NodeId id, const Node& node) {
        const bool isListed =
            node.row < tree.children(node.parent).size() && tree.children(node.parent)[node.row] == id;
        facts.append(prefix + node.key + " in " + (node.parent ? tree.nodes[node.parent].key : "top") + " at " +
                     (isListed ? QString::number(node.row) : "WRONG ROW"));
        placedBy[id.value] = node.origin ? placedBy[node.parent.value] : node.prefab;
        if (node.prefab)
            facts.append(prefix + node.key + " places " +
                         (scene.prefabs.contains(node.prefab) ? scene.prefabs[node.prefab].key : "DANGLING"));
        if (node.origin) {
            const Prefab* prefab = scene.prefabs.find(placedBy[id.value]);
            const Node* original = prefab ? prefab->parts->tree.nodes.find(node.origin) : nullptr;
            facts.append(prefix + node.key + " stands for " + (original ? original->key : "DANGLING"));
        }
    });
}

void describeTracks(QStringList& facts, const Scene& scene, const Scene& tree, const QString& prefix) {
    for (const AnimationId id : scene.animations.ids()) {
        if (!tree.animations.contains(id))
            continue;
        for (const Track& track : tree.animations[id].tracks) {
            if (!track.property->appliesTo(tree, track.target))
                continue;
            const Entry* target = findEntry(tree, track.property->owner, track.target);
            QStringList parts{prefix + scene.animations[id].key, target ? target->key : "world", track.property->key,
                              exactly(int(track.interpolation))};
            for (const Keyframe& key : track.keys)
                for (const Vec4& numbers : {Vec4(key.time), key.value, key.slopes ? key.slopes->first : Vec4(7),
                                            key.slopes ? key.slopes->second : Vec4(7)})
                    parts << exactly(numbers.x) << exactly(numbers.y) << exactly(numbers.z) << exactly(numbers.w);
            facts.append(parts.join(' '));
        }
    }
}

void describePrefab(QStringList& facts, const Scene& scene, const Prefab& prefab) {
    const Scene& tree = prefab.parts->tree;
    const QString prefix = prefab.key + ": ";
    for (const Property& property : allProperties()) {
        if (tableOf(property.owner) != Owner::Node)
            continue;
        const Scene& linked = tableOf(property.target) == Owner::Node ? tree : scene;
        for (const uint32_t id : idsOf(tree, property.owner))
            facts.append(prefix + tree.nodes[{id}].key + '.' + property.key + " = " +
                         describeValue(linked, property, property.get(tree, id)));
    }
    describeTree(facts, scene, tree, prefix);
    describeTracks(facts, scene, tree, prefix);
}

} // namespace

NodeId addNode(Scene& scene, const QString& name, const Transform& transform, decltype(Node::content) content,
               NodeId parent) {
    Node node;
    node.name = name;
    node.transform = transform;
    node.content = std::move(content);
    return scene.addNode(std::move(node), parent);
}

NodeId addSkewedParent(Scene& scene) {
    return addNode(scene, "Parent", {{0.2, 0.1, -0.3}, {10, 30, 20}, {1, 1.5, 0.7}});
}

NodeId addInWorld(Scene& scene, const QString& name, const Transform& world, decltype(Node::content) content,
                  NodeId parent) {
    const Mat4 local = glm::inverse(Poses(scene).matrix(parent)) * world.matrix();
    return addNode(scene, name, Transform::fromMatrix(local, {}), std::move(content), parent);
}

MeshInstance instanceOf(Scene& scene, const Shape& shape, const Material& material) {
    return {scene.meshes.add(meshOf(shape)), {scene.materials.add(material)}};
}

Texture textureOf(const QImage& image) {
    QBuffer buffer;
    image.save(&buffer, "png");
    Texture texture;
    texture.image = decodeImage(buffer.data(), "test.png");
    return texture;
}

NodeId named(const Scene& scene, const QString& name) {
    NodeId found;
    scene.walk([&](NodeId id, const Node& node) { found = !found && node.name == name ? id : found; });
    return found;
}

QString outline(const Scene& scene, NodeId parent) {
    QStringList parts;
    for (const NodeId id : scene.children(parent))
        parts.append(scene.nodes[id].name + (scene.children(id).empty() ? QString() : '(' + outline(scene, id) + ')'));
    return parts.join(' ');
}

QStringList describe(const Scene& scene) {
    QStringList facts;
    for (const Property& property : allProperties()) {
        for (const uint32_t id : idsOf(scene, property.owner)) {
            const Entry* entry = findEntry(scene, property.owner, id);
            facts.append((entry ? entry->key : "world") + '.' + property.key + " = " +
                         describeValue(scene, property, property.get(scene, id)));
        }
    }
    describeTree(facts, scene, scene, {});
    for (const PrefabId id : scene.prefabs.ids())
        describePrefab(facts, scene, scene.prefabs[id]);
    const std::vector<EffectId> chain = scene.effects.ids();
    for (size_t place = 0; place < chain.size(); ++place)
        facts.append(scene.effects[chain[place]].key + " at " + QString::number(place));
    for (const MeshId id : scene.meshes.ids())
        facts.append(scene.meshes[id].key + " data " + describeMesh(scene.meshes[id].geometry->data()));
    for (const TextureId id : scene.textures.ids()) {
        const Texture& texture = scene.textures[id];
        facts.append(texture.key + " data " +
                     (texture.image ? QString::number(qHashBits(texture.image->pixels.constBits(),
                                                                texture.image->pixels.sizeInBytes(),
                                                                qHash(texture.image->bytes, 0)))
                                    : texture.missingFile));
    }
    describeTracks(facts, scene, scene, {});
    facts.sort();
    return facts;
}

Scene variedScene() {
    Scene scene = loadFile(dataPath("props/table.obj")).scene;
    scene.textures.add(textureOf(imageOf(2, {0xFFFF0000, 0x8000FF00})));
    const NodeId rig = addNode(scene, "Rig", {.position = {1, 2, 3}, .rotation = {10, 20, 30}, .scale = {1, 2, 0.5}});
    addNode(scene, "Ball", {}, instanceOf(scene, {.kind = ShapeKind::Sphere, .segments = 6, .rings = 3}), rig);
    addNode(scene, "Lamp", {.position = {0, 4, 0}}, Light(), rig);
    addNode(scene, "Eye", {.position = {0, 1, 8}}, Camera());
    scene.nodes[addNode(scene, "Knife", {.position = {0, 50, 0}}, ClipPlane())].visible = false;
    scene.textures.add({{}, Pattern(), buildPattern({}), {}});
    scene.effects[scene.effects.add({})].enabled = false;
    scene.animations.add({});
    return scene;
}

Transform Random::transform() {
    Transform result{vector(-5, 5), vector(-180, 180), vector(0.5, 2)};
    if (below(4) == 0)
        result.scale[below(3)] *= -1;
    return result;
}

Value Random::valueFor(const Property& property, const Scene& scene) {
    const double low = std::max(property.minimum, -3.0), high = std::min(property.maximum, low + 7);
    const auto link = [&] { return Link{among(idsOf(scene, property.target))}; };
    switch (property.type) {
    case PropertyType::Bool: return below(2) == 0;
    case PropertyType::Choice: return double(below(property.choices.size()));
    case PropertyType::Integer: return std::round(real(low, high));
    case PropertyType::Real: return real(low, high);
    case PropertyType::Vector2: return Vec2(vector(low, high));
    case PropertyType::Vector3:
    case PropertyType::Color: return vector(low, high);
    case PropertyType::Link: return link();
    case PropertyType::LinkList: return std::vector<Link>{link(), Link(), link()};
    case PropertyType::Uniforms: return Uniforms{{"a", {real(low, high), 0, 0, 0}}, {"b", {vector(low, high), 1}}};
    default: break;
    }
    if (property.isPath)
        return among<QString>({"", "/models/a.obj", "/tmp/Grün 椅子/b c.obj"});
    if (property.key == "openings")
        return among<QString>({"", "door 0 0.2 0.5", "window 0.3 1 1 0.5\ndoor -9 1 2"});
    std::vector<QString> texts{"plain", "",          R"(<b>"quoted" \ & [*]</b>)", "Grün 椅子 🙂", "two\nlines\t",
                               "#..#",  "1 2 3\n0 1"};
    std::erase_if(texts, [&](const QString& text) { return !property.objection(scene, text).isEmpty(); });
    return among(texts);
}

} // namespace diorama::test
