#include "tests/render/ShadingScenes.h"

#include <map>

namespace diorama::test {
namespace {

/// The rows, and single choices of rows, that the processor's model of shading does not have to match, and why.
const std::map<QString, const char*> notShading{
    {"material.name", "A name is not drawn."},
    {"texture.name", "A name is not drawn."},
    {"texture.source.file", "It says where the image came from."},
    {"texture.source.follow", "It says whether the image is read again."},
    {"world.lengthUnit", "It is the unit of the editor's fields."},
    {"activeCamera", "It chooses the view."},
    {"material.shading=custom", "The processor cannot run the user's GLSL. See UserShaderTest."},
    {"material.shader.vertex", "It is the user's GLSL."},
    {"material.shader.geometry", "It is the user's GLSL."},
    {"material.shader.fragment", "It is the user's GLSL."},
    {"material.shader.uniforms", "Only the user's GLSL reads them."},
    {"material.frontMode", "It rasterises faces as lines or points. See RasterTest."},
    {"material.backMode", "It rasterises faces as lines or points."},
    {"material.polygonSmooth", "It antialiases edges, and the processor looks only at the middles of pixels."},
    {"material.pointSize", "It only rasterises points."},
    {"material.lineWidth", "It only rasterises lines."},
    {"material.lineSmooth", "It only rasterises lines and points."},
    {"material.linePattern", "It only rasterises lines."},
    {"material.lineRepeat", "It only rasterises lines."},
    {"light.shadowSoftness", "It blurs the shadow map, where the processor casts rays. See ShadowTest."},
    {"world.shadowMapSize", "The processor casts rays, and has no shadow map."},
};

enum class TestImage : uint8_t { Smooth, WithAlpha, Hdr, Grainy };

/// Broad waves of colour that do not tile, so that wrapping shows. Drivers may choose mipmap levels a little
/// differently, which does not show on such an image. The grainy one makes filters and mipmaps matter.
ImagePtr wavyImage(TestImage kind, Random& random) {
    const int side = kind == TestImage::Grainy ? 128 : 64;
    const Vec3 alongX = random.vector(2, 6), alongY = random.vector(2, 6), phase = random.vector(0, 2 * pi);
    Image image;
    image.pixels = QImage(side, side, QImage::Format_RGBA8888);
    image.hasAlpha = kind == TestImage::WithAlpha;
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            const Vec2 place = Vec2(x, y) / double(side);
            Vec3 color = 0.55 + 0.3 * glm::sin(alongX * place.x + alongY * place.y + phase);
            if (kind == TestImage::Grainy)
                color += (x + y) % 2 == 0 ? 0.12 : -0.12;
            const double alpha = image.hasAlpha ? std::min(0.75 + 0.6 * std::sin(5 * place.x - 3 * place.y), 1.0) : 1;
            const glm::ivec4 levels(Vec4(color, alpha) * 255.0);
            image.pixels.setPixelColor(x, y, QColor(levels.r, levels.g, levels.b, levels.a));
            if (kind == TestImage::Hdr)
                image.radiance.emplace_back(color * color * 2.0);
        }
    }
    return std::make_shared<const Image>(std::move(image));
}

/// A sphere with an opening toward +Z. It is coarse enough for flat, Gouraud and Phong shading to differ.
MeshData bowlMesh() {
    MeshData mesh = buildShape({.kind = ShapeKind::Sphere, .radius = 1, .segments = 14, .rings = 8});
    std::vector<uint32_t> kept;
    for (size_t first = 0; first < mesh.indices.size(); first += 3) {
        const std::span corners = std::span(mesh.indices).subspan(first, 3);
        const Vec3 center = (mesh.position(corners[0]) + mesh.position(corners[1]) + mesh.position(corners[2])) / 3.0;
        if (center.z < 0.45)
            kept.insert(kept.end(), corners.begin(), corners.end());
    }
    mesh.indices = kept;
    mesh.parts.front().count = uint32_t(kept.size());
    return mesh;
}

/// A seed for one setting of one object. It does not depend on the other rows, so a new row leaves the rest of every
/// scene as it was. This is the FNV-1a hash, since qHash() differs between versions of Qt.
unsigned seedForSetting(unsigned sceneSeed, const Property& setting, uint32_t id) {
    uint32_t hash = 2166136261;
    const auto add = [&](uint32_t number) { hash = (hash ^ number) * 16777619; };
    add(sceneSeed);
    add(uint32_t(setting.owner));
    add(id);
    for (const QChar letter : setting.key)
        add(letter.unicode());
    return hash;
}

MeshData withVertexColors(MeshData mesh) {
    for (const glm::vec3& position : mesh.positions)
        mesh.colors.emplace_back(0.6F + 0.4F * position, std::min(1.3F + position.y, 1.F));
    return mesh;
}

} // namespace

ShadingScenes::ShadingScenes() : m_plainBowl(meshOf(bowlMesh())), m_coloredBowl(meshOf(withVertexColors(bowlMesh()))) {
    Random random(1);
    for (const TestImage kind : {TestImage::Smooth, TestImage::WithAlpha, TestImage::Hdr})
        m_images.push_back(wavyImage(kind, random));
    m_grainyImage = wavyImage(TestImage::Grainy, random);
}

std::vector<const Property*> ShadingScenes::settings() {
    std::vector<const Property*> rows;
    for (const Owner owner : {Owner::Material, Owner::Texture, Owner::Light, Owner::World}) {
        for (const Property* row : propertiesOf(owner)) {
            if (!notShading.contains(nameOf(*row)))
                rows.push_back(row);
        }
    }
    return rows;
}

QStringList ShadingScenes::exclusions() {
    QStringList names;
    for (const auto& [name, reason] : notShading)
        names.append(name);
    return names;
}

bool ShadingScenes::isExcluded(const Property& setting, size_t choice) {
    return notShading.contains(nameOf(setting, choice));
}

QString ShadingScenes::nameOf(const Property& setting) {
    switch (setting.owner) {
    case Owner::Material: return "material." + setting.key;
    case Owner::Texture: return "texture." + setting.key;
    default: return setting.key;
    }
}

QString ShadingScenes::nameOf(const Property& setting, size_t choice) {
    return nameOf(setting) + '=' + setting.choices[choice].key;
}

// Random::valueFor() would make most colours so bright that nothing else shows. The step of a row says what a usual
// change of it is, whatever its unit.
Value ShadingScenes::likelyValue(const Property& setting, const Scene& scene, Random& random, double dragPixels) {
    if (setting.type == PropertyType::Choice) {
        size_t choice = random.below(setting.choices.size());
        while (isExcluded(setting, choice))
            choice = random.below(setting.choices.size());
        return double(choice);
    }
    Value value = setting.defaultValue;
    if (numbersIn(value).empty())
        return random.valueFor(setting, scene);
    for (double& number : numbersIn(value))
        number += setting.step * random.real(-dragPixels, dragPixels);
    return setting.clamped(value);
}

Scene ShadingScenes::make(unsigned seed) const {
    Random random(seed);
    Scene scene;
    scene.world.shadowMapSize = 512;
    const auto addTexture = [&](const ImagePtr& image) {
        Texture texture;
        texture.image = image;
        return scene.textures.add(texture);
    };
    for (const ImagePtr& image : m_images)
        addTexture(image);
    const TextureId grainy = seed % 4 == 0 ? addTexture(m_grainyImage) : TextureId();
    const MeshId bowl = scene.meshes.add(seed % 3 == 0 ? m_coloredBowl : m_plainBowl);
    const MeshInstance instance{bowl, {scene.materials.add({})}};
    // A second material, which a link may choose for the back faces.
    scene.materials.add({});
    addNode(scene, "Ball", {.position = {-1.1, 0.1, 0.8}, .rotation = {15, 200, 10}, .scale = Vec3(1.1)}, instance);
    addNode(scene, "Bowl", {.position = {1.1, -0.1, -1.2}, .rotation = {-10, -15, 20}, .scale = Vec3(1.6)}, instance);
    for (const Vec3& place : {Vec3(-3, 1, 4), Vec3(2.5, 2, 3.5)}) {
        const Vec3 position = place + random.vector(-0.5, 0.5);
        const Transform aimed{.position = position, .rotation = anglesToward(-position)};
        addNode(scene, "Light", aimed, Light{.intensity = 0.6});
    }

    // Most settings keep their defaults. That keeps the shaders quick to compile, and the scenes from all being hidden
    // in fog, stipple and transparency. Choices and colours change more often, since other rows matter only for
    // some of their values.
    static const std::vector<const Property*> rows = settings();
    for (const Property* setting : rows) {
        const bool enablesOthers = setting->type == PropertyType::Choice || setting->type == PropertyType::Color;
        for (const uint32_t id : idsOf(scene, setting->owner)) {
            Random own(seedForSetting(seed, *setting, id));
            if (own.real(0, 1) < (enablesOthers ? 0.6 : 0.3))
                setting->set(scene, id, likelyValue(*setting, scene, own, 100));
        }
    }
    // In a normal or bump map, the grain would magnify the driver's rounding of mipmap levels into visible differences.
    for (const MaterialId id : scene.materials.ids()) {
        for (const MapSlot slot : {MapSlot::Normal, MapSlot::Bump}) {
            if (scene.materials[id].map(slot) == grainy)
                scene.materials[id].map(slot) = {};
        }
    }
    return scene;
}

} // namespace diorama::test
