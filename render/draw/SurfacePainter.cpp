#include "render/draw/SurfacePainter.h"

#include "core/shading/Coverage.h"
#include "render/gl/TextureUnits.h"

namespace diorama {

namespace {

/// The opacity below which a draw with Feature::CutOut discards a fragment. A material with no cut-off of its own gets
/// that feature for the solid texels of a translucent map.
double cutOutThreshold(const Material& material, const SurfaceVariant& variant) {
    if (material.alphaCutoff > 0)
        return material.alphaCutoff;
    return variant.has(Feature::DepthOnly) ? shadowCastingOpacity : solidOpacity;
}

/// The uniform `culledFacing` of strokes.glsl.
double culledFacingOf(Cull cull) {
    switch (cull) {
    case Cull::None: break;
    case Cull::Back: return -1;
    case Cull::Front: return 1;
    }
    return 0;
}

} // namespace

void SurfacePainter::draw(const SurfaceDraw& draw) {
    // Materials with the user's own GLSL may have equal variants, and yet each has its own program.
    const bool isOtherUserShader = draw.variant.shading == Shading::Custom && draw.surface != m_surface;
    if (draw.variant != m_variant || isOtherUserShader) {
        useProgram(draw);
        m_variant = draw.variant;
        m_surface = nullptr;
    }
    if (draw.surface != m_surface) {
        setSurface(*draw.surface, draw.variant);
        m_surface = draw.surface;
    }
    if (draw.variant.mapping != Mapping::Uv)
        m_program->set("mappingFrame", mappingFrame(*draw.run.mesh, draw.variant.mapping));
    if (draw.variant.raster != Raster::Triangles || draw.variant.has(Feature::Stippled))
        setStyle(draw);

    // strokes.glsl does its own culling.
    const bool isStroke = isDrawnAsStrokes(draw.variant.raster);
    gl::setEnabled(GL_CULL_FACE, draw.cull != Cull::None && !isStroke);
    glCullFace(draw.cull == Cull::Front ? GL_FRONT : GL_BACK);
    if (isStroke)
        drawStrokes(draw);
    else if (draw.skipsTinyTriangles)
        m_instances.drawSifted(m_gpu, draw.run, *draw.part, draw.style->frontFace);
    else if (m_program->accepts(drawModeOf(draw.part->primitive)))
        m_instances.draw(m_gpu, draw.run, *draw.part, draw.style->frontFace);
    else
        m_userPrograms->report(*draw.surface,
                               Text::tr("the geometry shader takes another kind of primitive than the mesh has"));
}

void SurfacePainter::useProgram(const SurfaceDraw& draw) {
    m_program = nullptr;
    if (draw.variant.shading == Shading::Custom && m_userPrograms && m_frame.runsUserShaders) {
        gl::Defines defines = m_inputs.defines;
        defines.flag("REFLECTED_RAY", draw.surface->specularModel == SpecularModel::Phong);
        m_program = m_userPrograms->use(ShaderUse::Material, *draw.surface, draw.surface->shader, defines);
        if (m_program) {
            m_program->set("givenView", m_frame.view.worldToEye());
            m_program->set("givenViewInverse", translation(m_frame.view.eye) * Mat4(m_frame.view.orientation));
        }
    }
    if (!m_program) {
        gl::Defines defines = m_inputs.defines;
        draw.variant.define(defines);
        m_program = &m_gpu.programs.use("surface.vert", "surface.frag", defines);
    }
    m_inputs.applyTo(*m_program);
}

void SurfacePainter::setSurface(const Material& material, const SurfaceVariant& variant) {
    gl::Program& program = *m_program;
    program.set("materialAmbient", material.effectiveAmbient());
    program.set("materialDiffuse", Vec4(material.diffuse, material.opacity));
    program.set("materialSpecular", Vec4(material.specular, material.shininess));
    program.set("materialEmission", material.emission);
    if (variant.shading == Shading::Pbr) {
        program.set("metalRoughness", Vec2(material.metallic, material.roughness));
        program.set("glossTint", material.glossTint);
        program.set("sheen", Vec4(material.sheen, std::max(material.sheenRoughness, 0.1)));
    }
    if (variant.has(Feature::Reflection) || variant.has(Feature::Refraction))
        program.set("mirroring", Vec3(material.reflection, material.refraction, 1 / material.refractiveIndex));
    if (variant.has(Feature::CutOut))
        program.set("alphaCutoff", cutOutThreshold(material, variant));
    if (variant.hasAnyMap() || variant.shading == Shading::Custom)
        setMaps(material, variant);
}

void SurfacePainter::setMaps(const Material& material, const SurfaceVariant& variant) {
    gl::Program& program = *m_program;
    const Scene& scene = m_frame.scene;
    // Each slot has the texture unit of its own number, and uniforms such as diffuseMap and diffuseTransform.
    for (GLuint unit = 0; unit < mapSlotKeys.size(); ++unit) {
        const auto slot = MapSlot(unit);
        const std::string name = mapSlotKeys[unit];
        program.set(name + "Map", int(unit));
        if (variant.has(slot)) {
            const Texture& texture = scene.textures[material.map(slot)];
            m_gpu.textures.bind(unit, texture, m_frame.isSrgb() && holdsColor(slot));
            if (variant.has(Feature::MapTransforms))
                program.set(name + "Transform", uvMatrixOf(texture));
        } else if (variant.shading == Shading::Custom) {
            m_gpu.textures.bindWhite(unit);
        }
    }
    program.set("uvTransform", uvMatrixOf(material));
    program.set("bumpStrength", material.bumpStrength);

    const auto imageIn = [&](MapSlot slot) {
        return variant.has(slot) ? scene.textures[material.map(slot)].image.get() : nullptr;
    };
    const Image *diffuse = imageIn(MapSlot::Diffuse), *opacity = imageIn(MapSlot::Opacity);
    program.set("textureEnvironment", Vec4(glm::min(material.blendColor, 1.0), diffuse && diffuse->hasAlpha));
    if (opacity) {
        // An image with no alpha gives the mean of its colours. One with alpha gives that, unless it already acts
        // through the diffuse slot: a floor of 1 then keeps it from counting twice.
        program.set("opacityChannels", opacity->hasAlpha ? Vec4(0, 0, 0, 1) : Vec4(Vec3(1.0 / 3), 0));
        program.set("opacityFloor", opacity->hasAlpha && opacity == diffuse && material.textureAlpha ? 1.0 : 0.0);
    }
}

void SurfacePainter::setStyle(const SurfaceDraw& draw) {
    const Material& style = *draw.style;
    const double scale = m_frame.pixelScale;
    // The points of a thinned cloud grow to cover for those left out.
    constexpr double overlap = 1.5, widestStandIn = 8;
    const double standIn =
        draw.variant.raster == Raster::Points ? std::min(draw.run.spacing * overlap, widestStandIn) : 0;
    m_program->set("pointSize", std::max(style.pointSize * scale, standIn));
    m_program->set("lineWidth", draw.isFringe ? 1 : style.lineWidth * scale);
    m_program->set("dashBits", int(style.lineBits()));
    m_program->set("dashLength", style.lineRepeat * scale);
    if (draw.variant.has(Feature::Stippled)) {
        m_program->set("stippleRows", style.stippleBits());
        m_program->set("pixelScale", std::max(1.0, std::round(scale)));
    }
}

void SurfacePainter::drawStrokes(const SurfaceDraw& draw) {
    const MeshPart& part = *draw.part;
    const GpuMesh& mesh = m_gpu.meshes.getAsTextures(*draw.run.geometry);
    gl::bindTexture(IndexUnit, mesh.indexTexture.name());
    gl::bindTexture(VertexUnit, mesh.vertexTexture.name());
    m_program->set("indexTexture", int(IndexUnit));
    m_program->set("vertexTexture", int(VertexUnit));
    m_program->set("firstIndex", int(part.first));
    m_program->set("frontWinding", draw.run.hasAnticlockwiseFronts(draw.style->frontFace) ? 1.0 : -1.0);
    m_program->set("culledFacing", culledFacingOf(draw.cull));
    if (draw.variant.raster == Raster::Corners) {
        m_instances.drawBare(m_gpu, draw.run, GL_POINTS, part.count);
        return;
    }
    // Each segment is drawn as two triangles. A triangle has an edge for each of its indices, and a line takes two.
    constexpr uint32_t verticesInSegment = 6;
    const uint32_t segments = draw.variant.raster == Raster::Edges ? part.count : part.count / 2;
    m_instances.drawBare(m_gpu, draw.run, GL_TRIANGLES, segments * verticesInSegment);
}

} // namespace diorama
