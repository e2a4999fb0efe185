#pragma once

#include "render/HeadlessContext.h"
#include "render/Renderer.h"
#include "tests/support/Files.h"
#include "tests/support/Pictures.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

namespace diorama::test {

/// Has every test of a suite run on OpenGL and on OpenGL ES. Call it from initTestCase_data().
inline void addBothApis() {
    QTest::addColumn<bool>("isEs");
    QTest::newRow("gl") << false;
    QTest::newRow("gles") << true;
}

/// A black, raw-colour scene and a view down -Z from z = 10 that shows x and y from -2 to 2, 25 pixels to a unit.
class Studio {
    static GraphicsApi currentApi() {
        QFETCH_GLOBAL(bool, isEs);
        return isEs ? GraphicsApi::OpenGlEs : GraphicsApi::OpenGl;
    }
    HeadlessContext m_context{currentApi()};

public:
    Studio() {
        scene.world.colorSpace = ColorSpace::Raw;
        scene.world.background = scene.world.ambient = Vec3(0);
    }

    /// A square that faces the view.
    NodeId addCard(const Material& material, const Vec3& position = Vec3(0), double side = 4) {
        return addNode(scene, "Card", {.position = position, .rotation = {90, 0, 0}},
                       instanceOf(scene, {.kind = ShapeKind::Plane, .size = Vec3(side)}, material));
    }
    NodeId addVertices(PrimitiveMode mode, const QString& vertices, const Material& material) {
        return addNode(scene, "List", {},
                       instanceOf(scene, {.kind = ShapeKind::Vertices, .mode = mode, .vertices = vertices}, material));
    }
    NodeId addLight(const Light& light, const Transform& transform = {}) {
        return addNode(scene, "Light", transform, light);
    }
    TextureId addTexture(int width, const std::vector<QRgb>& pixels) {
        Texture texture = textureOf(imageOf(width, pixels));
        texture.filter = Filter::Nearest;
        texture.mipmaps = false;
        return scene.textures.add(texture);
    }
    Material& materialOf(NodeId id) { return scene.materials[scene.nodes[id].instance()->material(0)]; }

    const QImage& draw() {
        const Poses poses(scene);
        renderer.sceneChanged(ChangeSet::ofEverything());
        return picture = renderer.drawImage({.scene = scene,
                                             .poses = poses,
                                             .view = view,
                                             .samples = samples,
                                             .overlays = overlays,
                                             .mode = mode,
                                             .hasDepthBuffer = hasDepthBuffer});
    }

    /// How many pixels of the last picture are at least half red.
    int redPixels() const {
        int count = 0;
        for (int i = 0; i < picture.width() * picture.height(); ++i)
            count += qRed(picture.pixel(i % picture.width(), i / picture.width())) > 127;
        return count;
    }

    /// From 0 to 255, in the last picture.
    Vec3 pixel(int x, int y) const {
        const QRgb color = picture.pixel(x, y);
        return {qRed(color), qGreen(color), qBlue(color)};
    }
    /// The pixel whose corner nearest the bottom left is at a point of the default view.
    Vec3 at(double x, double y) const { return pixel(int(std::lround(50 + x * 25)), int(std::lround(49 - y * 25))); }
    /// The point in the middle of that pixel.
    static Vec3 pointAt(double x, double y) { return {x + 0.02, y + 0.02, 0}; }

    Scene scene;
    View view{{0, 0, 10},
              Mat3(1),
              {.projection = Projection::Orthographic, .height = 4, .nearClip = 1, .farClip = 30},
              {100, 100}};
    int samples = 1;
    Overlays overlays;
    ViewMode mode = ViewMode::Rendered;
    bool hasDepthBuffer = true;
    Renderer renderer;
    QImage picture;
};

inline Material unlit(const Vec3& color) {
    Material material;
    material.shading = Shading::Unlit;
    material.diffuse = color;
    return material;
}

} // namespace diorama::test
