#pragma once

#include "core/scene/Scene.h"

namespace diorama {

/// The ground that a model covers. Each Vec2 here holds X and Z.
struct Footprint {
    Vec2 size{1};   ///< In metres, rounded so that the tiles of one kit agree. Neither side is zero.
    Vec2 middle{0}; ///< Relative to the model's origin.
    /// Whether the model is made to be laid edge to edge: it stands on a base that reaches its four corners, and that
    /// is a square or a row of squares.
    bool isTile = false;

    /// The footprint after a turn about Y, taken to the nearest quarter turn.
    Footprint turned(double degrees) const;
};

/// The measurements from which a model's footprint follows, at any scale.
class ModelBase {
public:
    ModelBase() = default;
    /// Measures the visible meshes of `tree`, whose geometry is in `assets`. It reads every vertex.
    ModelBase(const Scene& tree, const Scene& assets);

    /// The box around the whole model. It is empty if there are no meshes.
    const Box& bounds() const { return m_bounds; }
    Footprint footprint(double scale) const;

private:
    Box m_bounds;
    Box m_plate; ///< The rectangle that the model stands on, if it has one. Otherwise it is empty.
};

/// The X and Z of a point.
inline Vec2 onGround(const Vec3& point) {
    return {point.x, point.z};
}

} // namespace diorama
