#include "render/Renderer.h"

#include "render/passes/GridPass.h"
#include "render/passes/OutlinePass.h"
#include "render/passes/PresentPass.h"
#include "render/passes/SurfacePass.h"

namespace diorama {

struct Renderer::Passes {
    DrawList drawList;
    gl::Target scene, resolved, image;
    SurfacePass surfaces;
    OutlinePass outline;
    bool mayHoldUnused = false;
};

Renderer::Renderer() : Renderer(std::make_shared<Gpu>()) {}

Renderer::Renderer(std::shared_ptr<Gpu> gpu) : m_gpu(std::move(gpu)), m_passes(std::make_unique<Passes>()) {}

Renderer::~Renderer() = default;

std::unique_ptr<Renderer> Renderer::sibling() const {
    return std::unique_ptr<Renderer>(new Renderer(m_gpu));
}

void Renderer::sceneChanged(const ChangeSet& changes) {
    m_passes->drawList.update(changes);
    m_passes->mayHoldUnused |= changes.everything || !changes.meshes.empty() || !changes.textures.empty();
}

void Renderer::draw(const Frame& frame, unsigned target) {
    Gpu& gpu = *m_gpu;
    Passes& passes = *m_passes;
    if (std::exchange(passes.mayHoldUnused, false))
        gpu.releaseUnused();
    passes.drawList.refresh(frame.scene, frame.poses);
    gl::resetState();

    const GLenum format = frame.isSrgb() ? GL_SRGB8_ALPHA8 : GL_RGBA8;
    passes.scene.prepare({frame.view.size, format, frame.samples, true});
    gl::setSrgbEncoding(true);
    gl::clear(Vec4(frame.scene.world.background, 1));
    passes.surfaces.prepare(frame, passes.drawList);
    passes.surfaces.drawOpaque(gpu, frame);
    drawGrid(gpu, frame);
    passes.surfaces.drawTransparent(gpu, frame);
    const GLuint picture = passes.scene.resolve(passes.resolved);
    gl::setSrgbEncoding(false);

    const bool hasOutline = passes.outline.drawMask(gpu, frame);
    glBindFramebuffer(GL_FRAMEBUFFER, target);
    present(gpu, frame, picture);
    if (hasOutline)
        passes.outline.drawEdges(gpu, frame);
    gl::resetState();
    gl::throwIfFailed();
}

QImage Renderer::drawImage(const Frame& frame) {
    m_passes->image.prepare({frame.view.size, GL_RGBA8, 1, false});
    draw(frame, m_passes->image.framebuffer());
    return m_passes->image.readImage();
}

} // namespace diorama
