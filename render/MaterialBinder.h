#pragma once

#include "render/Frame.h"
#include "render/LightBlock.h"

namespace diorama {

/// What decides the variant of the surface shader, beside the frame's lights and fog.
struct SurfaceVariant {
    Shading shading = Shading::Phong;
    bool reflectsRay = false;
    bool hasSpecular = false;
    bool isTwoSided = false;
    bool hasVertexColors = false;
    bool isPoints = false;
    bool mayLackNormals = false;
    bool keepsOnlySolid = false; ///< Discards what a texture makes translucent.
    uint8_t maps = 0;            ///< A bit for each MapSlot.

    SurfaceVariant(const Scene& scene, const Material& material, const MeshData& mesh, const MeshPart& part);
    bool has(MapSlot slot) const { return (maps >> int(slot) & 1) != 0; }
    auto operator<=>(const SurfaceVariant&) const = default;
};

/// Sets up the surface shader for one draw after another, skipping what stays the same.
class MaterialBinder {
public:
    MaterialBinder(Gpu& gpu, const Frame& frame, const LightBlock& lights)
        : m_gpu(gpu), m_frame(frame), m_lights(lights) {}

    void bind(const Material& material, const SurfaceVariant& variant);

private:
    void useProgram(const SurfaceVariant& variant);
    void setMaterial(const Material& material, const SurfaceVariant& variant);

    Gpu& m_gpu;
    const Frame& m_frame;
    const LightBlock& m_lights;
    gl::Program* m_program = nullptr;
    std::optional<SurfaceVariant> m_variant;
    const Material* m_material = nullptr;
};

} // namespace diorama
