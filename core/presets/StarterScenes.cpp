#include "core/presets/StarterScenes.h"

#include "core/Text.h"
#include "core/property/Links.h"

namespace diorama {
namespace {

NodeId addStarterNode(Scene& scene, const QString& name, const Transform& transform, decltype(Node::content) content,
                      NodeId parent = {}) {
    Node node;
    node.name = name;
    node.transform = transform;
    node.content = std::move(content);
    return scene.addNode(std::move(node), parent);
}

MeshInstance addShapeAndMaterial(Scene& scene, const QString& name, const Shape& shape, Material material) {
    Mesh mesh = meshOf(shape);
    mesh.name = name;
    return {scene.meshes.add(std::move(mesh)), {scene.materials.add(std::move(material))}};
}

Material glossy(const QString& name, const Vec3& color, double specular, double shininess) {
    Material material = plainMaterial(name, color);
    material.specular = Vec3(specular);
    material.shininess = shininess;
    return material;
}

} // namespace

Scene newScene() {
    Scene scene;
    scene.world.ambient = {0.17, 0.18, 0.21};
    scene.world.sky = studioSky();
    addStarterNode(scene, Text::tr("Sun"),
                   {.position = {-1.8, 3.1, 1.6}, .rotation = {-48, -39, 0}, .order = RotationOrder::Yxz},
                   Light{.type = LightType::Directional,
                         .diffuse = {1, 0.96, 0.9},
                         .intensity = 0.9,
                         .shadows = true,
                         .shadowSoftness = 2.5});
    addStarterNode(
        scene, Text::tr("Fill Light"),
        {.position = {2.2, 2.6, -1.2}, .rotation = {-19, 73, 0}, .order = RotationOrder::Yxz},
        Light{.type = LightType::Directional, .diffuse = {0.8, 0.88, 1}, .specular = Vec3(0.3), .intensity = 0.3});
    return scene;
}

Scene welcomeScene() {
    Scene scene = newScene();
    const NodeId group = addStarterNode(scene, Text::tr("Still Life"), {}, {});
    const auto add = [&](const QString& name, const Transform& transform, const Shape& shape, Material material) {
        addStarterNode(scene, name, transform, addShapeAndMaterial(scene, name, shape, std::move(material)), group);
    };
    add(Text::tr("Stage"), {.position = {0, 0.06, 0}},
        {.kind = ShapeKind::Cylinder, .radius = 2.3, .height = 0.12, .segments = 96},
        glossy(Text::tr("Slate"), {0.26, 0.28, 0.33}, 0.08, 24));
    add(Text::tr("Ball"), {.position = {1.15, 0.72, 0.55}},
        {.kind = ShapeKind::Sphere, .radius = 0.6, .segments = 64, .rings = 32},
        glossy(Text::tr("Coral"), {0.85, 0.16, 0.09}, 0.7, 120));
    add(Text::tr("Plinth"), {.position = {-1.05, 0.47, 0.3}, .rotation = {0, 12, 0}},
        {.kind = ShapeKind::Box, .size = {1.2, 0.7, 1.2}}, glossy(Text::tr("Teal"), {0.03, 0.36, 0.42}, 0.2, 40));
    Material gold = plainMaterial(Text::tr("Gold"), {1, 0.72, 0.29});
    gold.shading = Shading::Pbr;
    gold.metallic = 1;
    gold.roughness = 0.35;
    add(Text::tr("Teapot"), {.position = {-1.05, 1.22, 0.3}, .rotation = {0, 20, 0}},
        {.kind = ShapeKind::Teapot, .height = 0.8}, gold);
    add(Text::tr("Spire"), {.position = {0.45, 1.07, -1.15}},
        {.kind = ShapeKind::Cone, .radius = 0.65, .height = 1.9, .segments = 64, .divisions = 8},
        glossy(Text::tr("Ivory"), {0.82, 0.78, 0.68}, 0.25, 50));
    Material glass = glossy(Text::tr("Amethyst"), {0.35, 0.1, 0.8}, 0.9, 90);
    glass.reflection = 0.25;
    add(Text::tr("Gem"), {.position = {0, 0.43, 1.65}, .rotation = {0, 10, 0}},
        {.kind = ShapeKind::Gem, .radius = 0.44}, glass);

    const Vec3 eye(0.8, 3.2, 7);
    scene.world.activeCamera =
        addStarterNode(scene, Text::tr("Camera"),
                       {.position = eye, .rotation = {-20, 7, 0}, .order = RotationOrder::Yxz}, Camera{.fov = 35});
    return scene;
}

Scene materialPreviewScene(const Scene& source, MaterialId id) {
    // Kept, so that a renderer uploads them once for all previews.
    static const Mesh ball = meshOf(Shape{.kind = ShapeKind::Sphere, .radius = 0.86});
    static const Mesh wall = meshOf(Shape{.kind = ShapeKind::Plane, .size = Vec3(2.4)});
    static const ImagePtr checker = buildPattern({.firstColor = Vec3(0.24), .secondColor = Vec3(0.32), .cells = 6});

    Scene scene;
    scene.world.colorSpace = source.world.colorSpace;
    // Metal and glass need something to mirror.
    scene.world.sky = {.kind = SkyKind::Gradient, .zenith = Vec3(0.45), .horizon = Vec3(0.7), .ground = Vec3(0.1)};
    Material material = source.material(id);
    // Only its textures come along, so any other link, such as to a back material, is cleared.
    IdMap copies(IdMap::Unlisted::Clear);
    for (const uint32_t texture : linkedIds(material, Owner::Texture))
        if (!copies[TextureId{texture}])
            copies.set(TextureId{texture}, scene.textures.add(source.textures[{texture}]));
    remapLinks(material, copies);
    addStarterNode(scene, {}, {}, MeshInstance{scene.meshes.add(ball), {scene.materials.add(std::move(material))}});

    Texture texture;
    texture.image = checker;
    Material backdrop = plainMaterial({}, Vec3(1));
    backdrop.shading = Shading::Unlit;
    backdrop.map(MapSlot::Diffuse) = scene.textures.add(std::move(texture));
    addStarterNode(scene, {}, {.position = {0, 0, -1}, .rotation = {90, 0, 0}},
                   MeshInstance{scene.meshes.add(wall), {scene.materials.add(std::move(backdrop))}});
    addStarterNode(scene, {}, {.position = {0, 0, 6}}, Camera{.fov = 19, .nearClip = 1, .farClip = 10});
    return scene;
}

} // namespace diorama
