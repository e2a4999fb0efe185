#include "render/passes/EffectPass.h"

#include "render/uniforms/ShaderInputs.h"

#include <algorithm>

namespace diorama {

namespace {

/// The name that selects a built-in effect in effect.frag.
const char* defineFor(EffectKind kind) {
    switch (kind) {
    case EffectKind::Invert: return "INVERT";
    case EffectKind::Blur: return "BLUR";
    case EffectKind::EdgeBlur: return "EDGE_BLUR";
    case EffectKind::Kernel: return "KERNEL";
    case EffectKind::Greyscale: return "GREYSCALE";
    case EffectKind::Vignette: return "VIGNETTE";
    case EffectKind::Bloom: return "BLOOM";
    case EffectKind::Dither: return "DITHER";
    case EffectKind::Shader: break;
    }
    return "";
}

} // namespace

bool EffectPass::isNeeded(const Frame& frame) {
    return frame.hasEffects && frame.mode == ViewMode::Rendered &&
           std::ranges::any_of(frame.scene.effects.ids(),
                               [&](EffectId id) { return frame.scene.effects[id].isActive(); });
}

const gl::Target& EffectPass::begin(const Frame& frame) {
    m_picture.prepare({frame.view.drawnPart().size()});
    return m_picture;
}

GLuint EffectPass::run(Gpu& gpu, const Frame& frame, UserPrograms& userPrograms) {
    for (const EffectId id : frame.scene.effects.ids()) {
        const Effect& effect = frame.scene.effects[id];
        if (!effect.isActive())
            continue;
        GLuint source = m_picture.texture();
        gl::Program* program = nullptr;
        if (effect.kind == EffectKind::Shader) {
            if (frame.runsUserShaders)
                program = userPrograms.use(ShaderUse::Effect, effect, effect.shader, {});
        } else {
            const gl::Defines kind = gl::Defines().flag(defineFor(effect.kind));
            // A Gaussian blur is done across and then down.
            if (effect.blurs()) {
                drawStep(gpu, frame, effect,
                         gpu.programs.use("screen.vert", "effect.frag", gl::Defines(kind).flag("ACROSS")), source,
                         m_halfBlurred);
                source = m_halfBlurred.texture();
            }
            program = &gpu.programs.use("screen.vert", "effect.frag", kind);
        }
        if (program) {
            drawStep(gpu, frame, effect, *program, source, m_next);
            std::swap(m_picture, m_next);
        }
    }
    return m_picture.texture();
}

void EffectPass::drawStep(Gpu& gpu, const Frame& frame, const Effect& effect, gl::Program& program, GLuint source,
                          gl::Target& target) const {
    target.prepare({frame.view.drawnPart().size()});
    // A sampler that is never set reads unit 0, as effectSource does.
    constexpr int sourceUnit = 0, originalUnit = 1;
    gl::bindTexture(originalUnit, m_picture.texture());
    gl::bindTexture(sourceUnit, source);
    program.set("effectOriginal", originalUnit);
    program.set("pictureSize", Vec2(frame.view.size.width(), frame.view.size.height()) / frame.pixelScale);
    program.set("pixelScale", frame.pixelScale);
    program.set("windowOrigin", windowOrigin(frame.view));
    program.set("effectAmount", effect.amount);
    program.set("effectShape", Vec4(effect.radius * frame.pixelScale, effect.start, effect.threshold, effect.levels));
    program.set("effectKernel", effect.weights());
    gpu.drawQuad();
}

} // namespace diorama
