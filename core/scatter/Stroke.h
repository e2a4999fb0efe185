#pragma once

#include "core/scatter/Sowing.h"

namespace diorama {

/// One touch of the brush, which reaches what lies within a ball.
struct Dab {
    SurfaceSpot center;
    double radius = 1;
    bool isOnGround = false;   ///< It paints the bare ground, at a height of zero. Otherwise it paints meshes.
    bool isOnBackFace = false; ///< It paints the insides of solids too, as in a room that is one box.
};

/// One stroke of the brush, whose dabs edit a transaction one after another. Nothing else may edit it meanwhile.
///
/// The spots that the brush may take are fixed in the world by the seed, and a dab only uncovers those within its
/// reach. So the result is as dense where dabs overlap as where they do not, however fast the hand moves.
class Stroke {
public:
    Stroke(Transaction& edit, ScatterSettings settings);

    /// Adds placements to the scatter group that holds these prefabs already, or else to a new one. Throws Error if the
    /// dab would hold too many.
    void paint(const Dab& dab);

    /// Deletes the placements of the listed prefabs that stood within the dab when the stroke began, except those that
    /// are locked or hold something locked. A scatter group that is left empty is deleted too.
    void erase(const Dab& dab);

    /// How many placements it has added or deleted.
    size_t count() const { return m_count; }

private:
    struct Target;

    void uncoverSpots(const Dab& dab, std::span<const Target> targets, int axis, double side);
    std::optional<SurfaceSpot> landing(const Dab& dab, std::span<const Target> targets, const Ray& ray) const;
    NodeId findGroup() const;
    bool mayErase(NodeId id) const;

    Transaction& m_edit;
    ScatterSettings m_settings;
    Survey m_survey;
    Sowing m_sowing;
    SeededRandom m_random;
    double m_cellSide; ///< Of the squares in which the spots are drawn, in metres.
    NodeId m_group;
    size_t m_count = 0;
};

} // namespace diorama
