#pragma once

#include "core/scene/Lighting.h"
#include "render/SurfacePainter.h"

namespace diorama {

/// Draws the shadow maps of shadows.glsl. They do not depend on the view, so they last until the scene changes.
class ShadowPass {
public:
    void invalidate() { m_isStale = true; }
    void prepare(Gpu& gpu, const Frame& frame, const DrawList& list, std::span<const PlacedLight> lights,
                 std::span<const PlacedClip> clips);

    void addTo(ShaderInputs& inputs, const View& view) const;
    /// The lights that have shadows, in the shader's order.
    const std::vector<NodeId>& lights() const { return m_lights; }

private:
    /// A light's own view of the casters; for one that shines all around, of each face of a cube.
    struct Map {
        View view;
        bool isCube = false;
        int firstLayer = 0;
        double softness = 0;
    };

    void allocate(int side, int layers);
    void drawLayer(Gpu& gpu, const Frame& frame, const View& view, int layer, std::span<const Batch> casters,
                   std::span<const PlacedClip> clips);

    std::vector<NodeId> m_wanted, m_lights;
    std::vector<Map> m_maps;
    Instances m_instances;
    gl::Texture m_depths;
    gl::Framebuffer m_framebuffer;
    std::pair<int, int> m_allocated{0, 0};
    bool m_isStale = true;
};

} // namespace diorama
