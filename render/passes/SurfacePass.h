#pragma once

#include "render/Instances.h"
#include "render/MaterialBinder.h"

namespace diorama {

/// Draws the scene's meshes: the opaque ones by shader and material, the others from back to front.
class SurfacePass {
public:
    void prepare(const Frame& frame, const DrawList& list);
    void drawOpaque(Gpu& gpu, const Frame& frame) const;
    void drawTransparent(Gpu& gpu, const Frame& frame) const;

private:
    struct Draw {
        InstanceRun run;
        const MeshPart* part;
        const Material* material;
        SurfaceVariant variant;
    };

    void addDraws(const Scene& scene, const InstanceRun& run, const MeshPart& part);

    Instances m_instances;
    LightBlock m_lights;
    std::vector<Draw> m_opaque, m_transparent;
};

} // namespace diorama
