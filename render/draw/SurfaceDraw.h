#pragma once

#include "render/draw/Instances.h"
#include "render/draw/SurfaceVariant.h"

namespace diorama {

/// One draw call: a part of a mesh, for a run of instances.
struct SurfaceDraw {
    InstanceRun run;
    const MeshPart* part = nullptr;
    const Material* surface = nullptr; ///< Gives the colours; it is the back material for back faces.
    const Material* style = nullptr;   ///< Gives the settings of faces, lines and points.
    Cull cull = Cull::None;
    SurfaceVariant variant = {};
    bool isFringe = false;           ///< It is a one-pixel line that softens the edges of a filled draw.
    bool skipsTinyTriangles = false; ///< The TriangleSieve first leaves out the triangles that cover no sample.
};

/// The draws for what a view can see. They point into the scene and into the batches of the instances.
struct SurfaceDraws {
    std::vector<SurfaceDraw> solid;   ///< Sorted by shader variant.
    std::vector<SurfaceDraw> blended; ///< One instance each, from back to front.

    SurfaceDraws() = default;
    SurfaceDraws(const Frame& frame, const Instances& instances);
};

} // namespace diorama
