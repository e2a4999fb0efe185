#include "core/edit/Jitter.h"

#include "core/edit/TransformEdits.h"

namespace diorama {

Variation Variation::draw(const Jitter& jitter, SeededRandom& random) {
    Variation variation;
    for (int axis = 0; axis < 3; ++axis)
        variation.offset[axis] = random.within(jitter.offset[axis]);

    const double turn = random.within(jitter.turn);
    const Vec2 tiltAxis = cosSin(random.within(180));
    // The root spreads the tips evenly over a disc, instead of crowding them at its centre.
    const double tilt = std::sqrt(random.fraction()) * jitter.tilt;
    variation.rotation = rotationMatrix({0, turn, 0});
    if (tilt != 0)
        variation.rotation = rotationAbout({tiltAxis.x, 0, tiltAxis.y}, tilt) * variation.rotation;

    variation.scale = 1 + random.within(jitter.size / 100);
    return variation;
}

Mat4 Variation::appliedTo(const Mat4& world) const {
    return translation(Vec3(world[3]) + offset) * Mat4(rotation * Mat3(world) * scale);
}

void randomiseNodes(Transaction& edit, std::span<const NodeId> ids, const Jitter& jitter) {
    if (jitter.isNone())
        return;
    SeededRandom random(uint64_t(jitter.seed));
    std::vector<std::pair<NodeId, Mat4>> poses;
    for (const NodeId id : edit.scene().inTreeOrder(edit.scene().topmost(ids)))
        poses.emplace_back(id, Variation::draw(jitter, random).appliedTo(edit.poses().matrix(id)));
    setWorldMatrices(edit, poses);
}

} // namespace diorama
