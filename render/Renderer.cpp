#include "render/Renderer.h"

#include "render/LightBlock.h"
#include "render/passes/CapPass.h"
#include "render/passes/EffectPass.h"
#include "render/passes/GridPass.h"
#include "render/passes/OutlinePass.h"
#include "render/passes/PresentPass.h"
#include "render/passes/ShadowPass.h"
#include "render/passes/SkyPass.h"
#include "render/passes/SurfacePass.h"

namespace diorama {
namespace {

QStringList limitsPassed(const Scene& scene, const DrawList& list) {
    QStringList problems;
    const auto shadows =
        size_t(std::ranges::count_if(list.lights(), [&](NodeId id) { return scene.nodes[id].light()->shadows; }));
    if (list.lights().size() > mostLights)
        problems.append(
            Text::tr("More than %1 lights are on, so only the %1 most influential are used.").arg(mostLights));
    if (shadows > mostShadows)
        problems.append(Text::tr("More than %1 lights have shadows, so only %1 of them cast any.").arg(mostShadows));
    if (list.clipPlanes().size() > mostClipPlanes)
        problems.append(Text::tr("More than %1 clip planes are on, so only the first %1 cut.").arg(mostClipPlanes));
    return problems;
}

World worldAsSeenIn(const Frame& frame) {
    World world = frame.isPlain() ? World() : frame.scene.world;
    world.colorSpace = frame.isSrgb() ? ColorSpace::Srgb : ColorSpace::Raw;
    if (frame.mode != ViewMode::Rendered) {
        world.fog = {};
        world.background =
            fromDisplay(frame.mode >= ViewMode::Depth ? Vec3(0) : Vec3(0.2, 0.21, 0.24), world.colorSpace);
    }
    return world;
}

std::vector<NodeId> selectedMeshes(const Frame& frame) {
    std::vector<NodeId> shown;
    frame.scene.walk(frame.scene.topmost(frame.overlays.selected), [&](NodeId id, const Node&) {
        if (frame.poses.isShown(id))
            shown.push_back(id);
    });
    return shown;
}

} // namespace

struct Renderer::Passes {
    DrawList drawList;
    LightBlock lights;
    Environment environment;
    UserPrograms userPrograms;
    ShadowPass shadows;
    SurfacePass surfaces;
    CapPass caps;
    EffectPass effects;
    OutlinePass outline, flags;
    gl::Target scene, resolved, image;
    QStringList problems;
    bool mayHoldUnused = false, isOtherScene = false;

    /// Returns the texture that holds the scene, in its own colour space.
    GLuint drawScene(Gpu& gpu, const Frame& frame);
};

GLuint Renderer::Passes::drawScene(Gpu& gpu, const Frame& frame) {
    drawList.refresh(frame.scene, frame.poses);
    const std::vector<PlacedClip> clips = placeClips(frame.scene, frame.poses, drawList.clipPlanes());
    const std::vector<PlacedLight> shining = drawList.hasLights() && !frame.isPlain()
                                                 ? placeLights(frame.scene, frame.poses, drawList.lights(), frame.view)
                                                 : studioLights(frame.view);
    shadows.prepare(gpu, frame, drawList, shining, clips);
    lights.upload(shining, shadows.lights(), frame.view);
    surfaces.prepare(frame, drawList);
    environment.prepare(frame.scene, surfaces.uses(Shading::Pbr));

    ShaderInputs lighting;
    lighting.addView(frame.view);
    const World world = worldAsSeenIn(frame);
    lighting.addWorld(world);
    lighting.addMode(frame.mode, surfaces.instances().depthRange());
    lights.addTo(lighting);
    shadows.addTo(lighting, frame.view);
    environment.addTo(lighting, gpu, frame);
    ShaderInputs inputs = lighting;
    inputs.addClips(clips, frame.view);

    scene.prepare(
        {frame.view.drawnPart().size(), GLenum(frame.isSrgb() ? GL_SRGB8_ALPHA8 : GL_RGBA8), frame.samples, true});
    gl::setSrgbEncoding(true);
    gl::clear(frame.isTransparent ? Vec4(0) : Vec4(world.background, 1));
    surfaces.drawSolid(gpu, frame, inputs, userPrograms);
    caps.draw(gpu, frame, surfaces.instances(), lighting, clips);
    if (frame.mode == ViewMode::Rendered)
        drawSky(gpu, frame, environment);
    if (frame.mode < ViewMode::Depth)
        drawGrid(gpu, frame);
    surfaces.drawBlended(gpu, frame, inputs, userPrograms);
    const GLuint picture = scene.resolve(resolved);
    gl::setSrgbEncoding(false);
    return picture;
}

Renderer::Renderer() : Renderer(std::make_shared<Gpu>()) {}

Renderer::Renderer(std::shared_ptr<Gpu> gpu) : m_gpu(std::move(gpu)), m_passes(std::make_unique<Passes>()) {}

Renderer::~Renderer() = default;

std::unique_ptr<Renderer> Renderer::sibling() const {
    return std::unique_ptr<Renderer>(new Renderer(m_gpu));
}

void Renderer::sceneChanged(const ChangeSet& changes) {
    m_passes->drawList.update(changes);
    m_passes->shadows.invalidate();
    m_passes->mayHoldUnused |= changes.everything || !changes.meshes.empty() || !changes.textures.empty();
    m_passes->isOtherScene |= changes.everything;
}

void Renderer::draw(const Frame& frame, unsigned target) {
    Gpu& gpu = *m_gpu;
    Passes& passes = *m_passes;
    if (std::exchange(passes.mayHoldUnused, false))
        gpu.releaseUnused();
    if (std::exchange(passes.isOtherScene, false))
        passes.userPrograms = {};
    gl::resetState();

    GLuint picture = passes.drawScene(gpu, frame);
    const bool hasEffects = EffectPass::isNeeded(frame);
    if (hasEffects) {
        passes.effects.begin(frame);
        present(gpu, frame, picture, true);
        picture = passes.effects.run(gpu, frame, passes.userPrograms);
    }
    const bool hasOutline = passes.outline.drawMask(gpu, frame, selectedMeshes(frame));
    const bool hasFlags = passes.flags.drawMask(gpu, frame, frame.overlays.flagged);
    glBindFramebuffer(GL_FRAMEBUFFER, target);
    present(gpu, frame, picture, !hasEffects);
    if (hasFlags)
        passes.flags.drawEdges(gpu, frame, {1, 0.2, 0.25});
    if (hasOutline)
        passes.outline.drawEdges(gpu, frame, frame.overlays.outlineColor);
    passes.problems = limitsPassed(frame.scene, passes.drawList) + passes.userPrograms.takeProblems();
    gl::resetState();
    gl::throwIfFailed();
}

QImage Renderer::drawImage(const Frame& frame) {
    m_passes->image.prepare({frame.view.drawnPart().size()});
    draw(frame, m_passes->image.framebuffer());
    return m_passes->image.readImage();
}

QImage Renderer::applyEffects(const Frame& frame, const QImage& picture) {
    Passes& passes = *m_passes;
    if (!EffectPass::isNeeded(frame))
        return picture;
    passes.effects.begin(frame).writeImage(picture);
    const GLuint result = passes.effects.run(*m_gpu, frame, passes.userPrograms);
    passes.image.prepare({picture.size()});
    present(*m_gpu, frame, result, false);
    passes.problems += passes.userPrograms.takeProblems();
    gl::throwIfFailed();
    return passes.image.readImage();
}

QStringList Renderer::problems() const {
    return m_passes->problems;
}

Renderer::Work Renderer::work() const {
    return {m_passes->surfaces.drawCalls(), m_passes->surfaces.triangles()};
}

int Renderer::largestSide() {
    return gl::Target::largestSide();
}

std::vector<ShaderMessage> Renderer::check(ShaderUse use, const ShaderCode& code) {
    try {
        compileUserShader(use, code,
                          gl::Defines().number("DIRECTIONAL_END", 0).number("POINT_END", 1).number("LIGHT_COUNT", 1));
        return {};
    } catch (const gl::ShaderError& error) {
        return error.messages;
    }
}

} // namespace diorama
