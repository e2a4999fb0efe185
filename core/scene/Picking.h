#pragma once

#include "core/scene/View.h"

#include <functional>
#include <optional>

namespace diorama {

/// Why a surface on a line of sight is not drawn.
enum class Absence : uint8_t { None, Hidden, TooNear, TooFar, Culled, CutAway };

struct Pick {
    NodeId node;
    uint32_t slot = 0; ///< The material slot of the part that was hit.
    Vec3 point{0};     ///< In the world.
    double depth = 0;
    Primitive primitive = Primitive::Triangles;
    uint32_t firstIndex = 0; ///< Where the primitive starts in MeshData::indices.
    Vec3 weights{1, 0, 0};   ///< Of its corners.
    Vec3 normal{0};          ///< Of a triangle's plane, in the world, on the side of the viewer.
    bool isFront = true;     ///< By the material's winding.
    Absence absence = Absence::None;
};

/// Says which nodes count. An empty one lets all through.
using NodeFilter = std::function<bool(NodeId)>;

/// The nearest visible mesh under a pixel. Triangles must be hit exactly, and culled or clipped ones are passed
/// through. Lines and points count within a few pixels.
std::optional<Pick> pick(const Scene& scene, const Poses& poses, const View& view, const Vec2& pixel,
                         const NodeFilter& filter = {});

/// Every surface on the line of sight, drawn or not, from near to far. With `isExact`, lines and points count only
/// as wide as they are drawn.
std::vector<Pick> pickAll(const Scene& scene, const Poses& poses, const View& view, const Vec2& pixel,
                          bool isExact = false, const NodeFilter& filter = {});

} // namespace diorama
