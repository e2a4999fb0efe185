#include "render/Renderer.h"

#include "core/geometry/DetailLevels.h"
#include "render/passes/CapPass.h"
#include "render/passes/EffectPass.h"
#include "render/passes/GridPass.h"
#include "render/passes/OutlinePass.h"
#include "render/passes/PresentPass.h"
#include "render/passes/ShadowPass.h"
#include "render/passes/SkyPass.h"
#include "render/passes/SurfacePass.h"
#include "render/uniforms/LightBlock.h"

namespace diorama {
namespace {

QStringList limitsPassed(const Scene& scene, const DrawList& list) {
    QStringList problems;
    const auto shadows =
        size_t(std::ranges::count_if(list.lights(), [&](NodeId id) { return scene.nodes[id].light()->shadows; }));
    if (list.lights().size() > maxLights)
        problems.append(
            Text::tr("More than %1 lights are on, so only the %1 most influential are used.").arg(maxLights));
    if (shadows > maxShadowLights)
        problems.append(
            Text::tr("More than %1 lights have shadows, so only %1 of them cast any.").arg(maxShadowLights));
    if (list.clipPlanes().size() > maxClipPlanes)
        problems.append(Text::tr("More than %1 clip planes are on, so only the first %1 cut.").arg(maxClipPlanes));
    return problems;
}

/// Whether the mode's colours are values to be read, which a grey background or a grid would confuse.
bool isAnalysisMode(const Frame& frame) {
    return frame.showsData() || frame.showsOneTerm();
}

/// The world's settings, without those that the frame's mode leaves out.
World worldAsSeenIn(const Frame& frame) {
    World world = frame.isPlain() ? World() : frame.scene.world;
    world.colorSpace = frame.isSrgb() ? ColorSpace::Srgb : ColorSpace::Raw;
    if (frame.mode != ViewMode::Rendered) {
        world.fog = {};
        constexpr Vec3 editorGrey(0.2, 0.21, 0.24);
        world.background = fromDisplay(isAnalysisMode(frame) ? Vec3(0) : editorGrey, world.colorSpace);
    }
    return world;
}

std::vector<NodeId> shownMeshesUnder(const Frame& frame, std::span<const NodeId> roots) {
    std::vector<NodeId> shown;
    frame.scene.walk(frame.scene.topmost(roots), [&](NodeId id, const Node&) {
        if (frame.poses.isShown(id))
            shown.push_back(id);
    });
    return shown;
}

} // namespace

/// The passes of one renderer, with their caches, and how far they have got with the present picture.
struct Renderer::Passes {
    /// What the scene is drawn into, and what the samples of that are averaged into.
    struct SceneTargets {
        gl::Target drawn, resolved;
    };

    DrawList drawList;
    LightBlock lights;
    Environment environment;
    UserPrograms userPrograms;
    ShadowPass shadows;
    SurfacePass surfaces;
    CapPass caps;
    EffectPass effects;
    OutlinePass selectionOutline, flaggedOutline, focus;
    gl::Target image; ///< For pictures that are read back.
    /// Drafts take turns with exact pictures and have another size, so each kind keeps its own targets.
    SceneTargets exactTargets, draftTargets;
    QStringList problems;
    bool mayHoldUnused = false; ///< Meshes or images may have left the scene since the last picture.
    bool isOtherScene = false;  ///< The whole scene has been replaced since the last picture.

    // The picture being drawn.
    enum class Stage : uint8_t { Shadows, Solid, Blended, Whole };
    Stage stage = Stage::Whole;
    std::vector<PlacedClipPlane> clipPlanes;

    // The last whole picture.
    GLuint picture = 0;
    QSize pictureSize{0, 0};
    bool isEncoded = false; ///< It already has the screen's colours, since effects have run on it.

    /// Goes on from `stage`, and says whether the picture is whole.
    bool drawScene(Gpu& gpu, const Frame& frame, TimeSlice& slice);
    /// Runs the effects on the texture `drawn`, and makes the result the last whole picture.
    void finishPicture(Gpu& gpu, const Frame& frame, GLuint drawn);
};

bool Renderer::Passes::drawScene(Gpu& gpu, const Frame& frame, TimeSlice& slice) {
    if (stage == Stage::Shadows && !shadows.draw(gpu, frame, clipPlanes, slice))
        return false;

    ShaderInputs lighting;
    lighting.addView(frame.view);
    const World world = worldAsSeenIn(frame);
    lighting.addWorld(world);
    lighting.addMode(frame, surfaces.instances().depthRange());
    lights.addTo(lighting);
    shadows.addTo(lighting, frame);
    environment.addTo(lighting, gpu, frame);
    ShaderInputs inputs = lighting;
    inputs.addClipPlanes(clipPlanes, frame.view);

    SceneTargets& targets = frame.detail.isExact() ? exactTargets : draftTargets;
    targets.drawn.prepare({.size = frame.view.drawnPart().size(),
                           .format = GLenum(frame.isSrgb() ? GL_SRGB8_ALPHA8 : GL_RGBA8),
                           .samples = frame.samples,
                           .hasDepth = true});
    gl::setSrgbEncoding(true);
    if (stage == Stage::Shadows) {
        gl::clear(frame.isTransparent ? Vec4(0) : Vec4(world.background, 1));
        stage = Stage::Solid;
    }
    if (stage == Stage::Solid && surfaces.drawSolid(gpu, frame, inputs, userPrograms, slice)) {
        caps.draw(gpu, frame, surfaces.instances(), lighting, clipPlanes);
        if (frame.mode == ViewMode::Rendered)
            drawSky(gpu, frame, environment);
        if (!isAnalysisMode(frame))
            drawGrid(gpu, frame);
        stage = Stage::Blended;
    }
    const bool isDrawn = stage == Stage::Blended && surfaces.drawBlended(gpu, frame, inputs, userPrograms, slice);
    const GLuint drawn = isDrawn ? targets.drawn.resolve(targets.resolved) : 0;
    gl::setSrgbEncoding(false);
    if (isDrawn)
        finishPicture(gpu, frame, drawn);
    return isDrawn;
}

void Renderer::Passes::finishPicture(Gpu& gpu, const Frame& frame, GLuint drawn) {
    picture = drawn;
    pictureSize = frame.view.drawnPart().size();
    isEncoded = EffectPass::isNeeded(frame);
    if (isEncoded) {
        effects.begin(frame);
        present(gpu, frame, drawn, {.encodes = true});
        picture = effects.run(gpu, frame, userPrograms);
    }
    problems = limitsPassed(frame.scene, drawList) + shadows.problems() + userPrograms.takeProblems();
    stage = Stage::Whole;
}

Renderer::Renderer() : Renderer(std::make_shared<Gpu>()) {}

Renderer::Renderer(std::shared_ptr<Gpu> gpu) : m_gpu(std::move(gpu)), m_passes(std::make_unique<Passes>()) {}

Renderer::~Renderer() = default;

std::unique_ptr<Renderer> Renderer::sibling() const {
    return std::unique_ptr<Renderer>(new Renderer(m_gpu));
}

void Renderer::sceneChanged(const ChangeSet& changes) {
    m_passes->drawList.update(changes);
    m_passes->shadows.update(changes);
    m_passes->mayHoldUnused |= changes.everything || !changes.meshes.empty() || !changes.textures.empty();
    m_passes->mayHoldUnused |= m_passes->caps.sceneChanged(changes);
    m_passes->isOtherScene |= changes.everything;
}

void Renderer::draw(const Frame& frame, unsigned target) {
    begin(frame);
    advance(frame);
    show(frame, target);
}

void Renderer::begin(const Frame& frame) {
    Passes& passes = *m_passes;
    if (passes.mayHoldUnused)
        m_gpu->releaseUnused();
    if (passes.isOtherScene)
        passes.userPrograms = {};
    passes.mayHoldUnused = false;
    passes.isOtherScene = false;
    gl::resetState();

    const DrawList& list = passes.drawList;
    passes.drawList.refresh(frame.scene, frame.poses);
    passes.clipPlanes = placeClipPlanes(frame.scene, frame.poses, list.clipPlanes());
    const std::vector<PlacedLight> shining = list.hasLights() && !frame.isPlain()
                                                 ? placeLights(frame.scene, frame.poses, list.lights(), frame.view)
                                                 : studioLights(frame.view);
    passes.shadows.prepare(frame, list, shining);
    passes.lights.upload(shining, passes.shadows.lights(), frame.view);
    passes.surfaces.prepare(frame, list);
    passes.environment.prepare(frame.scene, passes.surfaces.uses(Shading::Pbr));
    passes.stage = Passes::Stage::Shadows;
}

bool Renderer::advance(const Frame& frame, double milliseconds) {
    TimeSlice slice(milliseconds);
    gl::resetState();
    const bool isWhole = m_passes->stage == Passes::Stage::Whole || m_passes->drawScene(*m_gpu, frame, slice);
    gl::throwIfFailed();
    return isWhole;
}

void Renderer::show(const Frame& frame, unsigned target) {
    Gpu& gpu = *m_gpu;
    Passes& passes = *m_passes;
    gl::resetState();
    const bool hasOutline =
        passes.selectionOutline.drawMask(gpu, frame, shownMeshesUnder(frame, frame.overlays.selected));
    const bool hasFocus = passes.focus.drawMask(gpu, frame, shownMeshesUnder(frame, {&frame.overlays.focus, 1}));
    const bool hasFlags = passes.flaggedOutline.drawMask(gpu, frame, frame.overlays.flagged);
    glBindFramebuffer(GL_FRAMEBUFFER, target);
    present(gpu, frame, passes.picture,
            {.encodes = !passes.isEncoded, .stretches = passes.pictureSize != frame.view.drawnPart().size()});
    if (frame.overlays.focus)
        passes.focus.dimOutside(gpu, hasFocus);
    constexpr Vec3 flaggedRed(1, 0.2, 0.25);
    if (hasFlags)
        passes.flaggedOutline.drawEdges(gpu, frame, flaggedRed);
    if (hasOutline)
        passes.selectionOutline.drawEdges(gpu, frame, frame.overlays.outlineColor);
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
    present(*m_gpu, frame, result, {.encodes = false});
    passes.problems += passes.userPrograms.takeProblems();
    gl::throwIfFailed();
    return passes.image.readImage();
}

QStringList Renderer::problems() const {
    return m_passes->problems;
}

Renderer::Work Renderer::work() const {
    const Passes& passes = *m_passes;
    return {.drawCalls = passes.surfaces.drawCalls(),
            .triangles = passes.surfaces.triangles(),
            .points = passes.surfaces.points(),
            .shadowMaps = passes.shadows.mapsDrawn(),
            .pixels = size_t(passes.pictureSize.width()) * size_t(passes.pictureSize.height())};
}

std::vector<Renderer::MeshLoad> Renderer::load(const Frame& frame) {
    m_passes->drawList.refresh(frame.scene, frame.poses);
    std::vector<MeshLoad> meshes;
    for (const Batch& batch : m_passes->drawList.batches()) {
        const GeometryPtr& geometry = frame.scene.meshes[batch.instance.mesh].geometry;
        meshes.push_back({geometry, reduciblePrimitives(geometry->data()) * batch.nodes.size()});
    }
    return meshes;
}

QString Renderer::driverName() {
    return gl::driverName();
}

int Renderer::largestSide() {
    return gl::Target::largestSide();
}

std::vector<ShaderMessage> Renderer::check(ShaderUse use, const ShaderCode& code) {
    try {
        // It is compiled as for a scene with one point light.
        compileUserShader(use, code,
                          gl::Defines().number("DIRECTIONAL_END", 0).number("POINT_END", 1).number("LIGHT_COUNT", 1));
        return {};
    } catch (const gl::ShaderError& error) {
        return error.messages;
    }
}

} // namespace diorama
