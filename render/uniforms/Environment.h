#pragma once

#include "core/shading/Sky.h"
#include "render/cache/Gpu.h"
#include "render/frame/Frame.h"
#include "render/uniforms/ShaderInputs.h"

namespace diorama {

/// The sky's textures, for environment.glsl. Each is made when it is first needed after the sky changes.
class Environment {
public:
    /// Brings the textures up to date. Call it before the other functions. `needsBlur` is whether a metal/roughness
    /// material will be drawn.
    void prepare(const Scene& scene, bool needsBlur);
    /// Adds the defines and uniforms of environment.glsl. `gpu` and `frame` must outlive `inputs`.
    void addTo(ShaderInputs& inputs, Gpu& gpu, const Frame& frame) const;
    bool hasSky() const { return m_sky->kind() != SkyKind::None; }

private:
    void uploadBox(ColorSpace space);
    void uploadBlur();

    std::optional<SkySampler> m_sky;
    gl::Texture m_box, m_blur;
    bool m_hasBlur = false;
};

} // namespace diorama
