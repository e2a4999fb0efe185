#include "core/scene/StarterScenes.h"

#include "core/Text.h"

namespace diorama {
namespace {

NodeId place(Scene& scene, const QString& name, const Transform& transform, decltype(Node::content) content,
             NodeId parent = {}) {
    Node node;
    node.name = name;
    node.transform = transform;
    node.content = std::move(content);
    return scene.addNode(std::move(node), parent);
}

MeshInstance prop(Scene& scene, const QString& name, const Shape& shape, Material material) {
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

ImagePtr chequeredImage() {
    Image image;
    image.pixels = QImage(2, 2, QImage::Format_RGBA8888);
    for (int i = 0; i < 4; ++i)
        image.pixels.setPixel(i % 2, i / 2, i % 3 == 0 ? 0xFF3A3D44 : 0xFF50545D);
    return std::make_shared<const Image>(image);
}

} // namespace

Scene newScene() {
    Scene scene;
    scene.world.ambient = {0.17, 0.18, 0.21};
    place(scene, Text::tr("Sun"), {.position = {-1.8, 3.1, 1.6}, .rotation = {-55, -25, 0}},
          Light{.type = LightType::Directional, .diffuse = {1, 0.96, 0.9}, .intensity = 0.9});
    place(scene, Text::tr("Fill Light"), {.position = {2.2, 2.6, -1.2}, .rotation = {-50, 65, 0}},
          Light{.type = LightType::Directional, .diffuse = {0.8, 0.88, 1}, .specular = Vec3(0.3), .intensity = 0.3});
    return scene;
}

Scene welcomeScene() {
    Scene scene = newScene();
    const NodeId group = place(scene, Text::tr("Still Life"), {}, {});
    const auto add = [&](const QString& name, const Transform& transform, const Shape& shape, Material material) {
        place(scene, name, transform, prop(scene, name, shape, std::move(material)), group);
    };
    add(Text::tr("Stage"), {.position = {0, 0.06, 0}},
        {.kind = ShapeKind::Cylinder, .radius = 2.3, .height = 0.12, .segments = 96},
        glossy(Text::tr("Slate"), {0.26, 0.28, 0.33}, 0.08, 24));
    add(Text::tr("Ball"), {.position = {0.75, 0.72, 0.75}},
        {.kind = ShapeKind::Sphere, .radius = 0.6, .segments = 64, .rings = 32},
        glossy(Text::tr("Coral"), {0.85, 0.16, 0.09}, 0.7, 120));
    add(Text::tr("Block"), {.position = {-0.95, 0.62, 0.35}, .rotation = {0, 12, 0}}, {.kind = ShapeKind::Box},
        glossy(Text::tr("Teal"), {0.03, 0.42, 0.48}, 0.2, 40));
    add(Text::tr("Ring"), {.position = {-0.95, 1.26, 0.35}},
        {.kind = ShapeKind::Torus, .radius = 0.33, .tubeRadius = 0.14, .segments = 64, .rings = 24},
        glossy(Text::tr("Gold"), {0.9, 0.55, 0.08}, 0.9, 70));
    add(Text::tr("Spire"), {.position = {0.3, 1.07, -1.05}},
        {.kind = ShapeKind::Cone, .radius = 0.65, .height = 1.9, .segments = 64, .divisions = 8},
        glossy(Text::tr("Ivory"), {0.82, 0.78, 0.68}, 0.25, 50));

    const Vec3 eye(0.8, 3.2, 7);
    scene.world.activeCamera =
        place(scene, Text::tr("Camera"), {.position = eye, .rotation = glm::round(anglesToward(Vec3(0, 0.6, 0) - eye))},
              Camera{.fov = 35});
    return scene;
}

Scene materialPreviewScene(const Scene& source, MaterialId id) {
    // Kept, so that a renderer uploads them once for all previews.
    static const Mesh ball = meshOf(Shape{.kind = ShapeKind::Sphere, .radius = 0.86});
    static const Mesh wall = meshOf(Shape{.kind = ShapeKind::Plane, .size = Vec3(2.4)});
    static const ImagePtr cheques = chequeredImage();

    Scene scene;
    scene.world.colorSpace = source.world.colorSpace;
    Material material = source.material(id);
    for (TextureId& map : material.maps)
        map = map ? scene.textures.add(source.textures[map]) : map;
    place(scene, {}, {}, MeshInstance{scene.meshes.add(ball), {scene.materials.add(std::move(material))}});

    Texture texture;
    texture.image = cheques;
    texture.filter = Filter::Nearest;
    Material backdrop = plainMaterial({}, Vec3(1));
    backdrop.shading = Shading::Unlit;
    backdrop.uvScale = Vec2(3);
    backdrop.map(MapSlot::Diffuse) = scene.textures.add(std::move(texture));
    place(scene, {}, {.position = {0, 0, -1}, .rotation = {90, 0, 0}},
          MeshInstance{scene.meshes.add(wall), {scene.materials.add(std::move(backdrop))}});
    place(scene, {}, {.position = {0, 0, 6}}, Camera{.fov = 19, .nearClip = 1, .farClip = 10});
    return scene;
}

} // namespace diorama
