#pragma once

#include "render/draw/Instances.h"
#include "render/gl/Target.h"

namespace diorama {

/// Outlines meshes or dims all around them, also where other objects hide them.
class OutlinePass {
public:
    /// Draws the silhouette of some nodes into a target of its own. Returns false if none of them has a mesh.
    bool drawMask(Gpu& gpu, const Frame& frame, std::span<const NodeId> ids);
    /// Draws the silhouette's edge over the bound framebuffer.
    void drawEdges(Gpu& gpu, const Frame& frame, const Vec3& color) const;

    /// Dims the bound framebuffer outside the silhouette. `hasMask` is what drawMask() returned.
    void dimOutside(Gpu& gpu, bool hasMask) const;

private:
    Instances m_instances;
    gl::Target m_mask;
};

} // namespace diorama
