#pragma once

#include "tests/support/Files.h"
#include "tests/support/Scenes.h"

namespace diorama::test {

/// Scenes of what classic OpenGL can draw.

inline Material randomColors(Random& random, Shading shading) {
    Material material;
    material.shading = shading;
    material.ambient = random.vector(0, 0.5);
    material.diffuse = random.vector(0.2, 0.9);
    material.specular = random.vector(0, 0.8);
    material.emission = random.vector(0, 0.15);
    material.shininess = random.real(1, 100);
    return material;
}

inline void addRandomTexture(Scene& scene, Material& material, Random& random) {
    material.textureMode = TextureMode(random.below(4));
    material.alphaCutoff = material.opacity == 1 && random.below(2) ? 0.5 : 0;
    const bool hasAlpha =
        material.alphaCutoff > 0 || material.opacity < 1 || material.textureMode == TextureMode::Decal;
    std::vector<QRgb> pixels(64);
    for (QRgb& pixel : pixels)
        pixel = qRgba(random.below(256), random.below(256), random.below(256), hasAlpha ? random.below(256) : 255);
    Texture texture = textureOf(imageOf(8, pixels));
    texture.wrapS = Wrap(random.below(3));
    texture.wrapT = Wrap(random.below(3));
    texture.filter = Filter(random.below(2));
    texture.mipmaps = random.below(2);
    material.map(MapSlot::Diffuse) = scene.textures.add(texture);
    material.blendColor = random.vector(0, 1);
    material.uvOffset = random.vector(-1, 1);
    material.uvScale = random.vector(0.5, 3);
    material.uvRotation = random.real(-90, 90);
}

inline Material randomMaterial(Scene& scene, Random& random, bool isConvex) {
    Material material = randomColors(
        random, random.among<Shading>({Shading::Unlit, Shading::Flat, Shading::Gouraud, Shading::Gouraud}));
    material.cull = Cull(random.below(3));
    material.frontFace = Winding(random.below(4) == 0);
    material.twoSided = random.below(2);
    material.stipple = random.below(8) == 0 ? Stipple::Halftone : Stipple::None;
    if (isConvex && material.cull != Cull::None && random.below(2)) {
        material.opacity = random.real(0.2, 0.9);
        material.blend = Blend(random.below(2));
    }
    if (random.below(2))
        addRandomTexture(scene, material, random);
    else if (material.twoSided && material.opacity == 1 && material.shading != Shading::Unlit)
        material.backMaterial = scene.materials.add(randomColors(random, material.shading));
    return material;
}

inline NodeId addRandomSetting(Scene& scene, Random& random) {
    scene.world.colorSpace = ColorSpace::Raw;
    scene.world.background = random.vector(0, 0.4);
    scene.world.ambient = random.vector(0, 0.3);
    scene.world.fog = {FogMode(random.below(4)), random.vector(0, 1), 4, 16, random.real(0.02, 0.12)};
    const Camera lens{Projection(random.below(4) == 0), random.real(35, 55), 6, 0.5, 40, random.vector(-0.1, 0.1)};
    const NodeId camera = addNode(
        scene, "camera", {Vec3(0, 2, 7) + random.vector(-0.5, 0.5), Vec3(-16, 0, 0) + random.vector(-4, 4)}, lens);
    for (int count = 1 + random.below(8), i = 0; i < count; ++i) {
        const Light light{LightType(random.below(3)), random.vector(0, 0.1),
                          random.vector(0.2, 1),      random.vector(0.2, 1),
                          2.0 / (count + 1),          {random.real(0.5, 1), random.real(0, 0.1), random.real(0, 0.02)},
                          random.real(20, 80),        random.real(0, 8)};
        const Vec3 position = Vec3(0, 3, 3) + random.vector(-3, 3);
        if (i == 0 && random.below(2))
            addNode(scene, "headlight", {}, light, camera);
        else
            addNode(scene, "light", {position, anglesToward(random.vector(-1, 1) - position)}, light);
    }
    return camera;
}

/// Returns the camera.
inline NodeId addRandomSolids(Scene& scene, Random& random, bool isCut) {
    const NodeId camera = addRandomSetting(scene, random);
    const NodeId group =
        addNode(scene, "group", {.rotation = random.vector(-20, 20), .scale = random.vector(0.8, 1.3)});
    for (int i = 0; i < 4; ++i) {
        const Shape shape{.kind = ShapeKind(random.below(10)),
                          .size = Vec3(1.6),
                          .radius = 1,
                          .height = 1.5,
                          .segments = 12,
                          .rings = 8,
                          .detail = 3};
        Transform transform = random.transform();
        transform.position = Vec3(1.6 * i - 2.4, 0, 0) + random.vector(-0.7, 0.7);
        const Material material = randomMaterial(scene, random,
                                                 shape.kind != ShapeKind::Torus && shape.kind != ShapeKind::Teapot &&
                                                     shape.kind != ShapeKind::Tetrahedron);
        addNode(scene, "solid", transform, instanceOf(scene, shape, material), group);
    }
    if (isCut)
        addNode(scene, "clip", {.position = {0, 0.4, 0}, .rotation = random.vector(-40, 40)},
                ClipPlane{.capped = false});
    return camera;
}

} // namespace diorama::test
