#include "render/passes/SurfacePass.h"

#include <algorithm>

namespace diorama {
namespace {

bool hasTranslucentTexels(const Scene& scene, const Material& material, const SurfaceVariant& variant) {
    const Texture* diffuse = scene.textures.find(material.map(MapSlot::Diffuse));
    return variant.has(MapSlot::Opacity) || (diffuse && diffuse->image && diffuse->image->hasAlpha);
}

void setCulling(Cull cull) {
    gl::setEnabled(GL_CULL_FACE, cull != Cull::None);
    glCullFace(cull == Cull::Front ? GL_FRONT : GL_BACK);
}

} // namespace

void SurfacePass::prepare(const Frame& frame, const DrawList& list) {
    m_lights.upload(list.hasLights() ? placeLights(frame.scene, frame.poses, list.lights(), frame.view)
                                     : studioLights(frame.view),
                    frame.view);
    m_instances.gather(frame, frame.view, list.batches());
    m_opaque.clear();
    m_transparent.clear();
    for (const InstanceRun& run : m_instances.runs())
        for (const MeshPart& part : (*run.geometry)->data().parts)
            addDraws(frame.scene, run, part);
    // Stable sorts by values, never by addresses, let the same scene always give the same picture.
    std::ranges::stable_sort(m_opaque, {}, &Draw::variant);
    std::ranges::stable_sort(m_transparent, std::greater(),
                             [this](const Draw& draw) { return m_instances.depthOf(draw.run.first); });
}

void SurfacePass::addDraws(const Scene& scene, const InstanceRun& run, const MeshPart& part) {
    const Material& material = scene.material(run.batch->instance.material(part.slot));
    Draw draw{run, &part, &material, {scene, material, (*run.geometry)->data(), part}};
    const bool isTranslucent = material.opacity < 1 || material.blend == Blend::Additive;
    const bool hasHoles = hasTranslucentTexels(scene, material, draw.variant);
    if (!isTranslucent) {
        // The solid texels of a cut-out write depth, so leaves hide each other; only their soft edges are blended.
        m_opaque.push_back(draw);
        m_opaque.back().variant.keepsOnlySolid = hasHoles;
    }
    draw.run.count = 1;
    for (; (isTranslucent || hasHoles) && draw.run.first < run.first + run.count; ++draw.run.first)
        m_transparent.push_back(draw);
}

void SurfacePass::drawOpaque(Gpu& gpu, const Frame& frame) const {
    MaterialBinder binder(gpu, frame, m_lights);
    glEnable(GL_DEPTH_TEST);
    if (epoxy_is_desktop_gl())
        glEnable(GL_PROGRAM_POINT_SIZE);
    for (const Draw& draw : m_opaque) {
        binder.bind(*draw.material, draw.variant);
        setCulling(draw.material->cull);
        m_instances.draw(gpu, draw.run, *draw.part);
    }
    gl::resetState();
}

void SurfacePass::drawTransparent(Gpu& gpu, const Frame& frame) const {
    MaterialBinder binder(gpu, frame, m_lights);
    glEnable(GL_DEPTH_TEST);
    glDepthMask(GL_FALSE);
    for (const Draw& draw : m_transparent) {
        binder.bind(*draw.material, draw.variant);
        gl::blendOver();
        if (draw.material->blend == Blend::Additive)
            glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE, GL_ZERO, GL_ONE);
        Cull cull = draw.material->cull;
        if (cull == Cull::None && draw.part->primitive == Primitive::Triangles) {
            setCulling(Cull::Front);
            m_instances.draw(gpu, draw.run, *draw.part);
            cull = Cull::Back;
        }
        setCulling(cull);
        m_instances.draw(gpu, draw.run, *draw.part);
    }
    gl::resetState();
}

} // namespace diorama
