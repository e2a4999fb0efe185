#pragma once

#include "render/cache/UserPrograms.h"
#include "render/draw/SurfaceDraw.h"
#include "render/uniforms/ShaderInputs.h"

namespace diorama {

/// Makes one draw call after another with the surface shader, skipping the setup that stays the same.
class SurfacePainter {
public:
    /// Without `userPrograms`, materials with their own GLSL get the built-in shader.
    SurfacePainter(Gpu& gpu, const Frame& frame, const Instances& instances, const ShaderInputs& inputs,
                   UserPrograms* userPrograms = nullptr)
        : m_gpu(gpu), m_frame(frame), m_instances(instances), m_inputs(inputs), m_userPrograms(userPrograms) {}

    /// Makes one draw call. The caller sets up the depth test and blending.
    void draw(const SurfaceDraw& draw);

private:
    void useProgram(const SurfaceDraw& draw);
    /// Sets the uniforms that hold a material's colours and numbers.
    void setSurface(const Material& material, const SurfaceVariant& variant);
    /// Binds a material's textures, and sets the uniforms that say how they are read.
    void setMaps(const Material& material, const SurfaceVariant& variant);
    /// Sets the uniforms for points, lines and stipple.
    void setStyle(const SurfaceDraw& draw);

    /// Draws the primitives that strokes.glsl builds.
    void drawStrokes(const SurfaceDraw& draw);

    Gpu& m_gpu;
    const Frame& m_frame;
    const Instances& m_instances;
    const ShaderInputs& m_inputs;
    UserPrograms* m_userPrograms;
    // What the last draw left set up.
    gl::Program* m_program = nullptr;
    std::optional<SurfaceVariant> m_variant;
    const Material* m_surface = nullptr;
};

} // namespace diorama
