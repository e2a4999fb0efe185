#include "render/MaterialBinder.h"

namespace diorama {
namespace {

constexpr std::array mapDefines{"DIFFUSE_MAP", "SPECULAR_MAP", "EMISSION_MAP", "OPACITY_MAP", "NORMAL_MAP", "BUMP_MAP"};
constexpr std::array mapUniforms{"diffuseMap", "specularMap", "emissionMap", "opacityMap", "normalMap", "bumpMap"};

bool holdsColor(MapSlot slot) {
    return slot <= MapSlot::Emission;
}

} // namespace

SurfaceVariant::SurfaceVariant(const Scene& scene, const Material& material, const MeshData& mesh, const MeshPart& part)
    : shading(material.shading), reflectsRay(material.specularModel == SpecularModel::Phong),
      hasSpecular(material.specular != Vec3(0)),
      isTwoSided(material.twoSided && part.primitive == Primitive::Triangles),
      hasVertexColors(material.vertexColors && !mesh.colors.empty()), isPoints(part.primitive == Primitive::Points),
      mayLackNormals(part.primitive != Primitive::Triangles) {
    for (size_t slot = 0; slot < material.maps.size(); ++slot) {
        // Only the diffuse slot shows a placeholder for a missing image.
        const Texture* texture = scene.textures.find(material.maps[slot]);
        if (texture && (texture->image || MapSlot(slot) == MapSlot::Diffuse))
            maps |= uint8_t(1 << slot);
    }
}

void MaterialBinder::bind(const Material& material, const SurfaceVariant& variant) {
    if (variant != m_variant) {
        useProgram(variant);
        m_variant = variant;
        m_material = nullptr;
    }
    if (std::exchange(m_material, &material) != &material)
        setMaterial(material, variant);
}

void MaterialBinder::useProgram(const SurfaceVariant& variant) {
    const World& world = m_frame.scene.world;
    gl::Defines defines;
    defines.flag("UNLIT", variant.shading == Shading::Unlit)
        .flag("FLAT", variant.shading == Shading::Flat)
        .flag("VERTEX_LIGHTING", variant.shading == Shading::Flat || variant.shading == Shading::Gouraud)
        .flag("REFLECTED_RAY", variant.reflectsRay)
        .flag("SPECULAR", variant.hasSpecular)
        .flag("TWO_SIDED", variant.isTwoSided)
        .flag("VERTEX_COLORS", variant.hasVertexColors)
        .flag("POINTS", variant.isPoints)
        .flag("MAY_LACK_NORMALS", variant.mayLackNormals)
        .flag("ONLY_SOLID", variant.keepsOnlySolid)
        .flag("TEXTURED", variant.maps != 0)
        .flag("SRGB", m_frame.isSrgb())
        .number("FOG", int(world.fog.mode));
    for (size_t slot = 0; slot < mapDefines.size(); ++slot)
        defines.flag(mapDefines[slot], variant.has(MapSlot(slot)));
    m_lights.define(defines);

    m_program = &m_gpu.programs.use("surface.vert", "surface.frag", defines);
    m_lights.bindTo(*m_program);
    m_program->set("projection", m_frame.view.projection());
    m_program->set("worldAmbient", world.ambient);
    m_program->set("fogColor", glm::min(world.fog.color, 1.0));
    const double fogDepth = world.fog.end - world.fog.start;
    m_program->set("fogShape", Vec3(world.fog.end, fogDepth == 0 ? 1e30 : 1 / fogDepth, world.fog.density));
}

void MaterialBinder::setMaterial(const Material& material, const SurfaceVariant& variant) {
    gl::Program& program = *m_program;
    program.set("materialAmbient", material.effectiveAmbient());
    program.set("materialDiffuse", Vec4(material.diffuse, material.opacity));
    program.set("materialSpecular", Vec4(material.specular, material.shininess));
    program.set("materialEmission", material.emission);
    if (variant.maps == 0)
        return;
    program.set("uvTransform", Vec4(material.uvScale, material.uvOffset));
    program.set("bumpStrength", material.bumpStrength);
    for (size_t slot = 0; slot < mapUniforms.size(); ++slot) {
        if (!variant.has(MapSlot(slot)))
            continue;
        const Texture& texture = m_frame.scene.textures[material.maps[slot]];
        m_gpu.textures.bind(GLuint(slot), texture, m_frame.isSrgb() && holdsColor(MapSlot(slot)));
        program.set(mapUniforms[slot], int(slot));
        if (MapSlot(slot) == MapSlot::Opacity) {
            // An image with alpha gives its alpha, unless that already acts through the diffuse slot.
            const Texture* diffuse = m_frame.scene.textures.find(material.map(MapSlot::Diffuse));
            const bool isCounted = texture.image->hasAlpha && diffuse && diffuse->image == texture.image;
            program.set("opacityChannels", texture.image->hasAlpha ? Vec4(0, 0, 0, 1) : Vec4(Vec3(1.0 / 3), 0));
            program.set("opacityFloor", isCounted ? 1.0 : 0.0);
        }
    }
}

} // namespace diorama
