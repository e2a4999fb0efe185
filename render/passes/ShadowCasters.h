#pragma once

#include "core/shading/Lighting.h"
#include "render/draw/DrawList.h"
#include "render/frame/Frame.h"

namespace diorama {

/// The meshes that cast shadows, and the views from which lights see them all.
class ShadowCasters {
public:
    /// No casters.
    ShadowCasters() = default;
    ShadowCasters(const Frame& frame, const DrawList& list);

    bool isEmpty() const { return m_boxes.empty(); }
    /// Hands over the casters' batches. The views do not depend on them.
    std::vector<Batch> takeBatches() { return std::move(m_batches); }
    /// The view for a light's shadow map of `side` texels. For a light that needs a cube, it serves each face once it
    /// is given that face's orientation.
    View viewFrom(const PlacedLight& placed, int side) const;

private:
    // `margin` is the factor by which the view is wider than it need be.
    View directionalView(const Vec3& direction, double margin) const;
    View localView(const PlacedLight& placed, double margin) const;

    std::vector<Batch> m_batches;
    std::vector<Box> m_boxes; ///< Of each node, in the world.
    Box m_bounds;             ///< Around all of those.
};

} // namespace diorama
