#pragma once

#include "core/geometry/Geometry.h"
#include "core/scene/Id.h"

namespace diorama {

/// Why a surface on a line of sight is not drawn.
enum class Absence : uint8_t {
    None,    ///< It is drawn.
    Hidden,  ///< Its node is not shown.
    TooNear, ///< It lies before the camera's near plane.
    TooFar,  ///< It lies beyond the camera's far plane.
    Culled,  ///< Its material culls the side that faces the viewer.
    CutAway, ///< A clip plane removes it.
};

/// A point where a line of sight meets a mesh.
struct Pick {
    NodeId node;
    uint32_t slot = 0; ///< The material slot of the part that was hit.
    Vec3 point{0};     ///< In the world.
    double depth = 0;  ///< The distance in front of the eye, along the view's axis, in metres.
    Primitive primitive = Primitive::Triangles;
    uint32_t firstIndex = 0; ///< Where the primitive starts in MeshData::indices.
    Vec3 weights{1, 0, 0};   ///< The barycentric weights of the primitive's corners.
    Vec3 normal{0};          ///< The unit normal of a triangle's plane, in the world, on the side of the viewer.
    bool isFront = true;     ///< Whether the viewer sees the front face, by the material's winding.
    Absence absence = Absence::None;
};

} // namespace diorama
