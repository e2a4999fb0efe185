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

    void draw(const SurfaceDraw& draw);

private:
    void useProgram(const SurfaceDraw& draw);
    void setSurface(const Material& material, const SurfaceVariant& variant);
    void setMaps(const Material& material, const SurfaceVariant& variant);
    void setStyle(const SurfaceDraw& draw);

    void drawStrokes(const SurfaceDraw& draw);

    Gpu& m_gpu;
    const Frame& m_frame;
    const Instances& m_instances;
    const ShaderInputs& m_inputs;
    UserPrograms* m_userPrograms;
    gl::Program* m_program = nullptr;
    std::optional<SurfaceVariant> m_variant;
    const Material* m_surface = nullptr;
};

} // namespace diorama
